import { numberLabel } from "@ism/glyphmap";

/** @example labelFor("fabricPerSqFt") // "Fabric per sq ft" */
export function labelFor(name: string): string {
  const words = name
    .replaceAll("_", " ")
    .replace(/(?<=\p{L}\p{Ll})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`);
  // A unit such as kWh keeps its case.
  return words.replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase());
}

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
