/** A closed square ring of side `s` with its lower left corner at (x, y). */
export const sq = (x, y, s) => [
  [x, y],
  [x + s, y],
  [x + s, y + s],
  [x, y + s],
  [x, y],
];

export const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });

export const islands = (...rings) => ({ type: "MultiPolygon", coordinates: rings.map((r) => [r]) });

export const feature = (properties, geometry) => ({ type: "Feature", properties, geometry });

export const collection = (...features) => ({ type: "FeatureCollection", features });

/** A collection from geometries by code. */
export const areas = (geometries) =>
  collection(...Object.entries(geometries).map(([code, shape]) => feature({ code }, shape)));

/** Positive if anticlockwise. */
export const ringArea = (ring) =>
  ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] * y - x * ring[i][1]) / 2, 0);

export const polygonsIn = ({ type, coordinates }) =>
  type === "Polygon" ? [coordinates] : coordinates;

/** Right only if outer rings are anticlockwise and holes clockwise. */
export const area = (geometry) =>
  polygonsIn(geometry)
    .flat()
    .reduce((sum, ring) => sum + ringArea(ring), 0);

/** Tries every pair of edges of a closed ring. */
export function crosses(ring) {
  const side = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const edges = ring.slice(1).map((end, i) => [ring[i], end]);
  return edges.some(([a, b], i) =>
    edges
      .slice(i + 1)
      .some(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
  );
}
