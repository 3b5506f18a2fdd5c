import { pow } from "@ism/core";

/** The input's `_2015` columns hold the values of this year, whenever a run starts. */
const ANCHOR_YEAR = 2022;

/** The values of 2022 and 2050. */
export type Ends = readonly [first: number, last: number];

/** The values of 2022, 2030 and 2050. */
export type Anchors = readonly [first: number, middle: number, last: number];

// None of these is clamped: outside 2022 to 2050 they extrapolate.

export const linear = ([a, b]: Ends, year: number): number =>
  a + ((b - a) * (year - ANCHOR_YEAR)) / 28;

export const twoPiece = ([a, m, b]: Anchors, year: number): number =>
  year <= 2030 ? a + ((m - a) * (year - ANCHOR_YEAR)) / 8 : m + ((b - m) * (year - 2030)) / 20;

export function geometricThenLinear(anchors: Anchors, year: number): number {
  const [a, m] = anchors;
  return year <= 2030 ? a * pow(m / a, (year - ANCHOR_YEAR) / 8) : twoPiece(anchors, year);
}

/** Linear between the given years, and flat outside them. */
export function alongPath(path: Readonly<Record<number, number>>, year: number): number {
  // Keys that are whole numbers are always listed in ascending order.
  const known = Object.keys(path).map(Number);
  const next = known.findIndex((other) => other >= year);
  if (next <= 0) return path[known.at(next)!];
  const [from, to] = [known[next - 1], known[next]];
  return path[from] + ((path[to] - path[from]) * (year - from)) / (to - from);
}
