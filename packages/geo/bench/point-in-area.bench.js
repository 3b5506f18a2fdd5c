import { deepStrictEqual } from "node:assert";
import { compare, machine, measure } from "@ism/dev/bench";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { boundsOf, containingAreas } from "../dist/index.js";

let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

// 391 generated districts of 400 vertices: a 17 by 23 lattice, bent so that borders wander.
const bend = (x, y) => [
  -6 + 0.45 * (x + 0.25 * Math.sin(2.1 * y + x) + 0.03 * Math.sin(37 * y)),
  50 + 0.35 * (y + 0.25 * Math.sin(1.7 * x - y) + 0.03 * Math.sin(41 * x)),
];
const areas = Array.from({ length: 391 }, (_, i) => {
  const [x, y] = [i % 17, Math.floor(i / 17)];
  const side = (at) => Array.from({ length: 100 }, (_, k) => bend(...at(k / 100)));
  const sides = [
    (t) => [x + t, y],
    (t) => [x + 1, y + t],
    (t) => [x + 1 - t, y + 1],
    (t) => [x, y + 1 - t],
  ];
  return { type: "Polygon", coordinates: [[...sides.flatMap(side), bend(x, y)]] };
});
// With a bbox, Turf passes over most shapes at once. That is its fastest use.
const boxed = areas.map((area) => ({ ...area, bbox: boundsOf([area]) }));
const [west, south, east, north] = boundsOf(areas);

console.log(machine());
for (const length of [100_000, 1_000_000]) {
  const lon = Float64Array.from({ length }, () => west + random() * (east - west));
  const lat = Float64Array.from({ length }, () => south + random() * (north - south));
  const eachShape = () =>
    Int32Array.from(lon, (x, row) => {
      const point = [x, lat[row]];
      return boxed.findIndex((area) => booleanPointInPolygon(point, area));
    });
  const baseline = await measure(eachShape, { runs: length < 1e6 ? 3 : 1, warmUps: 0 });
  const ours = await measure(() => containingAreas({ lon, lat }, areas));
  deepStrictEqual(ours.result, baseline.result);
  const title = `${length.toLocaleString("en")} points into 391 shapes`;
  compare(title, { baseline, ours, target: length < 1e6 ? undefined : 20 });
}
