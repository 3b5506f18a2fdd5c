import { InputError } from "@ism/core";

const MAX_TERMS = 10_000_000;

/** A variable and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

/**
 * A power of two to divide values by, so that the largest, outliers aside, is about 100. The
 * solver's tolerances are absolute, and must mean the same for pounds as for billions.
 */
export function unitFor(values: readonly number[]): number {
  const sizes = Float64Array.from(values, Math.abs).filter(Boolean).sort();
  if (sizes.length === 0) return 1;
  const [median, largest] = [sizes[(sizes.length - 1) >> 1], sizes.at(-1)!];
  const large = Math.max(Math.min(largest, 1000 * median), largest / 1e10);
  let unit = 1;
  while (large / unit >= 128) unit *= 2;
  while (large / unit < 64) unit /= 2;
  return unit;
}

/** A mixed-integer programme whose rows are all "at most", held as compressed sparse rows. */
export class Programme {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly whole: (0 | 1)[] = [];
  readonly bounds: number[] = [];
  readonly starts = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];

  addBinary(): number {
    return this.#addColumn(0, 1, 1);
  }

  addContinuous(lower: number): number {
    return this.#addColumn(lower, Infinity, 0);
  }

  /** Adds the row "the sum of `terms` is at most `bound`", and gives its position. */
  atMost(terms: Iterable<Term>, bound: number): number {
    for (const [column, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.columns.push(column);
      this.coefficients.push(coefficient);
    }
    if (this.columns.length > MAX_TERMS) {
      throw new InputError(
        `This is too large to optimise: its rules take over ${MAX_TERMS.toLocaleString("en")} ` +
          'terms. "requires", "excludes" and "lifetime" grow with the square of the steps, so use fewer.',
      );
    }
    this.starts.push(this.columns.length);
    return this.bounds.push(bound) - 1;
  }

  #addColumn(lower: number, upper: number, whole: 0 | 1): number {
    this.lower.push(lower);
    this.upper.push(upper);
    return this.whole.push(whole) - 1;
  }
}
