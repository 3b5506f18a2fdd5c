import { createRequire } from "node:module";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import fc from "fast-check";
import { feature } from "topojson-client";
import { expect, test } from "vitest";
import {
  AreaIndex,
  areaSquareMetres,
  boundsOf,
  centroid,
  containingAreas,
  isGeometry,
  mapPositions,
  pointInside,
} from "../src/index.js";

const box = (w, s, e, n) => [
  [w, s],
  [e, s],
  [e, n],
  [w, n],
  [w, s],
];
const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
const find = (list, areas) => [
  ...containingAreas(
    { lon: Float64Array.from(list, (p) => p[0]), lat: Float64Array.from(list, (p) => p[1]) },
    areas,
  ),
];
const frame = polygon(box(0, 0, 10, 10), box(2, 2, 8, 8));

test("holes are outside, borders are inside and the first area wins", () => {
  const areas = [null, frame, polygon(box(10, 0, 20, 10).toReversed()), polygon(box(4, 4, 6, 6))];
  const places = [
    [1, 1],
    [3, 3],
    [5, 5],
    [2, 5],
    [10, 5],
    [20, 10],
    [21, 5],
    [NaN, NaN],
  ];
  expect(find(places, areas)).toEqual([1, -1, 3, 1, 1, 2, -1, -1]);
  expect(find([[1, 1]], [])).toEqual([-1]);
  expect(find([[1, 1]], [polygon(), polygon([]), { type: "Point", coordinates: [1, 1] }])).toEqual([
    -1,
  ]);
});

test("no point falls between neighbours that share a sloping border", () => {
  const [a, b] = [
    [0.1, 0.3],
    [0.7, 1.9],
  ];
  const areas = [polygon([a, b, [-1, 1], a]), polygon([a, [2, 1], b, a])];
  const along = Array.from({ length: 999 }, (_, i) => [
    0.1 + 0.0006 * (i + 1),
    0.3 + 0.0016 * (i + 1),
  ]);
  expect(find(along, areas)).not.toContain(-1);
});

test("the index agrees with Turf on tangled shapes, on and off their borders", () => {
  const whole = fc.integer({ min: -8, max: 8 });
  const ring = fc
    .array(fc.tuple(whole, whole), { minLength: 3, maxLength: 12 })
    .map((r) => [...r, r[0]]);
  const area = fc
    .array(fc.tuple(ring), { minLength: 1, maxLength: 3 })
    .map((coordinates) => ({ type: "MultiPolygon", coordinates }));
  const places = Array.from({ length: 35 * 35 }, (_, i) => [
    ((i % 35) - 17) / 2,
    (Math.floor(i / 35) - 17) / 2,
  ]);
  fc.assert(
    fc.property(fc.array(area, { maxLength: 6 }), (areas) => {
      expect(find(places, areas)).toEqual(
        places.map((p) => areas.findIndex((a) => booleanPointInPolygon(p, a))),
      );
    }),
    { seed: 3, numRuns: 100 },
  );
});

test.each(["110m", "50m"])(
  "countries that cross the date line hold only their own land (%s)",
  (scale) => {
    const atlas = createRequire(import.meta.url)(`world-atlas/countries-${scale}.json`);
    const { features } = feature(atlas, atlas.objects.countries);
    const index = new AreaIndex(features.map(({ geometry }) => geometry));
    const country = (lon, lat) => features[index.find(lon, lat)]?.properties.name;
    expect([country(37.6, 55.75), country(-177, 67), country(177, 67)]).toEqual(
      Array(3).fill("Russia"),
    );
    expect([country(25.7, 66.5), country(-19, 65), country(0, -80)]).toEqual([
      "Finland",
      "Iceland",
      "Antarctica",
    ]);
    expect([country(0, 67), country(0, -16.5), country(179.2, -16.6)]).toEqual([
      undefined,
      undefined,
      "Fiji",
    ]);
    const astray = features.filter(
      ({ geometry }) => new AreaIndex([geometry]).find(...pointInside(geometry)) < 0,
    );
    expect(astray).toEqual([]);
  },
);

test("a box around the world is not taken to cross the date line", () => {
  expect(find([[0, 0]], [polygon(box(-179, -80, 179, 80))])).toEqual([0]);
});

test("centroids weigh area, less holes, in either winding", () => {
  expect(centroid(polygon(box(0, 0, 4, 2).toReversed(), box(2, 0, 4, 2)))).toEqual([1, 1]);
  expect(
    centroid({ type: "MultiPolygon", coordinates: [[box(0, 0, 1, 1)], [box(3, 0, 6, 1)]] }),
  ).toEqual([3.5, 0.5]);
  expect(
    centroid({
      type: "LineString",
      coordinates: [
        [0, 0],
        [1, 0],
        [4, 0],
      ],
    }),
  ).toEqual([2, 0]);
  expect(
    centroid({
      type: "MultiPoint",
      coordinates: [
        [0, 0],
        [2, 4],
      ],
    }),
  ).toEqual([1, 2]);
  expect(centroid(polygon())).toBeNull();
});

test("a point inside is the centroid where it can be, and never in a hole", () => {
  expect(
    pointInside(
      polygon([
        [0, 1],
        [1, 0],
        [2, 1],
        [1, 2],
        [0, 1],
      ]),
    ),
  ).toEqual([1, 1]);
  expect(pointInside(frame)).toEqual([1, 5]);
  expect(pointInside({ type: "Point", coordinates: [3, 4, 99] })).toEqual([3, 4]);
  expect(pointInside({ type: "GeometryCollection", geometries: [] })).toBeNull();
});

test("bounds and moves reach every kind of geometry", () => {
  const all = {
    type: "GeometryCollection",
    geometries: [frame, { type: "Point", coordinates: [-1, 12] }],
  };
  expect(boundsOf([null, mapPositions(all, ([x, y]) => [x + 1, y])])).toEqual([0, 0, 11, 12]);
  expect(boundsOf([null])).toBeNull();
});

test("an area is that of its zone of the sphere, less holes, wherever it lies", () => {
  const zone =
    (6_371_000 ** 2 * Math.PI * (Math.sin((61 * Math.PI) / 180) - Math.sqrt(3) / 2)) / 180;
  const leaping = [
    [179, 60],
    [179.5, 60],
    [-179, 60],
    [-179, 61],
    [179, 61],
    [179, 60],
  ];
  const shapes = [
    polygon(box(0, 60, 1, 61)),
    polygon(box(0, 60, 4, 61).toReversed(), box(1, 60, 2, 61)),
    polygon(leaping),
    null,
  ];
  expect(shapes.map((shape) => areaSquareMetres(shape) / zone)).toEqual(
    [1, 3, 2, 0].map((zones) => expect.closeTo(zones, 10)),
  );
});

test("a geometry is nested as its type says, with finite positions", () => {
  const good = polygon(box(0, 0, 1, 1));
  const bad = [null, { ...good, type: "MultiPolygon" }, polygon(box(0, 0, NaN, 1))];
  const gathered = (geometries) => ({ type: "GeometryCollection", geometries });
  expect([good, gathered([good])].map(isGeometry)).toEqual([true, true]);
  expect([...bad, gathered(bad)].some(isGeometry)).toBe(false);
});
