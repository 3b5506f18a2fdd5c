import type { PlacedLimit } from "./place.js";

/** Whole projects seldom fill a pot to the brim. */
export const NEARLY_FULL = 0.9;

export interface Fill {
  readonly used: number;
  readonly amount: number;
}

/** The share in use: `NaN` if there is no amount. A pot that holds nothing is full. */
export const fullness = ({ used, amount }: Fill): number => (amount <= 0 ? 1 : used / amount);

/** Rounded down, so that 100% means full; but sums of decimals may fall short by a hair. */
export function howFull(fill: Fill): string {
  if (Number.isNaN(fill.amount)) return "No amount";
  return fill.amount <= 0 ? "Holds nothing" : `${Math.floor(100 * fullness(fill) + 1e-7)}% full`;
}

/** Each pot at the end of a step. */
export function fillsAt({ steps }: PlacedLimit, step: number): Fill[] {
  // The figures follow a moment behind an edit, which may have added steps.
  const { used, amounts } = steps[Math.min(step, steps.length - 1)];
  return Array.from(used, (taken, pot) => ({ used: taken, amount: amounts[pot] }));
}
