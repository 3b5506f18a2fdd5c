import { InputError, unknownName } from "@ism/core";
import { scaleLinear, scaleLog, scaleSqrt, scaleSymlog } from "d3-scale";
import { domainOf } from "../domain.js";
import { toNumber } from "./channel.js";

type Scale = (value: number) => number;

/** A scale that depends on the data. It is fitted once, to the pooled values of every glyph. */
interface FittedScale {
  fit(values: number[]): Scale;
}

/** Ranks from 1; equal values share the mean of theirs. */
function ranks(values: number[]): Scale {
  const sorted = Float64Array.from(values).sort();
  const rankOf = new Map<number, number>();
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (sorted[end] === sorted[start]) end++;
    rankOf.set(sorted[start], (start + 1 + end) / 2);
  }
  return (value) => rankOf.get(value) ?? NaN;
}

const NAMED_SCALES = {
  identity: (value: number) => value,
  log: scaleLog([1, Math.E], [0, 1]),
  log10: scaleLog([1, 10], [0, 1]),
  sqrt: scaleSqrt(),
  symlog: scaleSymlog([0, Math.E - 1], [0, 1]),
  minMax: { fit: (values: number[]): Scale => scaleLinear(domainOf([values]), [0, 1]) },
  rank: { fit: ranks },
};

/** Applied to values before they are fitted to the glyph: a name, a d3 scale, a function or `{ fit }`. */
export type ValueScale = keyof typeof NAMED_SCALES | Scale | FittedScale;

/** What the scale cannot take, such as the logarithm of zero, becomes missing. */
export function scaleFor(
  given: ValueScale | undefined,
  pooled: () => number[],
  option: string,
): Scale {
  if (given === undefined || given === "identity") return NAMED_SCALES.identity;
  const scale = typeof given === "string" ? NAMED_SCALES[given] : given;
  const known =
    typeof given === "string"
      ? Object.hasOwn(NAMED_SCALES, given)
      : typeof given === "function" || typeof given?.fit === "function";
  if (!known) {
    const name = typeof given === "string" ? given : JSON.stringify(given);
    throw new InputError(unknownName(option, name, Object.keys(NAMED_SCALES)));
  }
  const apply = typeof scale === "function" ? scale : scale.fit(pooled().filter(Number.isFinite));
  return (value) => (Number.isNaN(value) ? NaN : toNumber(apply(value)));
}
