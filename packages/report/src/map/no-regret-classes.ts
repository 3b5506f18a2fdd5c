import { clamp } from "@ism/core";

/** The classes of a no-regret map. Only the ends are exact, so that a rare choice still stands out. */
export const noRegretClasses: {
  /** From least often to most. */
  readonly labels: readonly string[];
  /** The position in `labels` of a share of runs, from 0 to 1. */
  readonly indexOf: (share: number) => number;
  /** A share in words. It is never rounded to 0% or 100% unless it is so. */
  readonly percent: (share: number) => string;
} = {
  labels: [
    "No run",
    "Under a third of runs",
    "A third to two thirds",
    "Over two thirds",
    "Every run",
  ],
  indexOf: (share) =>
    share === 0 ? 0 : share === 1 ? 4 : share < 1 / 3 ? 1 : share <= 2 / 3 ? 2 : 3,
  percent: (share) =>
    `${share > 0 && share < 1 ? clamp(Math.round(100 * share), 1, 99) : 100 * share}%`,
};
