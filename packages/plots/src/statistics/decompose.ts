import { counted, InputError } from "@ism/core";
import { mean } from "d3-array";
import * as kinds from "../state/kinds.js";
import { everyNth, movingAverage, stl } from "./stl.js";

export interface DecomposeOptions {
  /** The number of values in one cycle, such as 12 for months. */
  readonly period: number;
  /** STL (the default), or the classical moving average. */
  readonly method?: "stl" | "additive" | "multiplicative";
  /** For STL: the number of cycles over which the season may change. Default `"periodic"`: it does not. */
  readonly seasonalWindow?: number | "periodic";
  /** For STL: whether outliers are given less weight. Default false. */
  readonly robust?: boolean;
}

/** `NaN` where there is no value: the ends of a moving average, and the remainder at a gap. */
export interface Decomposition {
  readonly trend: Float64Array;
  readonly seasonal: Float64Array;
  readonly remainder: Float64Array;
}

/** Gaps filled by straight lines, and at the ends by the nearest value. */
function bridged(values: Float64Array): Float64Array {
  const known = [...values.keys()].filter((i) => Number.isFinite(values[i]));
  let next = 0;
  return values.map((value, i) => {
    if (i === known[next]) return (next++, value);
    const [a, b] = [known[next - 1] ?? known[0], known[next] ?? known[next - 1]];
    return values[a] + ((values[b] - values[a]) * (i - a)) / (b - a || 1);
  });
}

const cycleMeans = (values: Float64Array, period: number) =>
  Array.from({ length: period }, (_, place) => mean(everyNth(values, place, period))!);

export const isLongEnough = (values: Float64Array, period: number): boolean =>
  values.filter(Number.isFinite).length >= 2 * period;

/** Splits an evenly spaced series into trend, season and remainder. It needs two whole cycles. */
export function decompose(series: kinds.Numbers, options: DecomposeOptions): Decomposition {
  kinds.checkOptions(options, ["period", "method", "seasonalWindow", "robust"]);
  const { period, method = "stl", seasonalWindow = "periodic", robust = false } = options;
  kinds.checkNumber("period", period, "count");
  kinds.checkChoice("method", method, ["stl", "additive", "multiplicative"]);
  const given = kinds.toNumbers(series, "values");
  if (!isLongEnough(given, period)) {
    throw new InputError(`A period of ${period} needs at least ${counted(2 * period, "value")}.`);
  }
  const values = bridged(given);
  const without = (whole: number, part: number) =>
    method === "multiplicative" ? whole / part : whole - part;
  let trend: Float64Array;
  let seasonal: Float64Array;
  const repeated = (cycle: number[]) => values.map((_, i) => cycle[i % period]);
  if (method === "stl") {
    const periodic = seasonalWindow === "periodic";
    const window = periodic
      ? 10 * values.length + 1
      : kinds.checkNumber("seasonalWindow", seasonalWindow, "count");
    ({ trend, seasonal } = stl(values, period, window, robust));
    if (periodic) seasonal = repeated(cycleMeans(seasonal, period));
  } else {
    const low = method === "multiplicative" ? given.findIndex((value) => value <= 0) : -1;
    if (low >= 0) kinds.refuse("values", "above zero for a multiplicative season", given[low], low);
    trend = new Float64Array(values.length).fill(NaN);
    trend.set(movingAverage(movingAverage(values, period), period % 2 ? 1 : 2), period >> 1);
    const cycle = cycleMeans(
      values.map((value, i) => without(value, trend[i])),
      period,
    );
    const level = mean(cycle)!;
    seasonal = repeated(cycle.map((value) => without(value, level)));
  }
  return {
    trend,
    seasonal,
    remainder: given.map((value, i) => without(without(value, seasonal[i]), trend[i])),
  };
}
