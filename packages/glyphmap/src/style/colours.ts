import { interpolateBlues, interpolateOranges, interpolateViridis } from "d3-scale-chromatic";
import { domainOf } from "../domain.js";

/** A CSS colour for each share from 0 to 1. */
export type Ramp = (share: number) => string;

/** Colours that readers with the common kinds of colour blindness can tell apart. */
export const palettes: {
  /** Okabe and Ito's eight. */
  readonly categorical: readonly string[];
  /** Light to dark, from ColorBrewer's Blues. */
  readonly sequential: Ramp;
  /** Its partner for values below zero, from ColorBrewer's Oranges. */
  readonly negative: Ramp;
  /** Dark to light, for dark grounds. */
  readonly viridis: Ramp;
  readonly missing: string;
} = {
  categorical: [
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#cc79a7",
    "#56b4e9",
    "#d55e00",
    "#f0e442",
    "#000000",
  ],
  sequential: (share) => interpolateBlues(0.15 + 0.85 * share),
  negative: (share) => interpolateOranges(0.12 + 0.7 * share),
  viridis: interpolateViridis,
  missing: "#999999",
};

/** The colour of the category at an index; they repeat after eight. */
export const categoryColour = (index: number): string =>
  palettes.categorical[index % palettes.categorical.length] ?? palettes.missing;

export interface ColourClasses {
  /** Ascending; one more than the colours. A value on a break is in the class further from zero. */
  readonly breaks: readonly number[];
  readonly colours: readonly string[];
  /** `undefined` for a missing value, and when there are no classes. */
  readonly colour: (value: number) => string | undefined;
}

export interface ColourClassOptions {
  /** The most classes. Default 5. */
  readonly count?: number;
  /** How far along the ramps to go, from 0 to 1. Default 1; about 0.4 suits a ground for glyphs. */
  readonly depth?: number;
}

/** Breaks above zero at rounded quantiles, since totals by area are mostly skewed. */
function breaksOf(sizes: Float64Array, count: number): number[] {
  if (sizes.length === 0) return [];
  const [min, max] = domainOf([sizes.sort()]);
  const inner = (figures: number) => {
    const quantiles = Array.from({ length: count - 1 }, (_, i) =>
      Number(sizes[Math.floor(((i + 1) * sizes.length) / count)].toPrecision(figures)),
    );
    return [...new Set(quantiles)].filter((value) => value > min && value < max);
  };
  const [coarse, fine] = [inner(1), inner(2)];
  return [...(coarse.length < fine.length ? fine : coarse), max];
}

/** Classes of about equal numbers of values, with round breaks: blue above zero, orange below. */
export function colourClasses(
  values: ArrayLike<number>,
  { count = 5, depth = 1 }: ColourClassOptions = {},
): ColourClasses {
  const finite = Float64Array.from(values).filter(Number.isFinite);
  const sizes = [1, -1].map((sign) => finite.map((v) => v * sign).filter((v) => v > 0));
  const each = sizes.every((side) => side.length > 0) ? Math.max(count >> 1, 1) : count;
  const [above, below] = sizes.map((side) => breaksOf(side, each));
  const shades = (ends: number[], ramp: Ramp) =>
    ends.map((_, i) => ramp(depth * (ends.length > 1 ? i / (ends.length - 1) : 0.5)));
  const [blues, oranges] = [shades(above, palettes.sequential), shades(below, palettes.negative)];
  return {
    breaks: [...below.map((size) => -size).reverse(), 0, ...above],
    colours: [...oranges.toReversed(), ...blues],
    colour(value) {
      if (!Number.isFinite(value)) return undefined;
      const negative = value < 0 || above.length === 0;
      const [ends, colours] = negative ? [below, oranges] : [above, blues];
      return colours.at(ends.findIndex((end) => Math.abs(value) < end));
    },
  };
}
