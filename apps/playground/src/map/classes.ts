import { colourClasses, numberLabel, palettes } from "@ism/glyphmap";
import type { ColourClasses } from "@ism/glyphmap";
import type { Shading } from "./palette.js";
import type { LegendItem } from "./views/view.js";

/** A scale's classes as a legend shows them. */
export interface Classes {
  /** The one for zero, then the rest from least to most. */
  readonly items: readonly LegendItem[];
  /** A position in `items`. */
  indexOf(value: number): number;
}

const CLASSES = 7;

/** The outermost classes are open, because a rerun may go beyond the values that made them. */
function rangeLabel(breaks: readonly number[], index: number): string {
  const [low, high] = [breaks[index], breaks[index + 1]];
  const [from, to] = [low, high].map((end) => numberLabel(end));
  if (high > 0 && index === breaks.length - 2) return low === 0 ? "Above 0" : `${from} or more`;
  if (low < 0 && index === 0) return high === 0 ? "Below 0" : `${to} or less`;
  return `${from} to ${to}`;
}

export function classesFor(scale: ColourClasses, { empty, least, most }: Shading): Classes {
  const { breaks, colours } = scale;
  const below = breaks.indexOf(0);
  const items = colours.map((_, index) => {
    const [ramp, rank, count] =
      index < below
        ? [palettes.negative, below - 1 - index, below]
        : [palettes.sequential, index - below, colours.length - below];
    const strength = count > 1 ? rank / (count - 1) : 0.7;
    return { colour: ramp(least + strength * (most - least)), label: rangeLabel(breaks, index) };
  });
  return {
    items: [{ colour: empty, label: "None" }, ...items],
    indexOf: (value) => (value === 0 ? 0 : colours.indexOf(scale.colour(value) ?? "") + 1),
  };
}

const signsOf = ({ breaks }: ColourClasses) => breaks.filter(Boolean).map(Math.sign);

/**
 * Scales that come from the baseline, so that a colour keeps its meaning while parameters move.
 * They come from the present result only if it has values on a side of zero that the baseline lacks.
 */
export function steadyScale<R extends object>(
  valuesOf: (result: R, measure: string) => Float64Array,
): (scene: { baseline: R; result: R }, measure: string) => ColourClasses {
  const cache = new WeakMap<R, Map<string, ColourClasses>>();
  function scaleOf(result: R, measure: string): ColourClasses {
    const known = cache.get(result) ?? new Map<string, ColourClasses>();
    cache.set(result, known);
    if (!known.has(measure)) {
      known.set(measure, colourClasses(valuesOf(result, measure), { count: CLASSES }));
    }
    return known.get(measure)!;
  }
  return ({ baseline, result }, measure) => {
    const [steady, present] = [scaleOf(baseline, measure), scaleOf(result, measure)];
    return signsOf(present).every((sign) => signsOf(steady).includes(sign)) ? steady : present;
  };
}
