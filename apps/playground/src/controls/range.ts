import type { Parameter } from "../engine/protocol.js";

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Without the last digits that arithmetic on decimals leaves, which the file should not show. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(12));

const powerBelow = (value: number) => Number(`1e${Math.floor(Math.log10(value))}`);

/** A slider's range: as `display` gives it, else from zero to about twice the file's values. */
export function rangeFor({ min, max, step }: Partial<Parameter>, values: readonly number[]): Range {
  const twice = 2 * Math.max(...values.map(Math.abs), Math.abs(min ?? 0)) || 1;
  // Rounded up to one figure, in decimal: 0.07 / 0.01 is a little over 7.
  const [figures, exponent] = twice.toExponential().split("e");
  const reach = Number(`${Math.ceil(Number(figures))}e${exponent}`);
  min ??= values.some((value) => value < 0) ? -reach : 0;
  max ??= reach;
  // Whole numbers may be counts or years, which a slider should not make into fractions.
  const least = values.every(Number.isInteger) && max - min > 2 ? 1 : 0;
  return { min, max, step: step ?? Math.max(least, powerBelow((max - min || 1) / 20)) };
}
