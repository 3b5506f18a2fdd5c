import type { Model } from "@ism/scenario";
import { span } from "./words.js";

const MOST_PERIODS = 36;

/** The steps, or runs of them where there are too many to show one by one. */
export interface Periods {
  /** The steps in each period. The last may have fewer. */
  readonly size: number;
  readonly list: readonly { readonly first: string; readonly label: string }[];
}

export function periodsOf({ steps }: Model): Periods {
  const least = Math.ceil(steps.length / MOST_PERIODS);
  // Months then make quarters and years.
  const size = [1, 2, 3, 6, 12].find((round) => round >= least) ?? least;
  const list = Array.from({ length: Math.ceil(steps.length / size) }, (_, period) => {
    const within = steps.slice(period * size, (period + 1) * size);
    return { first: String(within[0].label), label: span(within[0].label, within.at(-1)!.label) };
  });
  return { size, list };
}
