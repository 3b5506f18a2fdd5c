import { distance } from "@turf/distance";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as geo from "../src/index.js";

const { distanceKm, nearestPoints } = geo;
const points = (list) => ({
  lon: Float64Array.from(list, (p) => p[0]),
  lat: Float64Array.from(list, (p) => p[1]),
});
const degrees = (most) => fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((n) => n / 1e6);
const anywhere = fc.tuple(degrees(180), degrees(90));
const onLattice = fc
  .tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -3, max: 3 }))
  .map(([x, y]) => [30 * x, 30 * y]);

test("distances are exact fractions of the circumference where they should be", () => {
  expect(distanceKm(12, 34, 12, 34)).toBe(0);
  expect(distanceKm(0, 0, 180, 0)).toBe(6371 * Math.PI);
  expect(distanceKm(-170, 90, 35, 90)).toBe(0);
  expect(distanceKm(179.5, 0, -179.5, 0)).toBeCloseTo((6371 * Math.PI) / 180, 10);
  expect(distanceKm(NaN, 0, 1, 1)).toBeNaN();
});

test("distances agree with Turf and are symmetric", () => {
  fc.assert(
    fc.property(anywhere, anywhere, (a, b) => {
      const expected = 6371 * distance(a, b, { units: "radians" });
      // The haversine formula itself loses digits near the antipodes.
      expect(distanceKm(...a, ...b)).toBeCloseTo(expected, expected > 19_900 ? 3 : 8);
      expect(distanceKm(...a, ...b)).toBe(distanceKm(...b, ...a));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("the nearest target may be over the date line or the pole", () => {
  const targets = points([
    [170, 0],
    [-179, 0],
    [0, 80],
    [180, 89],
  ]);
  expect([
    ...nearestPoints(
      points([
        [179, 0],
        [0, 89],
        [NaN, 0],
      ]),
      targets,
    ),
  ]).toEqual([1, 3, -1]);
  expect([...nearestPoints(points([[0, 0]]), points([]))]).toEqual([-1]);
});

test("the index finds what a search of every target finds, ties included", () => {
  const place = fc.oneof(anywhere, onLattice, onLattice, fc.constant([NaN, NaN]));
  const places = fc.array(place, { maxLength: 150, size: "max" });
  fc.assert(
    fc.property(places, places, (from, to) => {
      const plain = from.map((a) => {
        const all = to.map((b) => distanceKm(...a, ...b));
        return all.indexOf(Math.min(...all.filter((km) => km >= 0)));
      });
      expect([...nearestPoints(points(from), points(to))]).toEqual(plain);
    }),
    { seed: 2, numRuns: 100 },
  );
});

test("Mercator runs from 0 to 1, and back", () => {
  expect([geo.mercatorX(-180), geo.mercatorY(0), geo.mercatorY(90), geo.mercatorY(-90)]).toEqual([
    0, 0.5, 0, 1,
  ]);
  const [x, y] = geo.coordinateSystem(3857).fromWgs84(10, 60);
  const world = 2 * Math.PI * 6378137;
  expect(geo.mercatorY(60)).toBeCloseTo(0.5 - y / world, 9);
  expect(geo.lonOfMercatorX(0.5 + x / world)).toBeCloseTo(10, 7);
  expect(geo.latOfMercatorY(geo.mercatorY(60))).toBeCloseTo(60, 12);
});

test("a map is centred across the date line only where that is the short way", () => {
  const lists = [
    [-5, 15],
    [170, -160],
    [-150, -70, 10, 90, 170],
  ];
  expect(lists.map(geo.middleLongitude)).toEqual([5, -175, 0]);
});
