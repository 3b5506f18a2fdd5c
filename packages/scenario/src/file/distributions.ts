import { exp, InputError, log, unknownName } from "@ism/core";
import type { Distribution, ParameterValue } from "./schema.js";

/** More standard deviations than any draw lies from the mean. */
const REACH = 9;

// Acklam's rational approximations, highest power first. The relative error is below 1.2e-9.
const CENTRE_TOP = [
  -39.69683028665376, 220.9460984245205, -275.9285104469687, 138.357751867269, -30.66479806614716,
  2.506628277459239,
];
const CENTRE_BOTTOM = [
  -54.47609879822406, 161.5858368580409, -155.6989798598866, 66.80131188771972, -13.28068155288572,
  1,
];
const TAIL_TOP = [
  -0.007784894002430293, -0.3223964580411365, -2.400758277161838, -2.549732539343734,
  4.374664141464968, 2.938163982698783,
];
const TAIL_BOTTOM = [
  0.007784695709041462, 0.3224671290700398, 2.445134137142996, 3.754408661907416, 1,
];

const polynomial = (coefficients: readonly number[], x: number) =>
  coefficients.reduce((value, coefficient) => value * x + coefficient);

function standardNormal(share: number): number {
  const tail = Math.max(Math.min(share, 1 - share), Number.EPSILON);
  if (tail >= 0.02425) {
    const q = share - 0.5;
    return (q * polynomial(CENTRE_TOP, q * q)) / polynomial(CENTRE_BOTTOM, q * q);
  }
  const q = Math.sqrt(-2 * log(tail));
  const value = polynomial(TAIL_TOP, q) / polynomial(TAIL_BOTTOM, q);
  return share < 0.5 ? value : -value;
}

/** The value that `share` of a distribution lies below. */
export function valueAtShare(distribution: Distribution, share: number): ParameterValue {
  const { uniform, normal, lognormal, triangular, choice = [] } = distribution;
  if (uniform) return uniform[0] + share * (uniform[1] - uniform[0]);
  if (normal) return normal[0] + normal[1] * standardNormal(share);
  if (lognormal) return exp(lognormal[0] + lognormal[1] * standardNormal(share));
  if (!triangular) return choice[Math.min(Math.floor(share * choice.length), choice.length - 1)];
  const [low, mode, high] = triangular;
  return share * (high - low) < mode - low
    ? low + Math.sqrt(share * (high - low) * (mode - low))
    : high - Math.sqrt((1 - share) * (high - low) * (high - mode));
}

function faultOf({ uniform, normal, lognormal, triangular }: Distribution): string | undefined {
  if (uniform && !(uniform[0] < uniform[1])) return "Give the lowest value, then a higher one.";
  const [mean, deviation] = normal ?? lognormal ?? [0, 1];
  if (!(deviation > 0)) return "The second number is a standard deviation, and must be above zero.";
  if (lognormal && !Number.isFinite(exp(Math.abs(mean) + REACH * deviation))) {
    return (
      "These are the mean and standard deviation of the logarithm: for a median of 9,000, " +
      "give or take 20%, write [9.105, 0.2]."
    );
  }
  const [low, mode, high] = triangular ?? [0, 0, 1];
  if (!(low <= mode && mode <= high && low < high)) {
    return "Give the lowest, the likeliest and the highest value, in that order.";
  }
  const [width, base] = [uniform ? uniform[1] - uniform[0] : REACH * deviation, high - low];
  return Number.isFinite(width + base * base) ? undefined : "The range is too wide to draw from.";
}

/** Throws unless the parameter `name` exists and can be drawn from `distribution`. */
export function checkDistribution(
  name: string,
  distribution: Distribution,
  parameters: Readonly<Record<string, ParameterValue>>,
): void {
  if (!Object.hasOwn(parameters, name)) {
    throw new InputError(unknownName("parameter", name, Object.keys(parameters)));
  }
  const kinds = Object.entries(distribution);
  if (kinds.length !== 1) {
    throw new InputError(
      `Give "${name}" one distribution: uniform, normal, lognormal, triangular or choice.`,
    );
  }
  const [[kind, values]] = kinds;
  const isText = typeof parameters[name] === "string";
  const fault =
    isText && (kind !== "choice" || values.some((value) => typeof value === "object"))
      ? "It is text, so give it a choice of texts."
      : !isText && values.some((value) => typeof value === "string")
        ? "It is a number, so its choices cannot be text."
        : faultOf(distribution);
  if (fault === undefined) return;
  const written = values.map((value) => JSON.stringify(value)).join(", ");
  throw new InputError(`"${name}" cannot be drawn from ${kind} [${written}]. ${fault}`);
}
