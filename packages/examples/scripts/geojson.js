/** A feature from topojson-client's polygons, whose rings wind the other way round from GeoJSON's. */
export const areaFeature = (properties, polygons, rounded) => ({
  type: "Feature",
  properties,
  geometry: {
    type: "MultiPolygon",
    coordinates: polygons.map((polygon) =>
      polygon.map((ring) => ring.map((position) => position.map(rounded)).toReversed()),
    ),
  },
});

export const geoJson = (features) => JSON.stringify({ type: "FeatureCollection", features });
