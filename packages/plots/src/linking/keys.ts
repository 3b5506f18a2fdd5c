import { InputError } from "@ism/core";
import { checkLength, kind, refuse } from "../state/kinds.js";
import { isList, same } from "../state/vectors.js";

/** The rows that two displays share: `rows[i]` here has the key of `from[i]` there. */
export interface Match {
  readonly rows: Uint32Array;
  readonly from: Uint32Array;
}

/** Each point's key. The default keys are row numbers, and are not made into text unless needed. */
export class Keys {
  #index: Map<string, number> | undefined;
  readonly #matches = new WeakMap<Keys, Match | "identical">();

  constructor(
    readonly length: number,
    private readonly given?: readonly string[] | Uint32Array,
  ) {}

  static from(value: unknown, name: string, count: number): Keys {
    if (value === null) return new Keys(count);
    if (!isList(value)) refuse(name, "a list with one key for each point", value);
    checkLength(name, value.length, count);
    const numbered = Keys.#numbered(value);
    if (numbered) return numbered;
    const texts = Array.from(value, (key, row) =>
      typeof key === "string" || Number.isFinite(key)
        ? String(key)
        : refuse(name, "text or numbers", key, row),
    );
    const keys = new Keys(count, texts);
    const index = keys.#indexed();
    if (index.size === count) return keys;
    const row = texts.findIndex((key, i) => index.get(key) !== i);
    throw new InputError(
      `"${name}" has "${texts[row]}" at both index ${row} and ${index.get(texts[row])}. ` +
        "Give each point its own key.",
    );
  }

  /** Whole numbers that rise need no text to show that each is unique. */
  static #numbered(value: ArrayLike<unknown>): Keys | undefined {
    const numbers = new Uint32Array(value.length);
    for (let row = 0, last = -1; row < numbers.length; last = numbers[row++]) {
      const key = value[row];
      if (typeof key !== "number" || key !== key >>> 0 || key <= last) return undefined;
      numbers[row] = key;
    }
    const areRows = numbers.at(-1) === numbers.length - 1;
    return new Keys(numbers.length, areRows ? undefined : numbers);
  }

  at(row: number): string {
    return String(this.given ? this.given[row] : row);
  }

  toArray(): string[] {
    return Array.from({ length: this.length }, (_, row) => this.at(row));
  }

  rowOf(key: string): number | undefined {
    if (this.given) return this.#indexed().get(key);
    const row = Number(key) >>> 0;
    return row < this.length && String(row) === key ? row : undefined;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Keys) || other.length !== this.length) return false;
    if (same(this.given, other.given)) return true;
    for (let row = 0; row < this.length; row++) if (this.at(row) !== other.at(row)) return false;
    return true;
  }

  match(source: Keys): Match | "identical" {
    let match = this.#matches.get(source);
    if (!match) {
      match = this.equals(source) ? "identical" : this.#pair(source);
      this.#matches.set(source, match);
    }
    return match;
  }

  #pair(source: Keys): Match {
    const [rows, from] = [new Uint32Array(this.length), new Uint32Array(this.length)];
    let count = 0;
    for (let row = 0; row < this.length; row++) {
      const other = source.rowOf(this.at(row));
      if (other === undefined) continue;
      rows[count] = row;
      from[count++] = other;
    }
    return { rows: rows.slice(0, count), from: from.slice(0, count) };
  }

  #indexed(): Map<string, number> {
    if (this.#index) return this.#index;
    this.#index = new Map();
    for (let row = 0; row < this.length; row++) this.#index.set(this.at(row), row);
    return this.#index;
  }
}

export const keysState = kind<ArrayLike<string | number> | null, string[], Keys>(
  "text",
  "n",
  null,
  "What matches a point with those of other displays; unique; by default its row number",
  (value, name, count) => Keys.from(value, name, count),
  (held) => held.toArray(),
);
