import type { Reduction } from "../grid/reduce.js";
import { Registry } from "../registry.js";
import { computeStats } from "./data-functions.js";
import type { CellMember } from "./types.js";

export type AggregationFunction<D = unknown, V = number> = (cellData: CellMember<D>[]) => V;
export type AggregationOption<D, V> = Reduction | (string & {}) | AggregationFunction<D, V>;

type OfWeights = (cellData: readonly Pick<CellMember<unknown>, "data" | "weight">[]) => number;

const ofWeights =
  (reduction: Reduction): OfWeights =>
  (cellData) =>
    computeStats(cellData)[reduction];

/** Reductions of a cell's weights. */
export const AggregationFunctions: Readonly<Record<Reduction, OfWeights>> = {
  sum: ofWeights("sum"),
  mean: ofWeights("mean"),
  count: ofWeights("count"),
  max: ofWeights("max"),
  min: ofWeights("min"),
};

export const AggregationFunctionRegistry = new Registry<AggregationFunction<never, unknown>>(
  "aggregation function",
  AggregationFunctions,
);

export function resolveAggregation<D, V>(
  option: AggregationOption<D, V> | null | undefined,
): AggregationFunction<D, V> {
  if (typeof option === "function") return option;
  const found =
    option == null
      ? AggregationFunctions.sum
      : AggregationFunctionRegistry.need(option, "aggregationFunction");
  return found as AggregationFunction<D, V>;
}

/** The name of a built-in function, which binning can compute without listing any members. */
export function reductionOf(aggregation: unknown): Reduction | undefined {
  return (Object.keys(AggregationFunctions) as Reduction[]).find(
    (name) => AggregationFunctions[name] === aggregation,
  );
}
