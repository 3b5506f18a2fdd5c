// How long a sweep will take, and so how many runs to offer first.
import { clamp } from "@ism/core";

export const RUNS = [20, 50, 100, 200, 1000, 10_000, 100_000];

/** More runs than this seldom change the bands, and nobody likes to wait longer than this. */
const USUAL = { runs: 200, seconds: 10 };

/** Each holds a copy of the table. */
const MOST_WORKERS = 4;

/** One core is left for the page and its sliders. */
export const sweepWorkers = (): number => clamp(navigator.hardwareConcurrency - 1, 1, MOST_WORKERS);

/** The most runs that will not be long, or else the fewest. */
export const defaultRuns = (secondsEach: number): number =>
  RUNS.findLast((runs) => runs <= USUAL.runs && runs * secondsEach <= USUAL.seconds) ?? RUNS[0];

/** As rough as the estimate is. */
export function roughly(seconds: number): string {
  if (seconds < 5) return "a few seconds";
  if (seconds < 57.5) return `about ${5 * Math.round(seconds / 5)} seconds`;
  if (seconds < 90) return "about a minute";
  if (seconds < 5400) return `about ${Math.round(seconds / 60)} minutes`;
  return `about ${Math.round(seconds / 3600)} hours`;
}
