import { colourClasses, numberLabel, palettes } from "@ism/glyphmap";
import type { ColourClasses } from "@ism/glyphmap";
import { tint } from "./palette.js";
import type { Shading } from "./palette.js";
import type { LegendItem } from "./views/view.js";

/** A scale's classes as a legend shows them. */
export interface Classes {
  /** The one for zero, then the rest from least to most. */
  readonly items: readonly LegendItem[];
  /** A position in `items`. */
  indexOf(value: number): number;
}

export const CLASSES = 7;
const SAMPLE = 20_000;

/** The outermost classes are open, because a rerun may go beyond the values that made them. */
function rangeLabel(breaks: readonly number[], index: number): string {
  const [low, high] = [breaks[index], breaks[index + 1]];
  const [from, to] = [low, high].map((end) => numberLabel(end));
  if (high > 0 && index === breaks.length - 2) return low === 0 ? "Above 0" : `${from} or more`;
  if (low < 0 && index === 0) return high === 0 ? "Below 0" : `${to} or less`;
  return `${from} to ${to}`;
}

export function classesFor(scale: ColourClasses, shading: Shading, zero = "None"): Classes {
  const { breaks, colours } = scale;
  const { empty, least, most } = shading;
  const below = breaks.indexOf(0);
  const items = colours.map((_, index) => {
    const [ramp, rank, count] =
      index < below
        ? [palettes.negative, below - 1 - index, below]
        : [palettes.sequential, index - below, colours.length - below];
    const strength = count > 1 ? rank / (count - 1) : 0.7;
    const colour =
      below > 0 ? tint(ramp, strength, shading) : ramp(least + strength * (most - least));
    return { colour, label: rangeLabel(breaks, index), isBelowZero: index < below };
  });
  return {
    items: [{ colour: empty, label: zero }, ...items],
    indexOf: (value) => (value === 0 ? 0 : colours.indexOf(scale.colour(value) ?? "") + 1),
  };
}

/** A legend's items from the most down, with zero in its place. */
export function mostFirst([zero, ...rest]: readonly LegendItem[]): LegendItem[] {
  const below = rest.filter(({ isBelowZero }) => isBelowZero).length;
  return rest.toSpliced(below, 0, zero).reverse();
}

/**
 * The values of all steps at once, so that a colour means the same in every year. Most of those are
 * early and small, which would leave the last year in one colour, so the larger count several times.
 */
export function pooled(everyStep: Float64Array): Float64Array {
  const values = everyStep.filter((value) => value !== 0);
  const largestFirst = Array.from(values).sort((a, b) => Math.abs(b) - Math.abs(a));
  return Float64Array.from([1, 2, 4, 8].flatMap((n) => largestFirst.slice(0, values.length / n)));
}

/** The classes are quantiles, which an even sample gives as well as a million values do. It spoils `totals`. */
export function sampled(totals: Float64Array): Float64Array {
  let [count, least, most] = [0, 0, 0];
  for (let row = 0; row < totals.length; row++) {
    const total = totals[row];
    if (total !== 0) totals[count++] = total;
    if (total < least) least = total;
    if (total > most) most = total;
  }
  if (count <= SAMPLE) return totals.subarray(0, count);
  const sample = new Float64Array(SAMPLE).map((_, i) => totals[Math.floor((i * count) / SAMPLE)]);
  sample.set([least, most]);
  return sample;
}

const signsOf = ({ breaks }: ColourClasses) => breaks.filter(Boolean).map(Math.sign);

/**
 * Scales that come from the baseline, so that a colour keeps its meaning while parameters move.
 * They come from the present result only if it has values on a side of zero that the baseline lacks.
 * `weigh` turns those values into the ones whose quantiles make the classes.
 */
export function steadyScale<R extends object>(
  valuesOf: (result: R, measure: string) => Float64Array,
  weigh = (values: Float64Array) => values,
): (scene: { baseline: R; result: R }, measure: string) => ColourClasses {
  const cache = new WeakMap<R, Map<string, ColourClasses>>();
  let last: { steady: ColourClasses; result: R; fits: boolean } | undefined;
  function scaleOf(result: R, measure: string): ColourClasses {
    const known = cache.get(result) ?? new Map<string, ColourClasses>();
    cache.set(result, known);
    if (!known.has(measure)) {
      known.set(measure, colourClasses(weigh(valuesOf(result, measure)), { count: CLASSES }));
    }
    return known.get(measure)!;
  }
  return ({ baseline, result }, measure) => {
    const steady = scaleOf(baseline, measure);
    if (result === baseline) return steady;
    if (last?.steady !== steady || last.result !== result) {
      const [hasAbove, hasBelow] = [1, -1].map((sign) => signsOf(steady).includes(sign));
      const strays = (value: number) => (value > 0 && !hasAbove) || (value < 0 && !hasBelow);
      last = { steady, result, fits: !valuesOf(result, measure).some(strays) };
    }
    return last.fits ? steady : scaleOf(result, measure);
  };
}
