/**
 * What a column shows of a convention that can go two ways, such as the decimal mark: for each
 * way a cell that can be read only so, and a cell that can be read both ways with different values.
 */
export class Evidence<Way extends string> {
  readonly only = new Map<Way, Sample>();
  either: Sample | undefined;
  readonly #ways: readonly [Way, Way];

  constructor(...ways: [Way, Way]) {
    this.#ways = ways;
  }

  /** `value` is the cell under each way, or `NaN`. */
  see(value: Readonly<Record<Way, number>>, sample: Sample): void {
    const [a, b] = this.#ways;
    const way = Number.isNaN(value[a]) ? b : Number.isNaN(value[b]) ? a : undefined;
    if (way === undefined) {
      if (value[a] !== value[b]) this.either ??= sample;
    } else if (!this.only.has(way)) this.only.set(way, sample);
  }

  /** The way, if this column settles it. */
  get settled(): Way | undefined {
    return this.only.size === 1 ? [...this.only.keys()][0] : undefined;
  }

  /** A cell that cannot be read in the given way. */
  against(way: Way): Sample | undefined {
    return this.only.get(this.#ways[0] === way ? this.#ways[1] : this.#ways[0]);
  }
}

/** A cell to show in a message. Its row takes a search, so it is found only when needed. */
export interface Sample {
  readonly text: string;
  row(): number;
}

/** The one way that all the settled columns of a file share, if there is one. */
export function commonWay<Way extends string>(columns: readonly Evidence<Way>[]): Way | undefined {
  const ways = new Set(columns.flatMap(({ settled }) => settled ?? []));
  return ways.size === 1 ? [...ways][0] : undefined;
}
