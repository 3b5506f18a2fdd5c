import { edgeAt } from "./boxes.js";
import type { Boxes } from "./boxes.js";

/** The morph is cut into this many spans of time, and the map into at most this many bands each way. */
const SPANS = 12;
const MOST_BANDS = 256;

/** Bands that hold about as many polygons each, so that a crowded city gets more of them. */
function bandFinder(boxes: Boxes, axis: number, t: number, bands: number) {
  const middles = Float64Array.from({ length: boxes.count }, (_, polygon) => {
    return (edgeAt(boxes, polygon, axis, t) + edgeAt(boxes, polygon, axis + 2, t)) / 2;
  }).sort();
  return (value: number): number => {
    let [low, high] = [0, bands];
    while (high - low > 1) {
      const band = (low + high) >> 1;
      if (middles[Math.floor((band * boxes.count) / bands)] <= value) low = band;
      else high = band;
    }
    return low;
  };
}

/**
 * Sorts polygons into batches, bottom first, within which no two overlap at any morph factor. A
 * batch can then share one pass through the stencil. Polygons are dropped, largest first, onto a
 * heap over space and time, and each lands one level above the highest that it touches.
 */
export function batchPolygons(boxes: Boxes, goesUnder = (_polygon: number) => false): number[][] {
  const bands = Math.min(MOST_BANDS, 2 * Math.ceil(Math.sqrt(boxes.count)));
  const finders = Array.from({ length: SPANS }, (_, span) =>
    [0, 1].map((axis) => bandFinder(boxes, axis, (span + 0.5) / SPANS, bands)),
  );
  const sizes = Array.from({ length: boxes.count }, (_, polygon) => {
    const [west, south, east, north] = [0, 1, 2, 3].map((edge) =>
      edgeAt(boxes, polygon, edge, 0.5),
    );
    return (east - west) * (north - south);
  });
  const bottomFirst = (a: number, b: number) =>
    +goesUnder(b) - +goesUnder(a) || sizes[b] - sizes[a];
  const heights = new Uint32Array(SPANS * bands * bands);
  const batches: number[][] = [];

  for (const polygon of [...sizes.keys()].sort(bottomFirst)) {
    /** The start and end of each run of cells that the polygon sweeps. */
    const runs: number[] = [];
    finders.forEach((finder, span) => {
      const [west, south, east, north] = [0, 1, 2, 3].map((edge) => {
        const early = edgeAt(boxes, polygon, edge, span / SPANS);
        const late = edgeAt(boxes, polygon, edge, (span + 1) / SPANS);
        return finder[edge & 1](edge < 2 ? Math.min(early, late) : Math.max(early, late));
      });
      for (let row = south; row <= north; row++) {
        const start = (span * bands + row) * bands;
        runs.push(start + west, start + east + 1);
      }
    });
    let level = 0;
    for (let run = 0; run < runs.length; run += 2) {
      for (let cell = runs[run]; cell < runs[run + 1]; cell++) {
        if (heights[cell] > level) level = heights[cell];
      }
    }
    for (let run = 0; run < runs.length; run += 2)
      heights.fill(level + 1, runs[run], runs[run + 1]);
    (batches[level] ??= []).push(polygon);
  }
  return batches;
}
