export const ring = (x, y, width, height = width) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
  [x, y],
];

export const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });

export const square = (x, y, side) => polygon(ring(x, y, side));

export const area = (code, geometry, properties = {}) => ({
  type: "Feature",
  properties: { code, ...properties },
  geometry,
});

export const collection = (features) => ({ type: "FeatureCollection", features });

/** Positive for an anticlockwise ring. */
export const signedArea = (points) =>
  points.slice(1).reduce((sum, [x, y], k) => sum + (points[k][0] * y - x * points[k][1]) / 2, 0);

/** How many different cells are in use. */
export const distinctCells = (assignments) =>
  new Set(assignments.map(({ gridX, gridY }) => `${gridY},${gridX}`)).size;
