import { seededRandom } from "@ism/core";
import { checkNumber } from "../state/kinds.js";
import { extent } from "../state/vectors.js";

export const MOVES = ["halign", "valign", "hdist", "vdist", "grid", "jitter", "reset"] as const;
export type Move = (typeof MOVES)[number];

export interface JitterOptions {
  /** Multiplies the default amount, a fifth of the least gap between values. Default 1. */
  readonly factor?: number;
  /** The most that a point moves, in data units. 0 means `factor` × range / 50. */
  readonly amount?: number;
  /** Default: a new one each time, in a sequence that is the same in every run. */
  readonly seed?: number | string;
}

const byValue = (values: Float64Array, rows = Array.from(values.keys())) =>
  rows.sort((a, b) => values[a] - values[b]);

const step = ([min, max]: number[], index: number, count: number) =>
  count > 1 ? min + ((max - min) * index) / (count - 1) : (min + max) / 2;

export function align(values: Float64Array): void {
  values.fill(step(extent(values), 0, 1));
}

/** The values' range, opened up by a fifth of the view on each side if they all but coincide. */
function roomFor(values: Float64Array, viewSpan: number): number[] {
  const [min, max] = extent(values);
  return max - min < 1e-4 ? [min - viewSpan / 5, max + viewSpan / 5] : [min, max];
}

export function distribute(values: Float64Array, viewSpan: number): void {
  const range = roomFor(values, viewSpan);
  byValue(values).forEach((row, rank) => (values[row] = step(range, rank, values.length)));
}

export function arrangeInGrid(across: Float64Array, up: Float64Array, viewSpans: number[]): void {
  const columns = Math.ceil(Math.sqrt(across.length));
  const lines = Math.ceil(across.length / columns);
  const [wide, tall] = [roomFor(across, viewSpans[0]), roomFor(up, viewSpans[1])];
  const order = byValue(up);
  for (let line = 0; line < lines; line++) {
    byValue(across, order.slice(line * columns, (line + 1) * columns)).forEach((row, column) => {
      across[row] = step(wide, column, columns);
      up[row] = step(tall, line, lines);
    });
  }
}

export function jitter(
  axes: Float64Array[],
  { factor = 1, amount, seed = 1 }: JitterOptions,
): void {
  checkNumber("factor", factor, "size");
  if (amount !== undefined) checkNumber("amount", amount, "size");
  const random = seededRandom(seed);
  for (const values of axes) {
    const sorted = values.toSorted();
    const range = sorted.at(-1)! - sorted[0] || Math.abs(sorted[0]) || 1;
    const gaps = sorted.map((value, i) => value - sorted[i - 1]).filter((gap) => gap > 0);
    const least = gaps.length > 0 ? extent(gaps)[0] : range / 10;
    const most = amount === undefined ? (factor * least) / 5 : amount || (factor * range) / 50;
    values.forEach((value, row) => (values[row] = value + most * (2 * random() - 1)));
  }
}
