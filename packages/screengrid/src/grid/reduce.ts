export type Reduction = "sum" | "mean" | "count" | "min" | "max";

/** For each slot, how many values fell in it, and their reduction (0 if there were none). */
export interface Bins {
  readonly counts: Int32Array;
  readonly values: Float64Array;
}

export const emptyBins = (size: number): Bins => ({
  counts: new Int32Array(size),
  values: new Float64Array(size),
});

/** How values are folded together: added (0), or the least (-1) or greatest (1) kept. */
export type Fold = 0 | -1 | 1;

export const FOLDS: Readonly<Record<Reduction, Fold>> = {
  sum: 0,
  mean: 0,
  count: 0,
  min: -1,
  max: 1,
};

/** Folds in a value that stands for `count` points. */
export function foldInto(bins: Bins, slot: number, value: number, count: number, fold: Fold): void {
  if (count === 0) return;
  if (fold === 0) bins.values[slot] += value;
  else if (bins.counts[slot] === 0 || fold * value > fold * bins.values[slot])
    bins.values[slot] = value;
  bins.counts[slot] += count;
}

/** Folds `count` values of a column, from `start`, into their slots. */
export function foldRun(
  bins: Bins,
  slots: Int32Array,
  column: Float64Array,
  start: number,
  count: number,
  fold: Fold,
): void {
  const { counts, values } = bins;
  for (let i = 0; i < count; i++) {
    const slot = slots[i];
    const value = column[start + i];
    if (slot < 0 || Number.isNaN(value)) continue;
    if (fold !== 0) foldInto(bins, slot, value, 1, fold);
    else {
      values[slot] += value;
      counts[slot]++;
    }
  }
}
