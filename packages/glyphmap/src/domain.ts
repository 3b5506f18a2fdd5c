import { clamp } from "@ism/core";

/** The least and greatest value on an axis. */
export type Domain = readonly [min: number, max: number];

/** The range of the finite values in all the lists; [0, 0] if there are none. */
export function domainOf(lists: Iterable<ArrayLike<number> | undefined>): Domain {
  let min = Infinity;
  let max = -Infinity;
  for (const list of lists) {
    for (let i = 0; list && i < list.length; i++) {
      if (!Number.isFinite(list[i])) continue;
      if (list[i] < min) min = list[i];
      if (list[i] > max) max = list[i];
    }
  }
  return min <= max ? [min, max] : [0, 0];
}

export const withZero = ([min, max]: Domain): Domain => [Math.min(min, 0), Math.max(max, 0)];

/** Where a value lies, from -0.5 at the domain's start to 0.5 at its end. A constant is in the middle. */
export function offsetIn([min, max]: Domain, value: number): number {
  if (!Number.isFinite(value)) return NaN;
  return max === min ? 0 : (value - min) / (max - min) - 0.5;
}

/** How far along the domain a value lies, from 0 to 1. One beyond it stops at the end. */
export const shareOf = (value: number, domain: Domain): number =>
  clamp(offsetIn(domain, value) + 0.5, 0, 1);

/** The least difference between neighbours in an ascending list, ignoring repeats; else Infinity. */
export function leastGap(sorted: ArrayLike<number>): number {
  let least = Infinity;
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap > 0 && gap < least) least = gap;
  }
  return least;
}
