const ward = (code, name, south, north) => ({
  type: "Feature",
  properties: { code, name },
  geometry: {
    type: "Polygon",
    coordinates: [
      [
        [-1.27, south],
        [-1.23, south],
        [-1.23, north],
        [-1.27, north],
        [-1.27, south],
      ],
    ],
  },
});

/** Two made-up wards, which hold all the homes but the first. */
export const wards = JSON.stringify({
  type: "FeatureCollection",
  features: [ward("W1", "South", 51.73, 51.745), ward("W2", "North", 51.755, 51.77)],
});
