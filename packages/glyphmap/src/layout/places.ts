import { clamp, InputError } from "@ism/core";
import { domainOf } from "../domain.js";
import { overlappingSets, type Centre } from "./centres.js";

export type GlyphKey = string | number;

/** Where a glyph goes, and its rows: one list for each place that was merged into it. */
export interface Place extends Centre {
  readonly key: GlyphKey;
  readonly members: readonly { readonly key: GlyphKey; readonly rows: number[] }[];
}

export const toKey = (value: unknown): GlyphKey =>
  typeof value === "number" ? value : value instanceof Date ? value.getTime() : String(value);

/** Groups in order of first appearance. */
export function groupBy<Key>(
  rows: readonly number[],
  keyOf: (row: number) => Key,
): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  // A group's rows are mostly together, so they are taken a run at a time.
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    const key = keyOf(rows[start]);
    while (end < rows.length && keyOf(rows[end]) === key) end++;
    const group = groups.get(key);
    if (group) for (let i = start; i < end; i++) group.push(rows[i]);
    else groups.set(key, rows.slice(start, end));
  }
  return groups;
}

/** Summed about the first value, so that equal values give exactly that value. */
export const mean = (values: readonly number[]): number =>
  values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;

/** One place for each key, centred by `middle`. With no keys, one for each position. */
export function keyedPlaces(
  located: number[],
  xs: Float64Array,
  ys: Float64Array,
  keys: unknown[] | undefined,
  middle: (values: number[]) => number,
): Place[] {
  let [x, y, position] = [NaN, NaN, ""];
  const positionOf = (row: number) => {
    if (xs[row] !== x || ys[row] !== y)
      [x, y, position] = [xs[row], ys[row], `${xs[row]},${ys[row]}`];
    return position;
  };
  const groups = groupBy(located, (row) => toKey(keys?.[row] ?? positionOf(row)));
  return Array.from(groups, ([key, rows]) => ({
    key,
    x: middle(rows.map((row) => xs[row])),
    y: middle(rows.map((row) => ys[row])),
    members: [{ key, rows }],
  }));
}

/** Equal bins, closed on the right; the first is closed on both sides. */
function binsOf(values: number[], count: number) {
  if (!(Number.isInteger(count) && count > 0)) {
    throw new InputError('The option "grid" must be true, or whole numbers of columns and rows.');
  }
  const [min, max] = domainOf([values]);
  const size = (max - min) / count || 1;
  return {
    size,
    bin: (value: number) => clamp(Math.ceil((value - min) / size - 1e-9) - 1, 0, count - 1),
    centre: (bin: number) => (max > min ? min + (bin + 0.5) * size : min),
  };
}

/** One place for each cell that has rows, keyed "column,row" from the south-west. */
export function griddedPlaces(
  located: number[],
  xs: Float64Array,
  ys: Float64Array,
  counts: readonly [number, number],
) {
  const [across, up] = [xs, ys].map((all, axis) =>
    binsOf(
      located.map((row) => all[row]),
      counts[axis],
    ),
  );
  const cells = groupBy(located, (row) => `${across.bin(xs[row])},${up.bin(ys[row])}`);
  const places = Array.from(cells, ([key, rows]): Place => ({
    key,
    x: across.centre(across.bin(xs[rows[0]])),
    y: up.centre(up.bin(ys[rows[0]])),
    members: [{ key, rows }],
  }));
  return { places, width: 0.95 * across.size, height: 0.95 * up.size };
}

/** Each connected set of overlapping glyphs becomes one, at the mean of their centres. */
export function mergedPlaces(places: Place[], width: number, height: number): Place[] {
  return overlappingSets(places, width, height).map((set) => ({
    key: places[set[0]].key,
    x: mean(set.map((i) => places[i].x)),
    y: mean(set.map((i) => places[i].y)),
    members: set.flatMap((i) => places[i].members),
  }));
}
