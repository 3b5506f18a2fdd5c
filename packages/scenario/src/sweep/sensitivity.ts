import { clamp, rowRange } from "@ism/core";
import { sum } from "../results/sum.js";
import type { Design, Factor } from "./design.js";

/** How much one parameter matters to one outcome. A figure is `null` if the runs cannot give it. */
export interface Influence {
  readonly parameter: string;
  /** The share of the outcome's variance that it explains alone, from 0 to 1. */
  readonly explains: number | null;
  /** Spearman's rank correlation, whose sign gives the direction. */
  readonly correlation: number | null;
  /** On request: Sobol's first-order and total indices, with half their 95% intervals. */
  readonly sobol?: {
    readonly first: number | null;
    readonly firstMargin: number | null;
    readonly total: number | null;
    readonly totalMargin: number | null;
  };
}

const orNull = (value: number) => (Number.isFinite(value) ? value : null);
export const mean = (values: ArrayLike<number>): number => sum(values) / values.length;

function centred(values: Float64Array): Float64Array {
  // The mean of equal values can be a bit off, which would pass for variance.
  const centre = values.every((value) => value === values[0]) ? values[0] : mean(values);
  return values.map((value) => value - centre);
}

const dot = (a: Float64Array, b: Float64Array) => sum(a.map((value, i) => value * b[i]));

/** The sum of squares about the mean. */
export function squares(values: Float64Array): number {
  const deviations = centred(values);
  return dot(deviations, deviations);
}

/** Ranks from 0; ties share their mean. */
function ranksOf(values: Float64Array): Float64Array {
  const order = rowRange(values.length).sort((a, b) => values[a] - values[b]);
  const ranks = new Float64Array(values.length);
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = (start + end - 1) / 2;
  }
  return ranks;
}

function correlation(a: Float64Array, b: Float64Array): number {
  return dot(centred(a), centred(b)) / Math.sqrt(squares(a) * squares(b));
}

/**
 * The correlation ratio: the variance between groups of runs with like values of the parameter.
 * Among draws, some arises by chance, and that is taken off (Kelley's epsilon squared).
 */
function explained(groups: readonly unknown[], results: Float64Array, drawn: boolean): number {
  const deviations = centred(results);
  const sums = new Map<unknown, [total: number, count: number]>();
  groups.forEach((group, i) => {
    const [total, count] = sums.get(group) ?? [0, 0];
    sums.set(group, [total + deviations[i], count + 1]);
  });
  const between = sum(Array.from(sums.values(), ([total, count]) => (total * total) / count));
  const unexplained = 1 - between / dot(deviations, deviations);
  const { length } = results;
  if (drawn && length <= sums.size) return NaN;
  const chance = drawn ? (length - 1) / (length - sums.size) : 1;
  return clamp(1 - unexplained * chance, 0, 1);
}

/** Saltelli's (2010) estimator of the first-order index, and Jansen's of the total. */
function sobolIndices(results: Float64Array, draws: number, index: number): Influence["sobol"] {
  const at = (block: number, draw: number) => results[block * draws + draw];
  const whole = rowRange(draws).filter(
    (i) => !Number.isNaN(at(0, i) + at(1, i) + at(index + 2, i)),
  );
  const column = (value: (draw: number) => number) => Float64Array.from(whole, value);
  const both = Float64Array.from([...column((i) => at(0, i)), ...column((i) => at(1, i))]);
  const [centre, variance] = [mean(both), squares(both) / both.length];
  const change = (i: number) => at(index + 2, i) - at(0, i);
  const estimate = (terms: Float64Array) => [
    orNull(mean(terms) / variance),
    orNull((1.96 * Math.sqrt(squares(terms) / (terms.length - 1) / terms.length)) / variance),
  ];
  const [first, firstMargin] = estimate(column((i) => (at(1, i) - centre) * change(i)));
  const [total, totalMargin] = estimate(column((i) => (change(i) * change(i)) / 2));
  return { first, firstMargin, total, totalMargin };
}

function groupsOf({ listed }: Factor, values: unknown[], ranks: Float64Array | null): unknown[] {
  if (listed || !ranks) return values.map((value) => JSON.stringify(value));
  const slices = Math.ceil(Math.sqrt(values.length));
  return Array.from(ranks, (rank) => Math.floor((rank * slices) / values.length));
}

/** For each list of `results` (one for each run; `NaN` if it failed), the parameters by weight. */
export function influences(
  { factors, settings }: Design,
  succeeded: readonly number[],
  results: readonly Float64Array[],
): Influence[][] {
  const { runs: draws, sobol } = settings;
  // Saltelli's later blocks repeat values from the first two, so they are not fresh evidence.
  const runs = sobol ? succeeded.filter((run) => run < 2 * draws!) : succeeded;
  const inputs = factors.map((factor) => {
    const values = runs.map((run) => factor.valueIn(run));
    const numeric = values.every((value) => typeof value === "number");
    const ranks = numeric ? ranksOf(Float64Array.from(values)) : null;
    return { ranks, groups: groupsOf(factor, values, ranks) };
  });
  const weight = (each: Influence) => each.sobol?.total ?? each.explains ?? 0;
  return results.map((all) => {
    const outcome = Float64Array.from(runs, (run) => all[run]);
    const outcomeRanks = ranksOf(outcome);
    return inputs
      .map(({ ranks, groups }, index) => ({
        parameter: factors[index].name,
        explains: orNull(explained(groups, outcome, draws !== undefined)),
        correlation: ranks && orNull(correlation(ranks, outcomeRanks)),
        ...(sobol && { sobol: sobolIndices(all, draws!, index) }),
      }))
      .sort((a, b) => weight(b) - weight(a));
  });
}
