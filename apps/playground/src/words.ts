import { labelFor } from "@ism/core";
import { numberLabel } from "@ism/glyphmap";

export { labelFor };

/** A name as words, for the middle of a sentence. */
export const inSentence = (name: string): string =>
  labelFor(name).replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());

// Twelve digits keep all that the data can mean, and drop the noise of adding many fractions.
const exact = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 12,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
});

/** @example exactNumber(530115586.6550001) // "530,115,586.655" */
export const exactNumber = (value: number): string => exact.format(value);

/** A value as it is read at a glance. Counts of some thousands are given in full. */
export function quantity(value: number, unit?: string): string {
  return numberLabel(value, { unit, compact: !Number.isInteger(value) || Math.abs(value) >= 1e5 });
}

/** A change with its sign, or "same". */
export const signed = (change: number, unit?: string): string =>
  change === 0 ? "same" : (change > 0 ? "+" : "−") + quantity(Math.abs(change), unit);
