import { clamp, exp, InputError, log } from "@ism/core";
import jStat from "jstat";
import * as kinds from "../state/kinds.js";
import { pick } from "../state/vectors.js";
import { loess } from "./loess.js";

/** A fit of your own: given the points, with x ascending, it returns the curve. */
export type CustomFit = (x: Float64Array, y: Float64Array) => (x: number) => number;
export type SmoothMethod = "loess" | "lm" | "glm" | CustomFit;

export interface SmoothOptions {
  /** Default `"loess"`. */
  readonly method?: SmoothMethod;
  /** For `"glm"`, with its usual link. Default `"gaussian"`. */
  readonly family?: keyof typeof FAMILIES;
  /** For `"loess"`: the share of the points in each local fit. Default 0.75. */
  readonly span?: number;
  /** The number of evenly spaced places to work the curve out at. Default 80. */
  readonly points?: number;
  /** Default `"none"`. */
  readonly interval?: "none" | "confidence" | "prediction";
  /** Default 0.95. */
  readonly level?: number;
}

export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The band, if one was asked for and there are points enough for it. */
  readonly low?: Float64Array;
  readonly high?: Float64Array;
}

const same = (value: number) => value;

/** With these links, the variance is also the slope of the mean. */
const FAMILIES = {
  gaussian: { link: same, mean: same, variance: () => 1, start: same, wants: "", fits: () => true },
  binomial: {
    link: (mean: number) => log(mean / (1 - mean)),
    mean: (eta: number) => 1 / (1 + exp(-clamp(eta, -30, 30))),
    variance: (mean: number) => mean * (1 - mean),
    start: (y: number) => (y + 0.5) / 2,
    wants: "from 0 to 1",
    fits: (y: number) => y >= 0 && y <= 1,
  },
  poisson: {
    link: log,
    mean: (eta: number) => exp(clamp(eta, -30, 700)),
    variance: same,
    start: (y: number) => y + 0.1,
    wants: "from zero up",
    fits: (y: number) => y >= 0,
  },
};

/** A straight line on the link's scale, by iteratively reweighted least squares. */
function linearModel(x: Float64Array, y: Float64Array, name: keyof typeof FAMILIES) {
  const family = FAMILIES[name];
  const wrong = y.find((value) => !family.fits(value));
  if (wrong !== undefined) kinds.refuse("y", `${family.wants} for the ${name} family`, wrong);
  const sum = (term: (i: number) => number) => x.reduce((total, _, i) => total + term(i), 0);
  let eta = y.map((value) => family.link(family.start(value)));
  for (let round = 1; ; round++) {
    const means = eta.map(family.mean);
    const weights = means.map(family.variance);
    const z = eta.map((value, i) => value + (y[i] - means[i]) / weights[i]);
    const total = sum((i) => weights[i]);
    const [mx, mz] = [sum((i) => weights[i] * x[i]) / total, sum((i) => weights[i] * z[i]) / total];
    const spread = sum((i) => weights[i] * (x[i] - mx) * (x[i] - mx));
    const slope = sum((i) => weights[i] * (x[i] - mx) * (z[i] - mz)) / spread;
    const line = (at: number) => mz + slope * (at - mx);
    const settled = x.every((at, i) => Math.abs(line(at) - eta[i]) < 1e-10);
    eta = x.map(line);
    if (name !== "gaussian" && !settled && round < 25) continue;
    const freedom = x.length - 2;
    return {
      fitAt: (at: number) => ({
        fit: line(at),
        leverage: 1 / total + ((at - mx) * (at - mx)) / spread,
      }),
      residuals: () =>
        name === "gaussian"
          ? { variance: sum((i) => (y[i] - eta[i]) * (y[i] - eta[i])) / freedom, freedom }
          : { variance: 1, freedom: Infinity },
    };
  }
}

/** A curve through points, from the least x to the greatest. It is empty unless two x differ. */
export function smooth(xs: kinds.Numbers, ys: kinds.Numbers, options: SmoothOptions = {}): Curve {
  kinds.checkOptions(options, ["method", "family", "span", "points", "interval", "level"]);
  const { method = "loess", span = 0.75, points = 80, interval = "none", level = 0.95 } = options;
  if (typeof method !== "function") kinds.checkChoice("method", method, ["loess", "lm", "glm"]);
  kinds.checkChoice("interval", interval, ["none", "confidence", "prediction"]);
  kinds.checkNumber("span", span, "positive");
  kinds.checkNumber("points", points, "count");
  if (!(level > 0 && level < 1)) kinds.refuse("level", "between 0 and 1", level);
  const asked = kinds.checkChoice("family", options.family ?? "gaussian", [
    "gaussian",
    "binomial",
    "poisson",
  ]);
  const family = method === "glm" ? asked : "gaussian";
  if (interval === "prediction" && family !== "gaussian") {
    throw new InputError(`A ${family} fit has no prediction band. Ask for "confidence".`);
  }
  if (interval !== "none" && typeof method === "function") {
    throw new InputError('A fit of your own has no band. Set "interval" to "none".');
  }
  const [allX, allY] = [kinds.toNumbers(xs, "x"), kinds.toNumbers(ys, "y")];
  kinds.checkLength("y", allY.length, allX.length);
  const rows = [...allX.keys()].filter((i) => Number.isFinite(allX[i] + allY[i]));
  rows.sort((a, b) => allX[a] - allX[b]);
  const [x, y] = [allX, allY].map((all) => Float64Array.from(pick(all, rows)));
  const range = x[x.length - 1] - x[0];
  if (!(range > 0)) return { x: new Float64Array(), y: new Float64Array() };
  const at = Float64Array.from({ length: points }, (_, i) => x[0] + (range * i) / (points - 1));
  if (typeof method === "function") {
    const curve = method(x, y);
    return { x: at, y: at.map((value) => curve(value)) };
  }
  const model = method === "loess" ? loess(x, y, span) : linearModel(x, y, family);
  const fits = Array.from(at, (value) => model.fitAt(value));
  const offset = (errors: (leverage: number) => number) =>
    Float64Array.from(fits, ({ fit, leverage }) => FAMILIES[family].mean(fit + errors(leverage)));
  const curve = { x: at, y: offset(() => 0) };
  if (interval === "none") return curve;
  const { variance, freedom } = model.residuals();
  if (!(freedom > 0.5)) return curve;
  const tail = (1 + level) / 2;
  const quantile = freedom > 1e6 ? jStat.normal.inv(tail, 0, 1) : jStat.studentt.inv(tail, freedom);
  const half = (leverage: number) =>
    quantile * Math.sqrt(variance * (leverage + +(interval === "prediction")));
  return { ...curve, low: offset((leverage) => -half(leverage)), high: offset(half) };
}
