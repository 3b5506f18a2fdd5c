import { distanceKm } from "@ism/geo";
import { expect, test } from "vitest";
import { GeometryUtils, PlacementEngine } from "../src/index.js";

const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];
const feature = (type, coordinates) => ({
  type: "Feature",
  properties: {},
  geometry: { type, coordinates },
});
const place = (source, placement) =>
  PlacementEngine.place(source, placement).map(({ position }) =>
    position.map((n) => Number(n.toFixed(6))),
  );
const DEGREE = 1000 * distanceKm(0, 0, 1, 0);

test("a centroid is halfway along a line, and at the centre of all a polygon's area", () => {
  const centroid = (...geometry) => place(feature(...geometry), { strategy: "centroid" });
  expect(
    centroid("LineString", [
      [0, 0],
      [3, 0],
      [3, 1],
    ]),
  ).toEqual([[2, 0]]);
  expect(
    centroid("Polygon", [
      [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
        [4, 0],
        [4, 2],
        [0, 2],
        [0, 0],
      ],
    ]),
  ).toEqual([[2, 1]]);
  expect(centroid("MultiPolygon", [[square(0, 0, 2)], [square(4, 0, 2)]])).toEqual([[3, 1]]);
  expect(
    place(feature("MultiPolygon", [[square(0, 0, 2)], [square(4, 0, 2)]]), {
      strategy: "centroid",
      partition: "per-part",
    }),
  ).toEqual([
    [1, 1],
    [5, 1],
  ]);
});

test("line samples keep both ends of each part, and skip the gaps", () => {
  const lines = feature("MultiLineString", [
    [
      [0, 0],
      [2.5, 0],
    ],
    [
      [10, 0],
      [11, 0],
    ],
  ]);
  const lons = (more) =>
    place(lines, { strategy: "line-sample", spacing: { meters: DEGREE }, ...more }).map(
      ([lon]) => lon,
    );
  expect(lons()).toEqual([0, 1, 2, 2.5, 10, 11]);
  expect(lons({ spacing: { meters: 1e-6 }, maxPerFeature: 2 })).toEqual([0, 11]);
  expect(lons({ minLength: 4 * DEGREE })).toEqual([1.75]);
  expect(() => lons({ spacing: { meters: 1e-6 } })).toThrow("the limit is");
});

test("a geographic grid has its spacing on the ground, and leaves out holes", () => {
  const holed = feature("Polygon", [square(0, 60, 1), square(0.25, 60.25, 0.5)]);
  const grid = (more) => place(holed, { strategy: "grid-geo", spacing: { meters: 5000 }, ...more });
  const points = grid();
  expect(distanceKm(...points[0], ...points[1])).toBeCloseTo(5, 3);
  expect(points.length / ((0.75 * 111.2 * 54.8) / 25)).toBeCloseTo(1, 1);
  expect(points.filter(([x, y]) => Math.abs(x - 0.5) < 0.25 && Math.abs(y - 60.5) < 0.25)).toEqual(
    [],
  );
  expect(
    [
      grid({ spacing: { meters: 0.01 } }),
      grid({ maxPerFeature: 7 }),
      grid({ minArea: 1e12 }),
      grid({ spacing: { meters: 1e6 } }),
    ].map((each) => each.length),
  ).toEqual([1000, 7, 1, 1]);
});

test("a label point lies inside a shape whose centroid does not", () => {
  const hook = feature("Polygon", [
    [
      [0, 0],
      [9, 0],
      [9, 1],
      [3, 1],
      [3, 3],
      [1, 3],
      [1, 9],
      [0, 9],
      [0, 0],
    ],
  ]);
  const [[x, y]] = place(hook, { strategy: "polylabel" });
  expect([x, y]).toEqual([expect.closeTo(1.5, 1), expect.closeTo(1.5, 1)]);
  expect(GeometryUtils.getCentroid({ type: "Point", coordinates: [1, 2] })).toEqual([1, 2]);
});

test("anchors keep a weight and an id of zero, and features without geometry give none", () => {
  const features = [
    {
      ...feature("MultiPoint", [
        [1, 2],
        [3, 4],
      ]),
      id: 0,
      properties: { weight: 0 },
    },
    { type: "Feature", properties: null, geometry: null },
  ];
  expect(new PlacementEngine().processFeatures(features, { strategy: "point" })).toEqual(
    [
      [1, 2],
      [3, 4],
    ].map((position) => ({ position, featureId: 0, props: { weight: 0 }, weight: 0 })),
  );
});
