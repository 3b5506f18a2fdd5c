import { Registry } from "../registry.js";
import { statsOf } from "./stats.js";
import type { GridResult } from "./types.js";

/** Figures over the cells that hold a point. */
export interface NormalizationContext {
  readonly max: number;
  readonly min: number;
  readonly mean: number;
  readonly std: number;
  readonly totalValue: number;
  readonly cellsWithData: number;
  readonly sortedValues: readonly number[];
  readonly globalMax?: number;
  readonly [extra: string]: unknown;
}

export type NormalizationFunction = (
  grid: readonly unknown[],
  value: number,
  index: number,
  context: NormalizationContext,
) => number;

export interface NormalizationOptions {
  /** Default "max-local". */
  readonly normalizationFunction?:
    | "max-local"
    | "max-global"
    | "z-score"
    | "percentile"
    | (string & {})
    | NormalizationFunction
    | null;
  /** Laid over the figures of the frame, as in `{ globalMax: 500 }`. */
  readonly normalizationContext?: Partial<NormalizationContext>;
}

/** Within 0 to 1, and 0 for `NaN`. */
const toShare = (share: number) => (share > 0 ? Math.min(share, 1) : 0);
const shareOf = (value: number, whole: number) => (whole > 0 ? toShare(value / whole) : 0);

function countUpTo(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const NormalizationFunctions: Readonly<
  Record<"maxLocal" | "maxGlobal" | "zScore" | "percentile", NormalizationFunction>
> = {
  maxLocal: (_grid, value, _index, { max }) => shareOf(value, max),
  maxGlobal: (_grid, value, _index, { max, globalMax }) => shareOf(value, globalMax ?? max),
  // Stretching z-scores from 0 to 1 cancels the mean and the deviation.
  zScore: (_grid, value, _index, { min, max }) => shareOf(value - min, max - min),
  percentile: (_grid, value, _index, { sortedValues }) =>
    shareOf(countUpTo(sortedValues, value), sortedValues.length),
};

export const NormalizationFunctionRegistry = new Registry("normalization function", {
  "max-local": NormalizationFunctions.maxLocal,
  "max-global": NormalizationFunctions.maxGlobal,
  "z-score": NormalizationFunctions.zScore,
  percentile: NormalizationFunctions.percentile,
});

export function resolveNormalization({
  normalizationFunction: option,
}: NormalizationOptions): NormalizationFunction {
  if (typeof option === "function") return option;
  return option == null
    ? NormalizationFunctions.maxLocal
    : NormalizationFunctionRegistry.need(option, "normalizationFunction");
}

/** Takes a value of this result to its place from 0 to 1. */
export function normaliser<D, V>(
  { grid, numbers, filled }: Pick<GridResult<D, V>, "grid" | "numbers" | "filled">,
  options: NormalizationOptions,
): (value: number, index: number) => number {
  const normalise = resolveNormalization(options);
  const sortedValues = Array.from(
    Float64Array.from(filled, (index) => numbers[index])
      .filter(Number.isFinite)
      .sort(),
  );
  const { max, min, mean, std, sum: totalValue } = statsOf(sortedValues);
  const context = {
    max,
    min,
    mean,
    std,
    totalValue,
    cellsWithData: filled.length,
    sortedValues,
    ...options.normalizationContext,
  };
  return (value, index) => toShare(normalise(grid, value, index, context));
}
