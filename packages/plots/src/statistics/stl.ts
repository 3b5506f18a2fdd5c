// Seasonal-trend decomposition by loess: Cleveland, Cleveland, McRae and Terpenning (1990).
import { clamp } from "@ism/core";
import { median } from "d3-array";

interface Smoother {
  readonly window: number;
  readonly degree: 0 | 1;
}

const odd = (value: number) => Math.max(Math.ceil(value) | 1, 3);

/** A local fit at a place, from the window that starts at `from`. `undefined` if nothing has weight. */
function estimate(
  y: Float64Array,
  { window, degree }: Smoother,
  at: number,
  from: number,
  trust?: Float64Array,
) {
  const count = Math.min(window, y.length);
  const reach = Math.max(at - from, from + count - 1 - at) + Math.max((window - y.length) >> 1, 0);
  const weights = Float64Array.from({ length: count }, (_, i) => {
    const share = Math.abs(from + i - at) / reach;
    const near = 1 - share * share * share;
    return (share > 0.999 ? 0 : share > 0.001 ? near * near * near : 1) * (trust?.[from + i] ?? 1);
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  if (!(total > 0)) return undefined;
  const average = (term: (place: number) => number) =>
    weights.reduce((sum, weight, i) => sum + weight * term(from + i), 0) / total;
  const centre = average((place) => place);
  const spread = average((place) => (place - centre) * (place - centre));
  const tilt =
    degree === 1 && Math.sqrt(spread) > 0.001 * (y.length - 1) ? (at - centre) / spread : 0;
  return average((place) => (1 + tilt * (place - centre)) * y[place]);
}

/** Fits at every tenth of a window, and joins the fits with straight lines. */
function smoothed(y: Float64Array, smoother: Smoother, trust?: Float64Array): Float64Array {
  const { window } = smoother;
  const [result, last] = [y.slice(), y.length - 1];
  const jump = Math.min(Math.ceil(window / 10), last);
  let from = 0;
  for (let step = 0, before = 0; last > 0; step += jump) {
    const at = Math.min(step, last);
    if (at === step) from = clamp(at - (window >> 1), 0, Math.max(y.length - window, 0));
    result[at] = estimate(y, smoother, at, from, trust) ?? y[at];
    for (let i = before + 1; i < at; i++) {
      result[i] = result[before] + ((result[at] - result[before]) * (i - before)) / (at - before);
    }
    if (at === last) break;
    before = at;
  }
  return result;
}

export function movingAverage(y: Float64Array, length: number): Float64Array {
  let sum = y.subarray(0, length - 1).reduce((total, value) => total + value, 0);
  return Float64Array.from({ length: y.length - length + 1 }, (_, i) => {
    sum += y[i + length - 1] - (i > 0 ? y[i - 1] : 0);
    return sum / length;
  });
}

export const everyNth = (y: Float64Array, start: number, period: number): Float64Array =>
  Float64Array.from(
    { length: Math.ceil((y.length - start) / period) },
    (_, i) => y[start + i * period],
  );

/** Each place in the cycle smoothed over the cycles, and carried one cycle further each way. */
function cycles(
  y: Float64Array,
  period: number,
  smoother: Smoother,
  trust?: Float64Array,
): Float64Array {
  const result = new Float64Array(y.length + 2 * period);
  for (let place = 0; place < period; place++) {
    const [series, weights] = [everyNth(y, place, period), trust && everyNth(trust, place, period)];
    const fit = smoothed(series, smoother, weights);
    const lastWindow = Math.max(series.length - smoother.window, 0);
    const before = estimate(series, smoother, -1, 0, weights) ?? fit[0];
    const after = estimate(series, smoother, series.length, lastWindow, weights) ?? fit.at(-1)!;
    [before, ...fit, after].forEach((value, i) => (result[place + i * period] = value));
  }
  return result;
}

export function stl(y: Float64Array, period: number, seasonalWindow: number, robust: boolean) {
  const season: Smoother = { window: odd(seasonalWindow), degree: 0 };
  const drift: Smoother = { window: odd((1.5 * period) / (1 - 1.5 / season.window)), degree: 1 };
  const lowPass: Smoother = { window: odd(period), degree: 1 };
  let trend: Float64Array = new Float64Array(y.length);
  let seasonal = trend;
  let trust: Float64Array | undefined;
  for (let pass = 0; pass < (robust ? 16 : 2); pass++) {
    const cycle = cycles(
      y.map((value, i) => value - trend[i]),
      period,
      season,
      trust,
    );
    const level = smoothed([period, period, 3].reduce(movingAverage, cycle), lowPass);
    seasonal = level.map((value, i) => cycle[period + i] - value);
    trend = smoothed(
      y.map((value, i) => value - seasonal[i]),
      drift,
      trust,
    );
    if (!robust) continue;
    const misses = y.map((value, i) => Math.abs(value - seasonal[i] - trend[i]));
    const limit = 6 * median(misses)!;
    trust = misses.map((miss) => {
      const near = miss <= 0.001 * limit ? 1 : Math.max(1 - (miss * miss) / (limit * limit), 0);
      return near * near;
    });
  }
  return { seasonal, trend };
}
