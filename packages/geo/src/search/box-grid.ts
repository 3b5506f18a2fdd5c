import type { Bounds } from "../types.js";
import { buckets } from "./buckets.js";
import type { Buckets } from "./buckets.js";

/** How many of the sorted `cuts` are at or below `value`. Their number is a power of two less one. */
function rank(cuts: Float64Array, value: number): number {
  let below = 0;
  for (let step = (cuts.length + 1) >> 1; step > 0; step >>= 1) {
    below += step & -Number(cuts[below + step - 1] <= value);
  }
  return below;
}

function quantiles(sorted: Float64Array, parts: number): Float64Array {
  return Float64Array.from(
    { length: parts - 1 },
    (_, i) => sorted[Math.floor(((i + 1) * sorted.length) / parts)],
  );
}

/**
 * Lists the boxes that reach into each cell of a grid. The grid lines follow the boxes' own sides,
 * so cells are small in a city and large at sea, and one far island costs nothing.
 */
export class BoxGrid {
  readonly cells: Buckets;
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;

  constructor(boxes: readonly Bounds[]) {
    const sides = (axis: number) =>
      Float64Array.from(boxes.flatMap((box) => [box[axis], box[axis + 2]])).sort();
    const [allX, allY] = [sides(0), sides(1)];
    let size = 1;
    while (size < 1024 && size * size < 16 * boxes.length) size *= 2;
    let spans: Bounds[];
    for (; ; size /= 2) {
      const xs = (this.#xs = quantiles(allX, size));
      const ys = (this.#ys = quantiles(allY, size));
      spans = boxes.map(([w, s, e, n]) => [rank(xs, w), rank(ys, s), rank(xs, e), rank(ys, n)]);
      // Boxes that mostly overlap would fill every cell of a fine grid.
      const entries = spans.reduce((sum, [w, s, e, n]) => sum + (e - w + 1) * (n - s + 1), 0);
      if (entries <= 1e6 + 64 * boxes.length) break;
    }
    this.cells = buckets(size * size, (add) => {
      spans.forEach(([west, south, east, north], box) => {
        for (let y = south; y <= north; y++) {
          for (let x = west; x <= east; x++) add(y * size + x, box);
        }
      });
    });
  }

  cellAt(x: number, y: number): number {
    return rank(this.#ys, y) * (this.#xs.length + 1) + rank(this.#xs, x);
  }
}
