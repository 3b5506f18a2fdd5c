import { createRequire } from "node:module";
import { seededRandom } from "@ism/core";
import { pointInside } from "@ism/geo";
import { feature } from "topojson-client";

const require = createRequire(import.meta.url);

/** Features from an atlas package, such as `atlas("us-atlas/states-10m.json", "states")`. */
export function atlas(file, layer) {
  const topology = require(file);
  return feature(topology, topology.objects[layer]).features;
}

const ELSEWHERE = /^(02|15|6|7)/;

/** The states or counties of the contiguous United States. */
export const contiguous = (layer) =>
  atlas(`us-atlas/${layer}-10m.json`, layer).filter(
    ({ id, geometry }) => !ELSEWHERE.test(id) && pointInside(geometry),
  );

let centres;

/** A seeded sample of county centres, which are clustered. Past their number, they are jittered. */
export function countyPoints(count) {
  const shuffle = seededRandom(5);
  centres ??= contiguous("counties")
    .map(({ geometry }) => [shuffle(), pointInside(geometry)])
    .sort(([a], [b]) => a - b);
  const random = seededRandom(6);
  return Array.from({ length: count }, (_, i) => {
    const [lon, lat] = centres[i % centres.length][1];
    const jitter = () => (i < centres.length ? 0 : (random() - 0.5) * 0.3);
    return { x: (lon + jitter()) * 0.78, y: lat + jitter() };
  });
}
