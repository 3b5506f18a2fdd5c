import { cellAt, cellText, counted, examples, InputError } from "@ism/core";
import type { Column } from "@ism/core";

/** A key without its case and outer spaces. */
export const foldKey = (key: string): string => key.trim().toLowerCase();

/** The ways in which keys may match, from the strictest. */
const MATCHES = [
  { ignoring: "", simplify: (key: string) => key },
  { ignoring: "case and outer spaces", simplify: foldKey },
  { ignoring: "leading zeros", simplify: (key: string) => foldKey(key).replace(/^0+(?=.)/, "") },
];

const TWICE = -2;

/** A cell as a key: text, or `null` if it is missing or blank. */
export function keyAt(column: Column, row: number): string | null {
  const cell = cellAt(column, row);
  const text = cell === null ? "" : cellText(cell);
  return text.trim() === "" ? null : text;
}

/** Finds rows by key, and keeps account of what matched loosely or not at all. */
export class KeyIndex {
  readonly #keys: readonly (string | null)[];
  readonly #fileName: string;
  /** For each way of matching, simplified key to row. Built when first needed. */
  readonly #rows: Map<string, number>[] = [];
  readonly #found = new Map<string, number>();
  readonly #loose: string[][] = MATCHES.map(() => []);
  readonly #unmatched: string[] = [];

  constructor(keys: readonly (string | null)[], fileName: string) {
    this.#keys = keys;
    this.#fileName = fileName;
  }

  /** The row of `key`, or -1. Throws if more than one row matches equally well. */
  find(key: string | null): number {
    if (key === null) return -1;
    let row = this.#found.get(key);
    if (row === undefined) this.#found.set(key, (row = this.#search(key)));
    return row;
  }

  /** The row that each value of a column names, or -1. */
  findAll(column: Column, rowCount: number): Int32Array {
    return new Int32Array(rowCount).map((_, row) => this.find(keyAt(column, row)));
  }

  /** Notes on the keys that matched loosely. `from` names where they came from. */
  looseMatches(from: string): string[] {
    return MATCHES.flatMap(({ ignoring }, way) => {
      const keys = this.#loose[way];
      if (way === 0 || keys.length === 0) return [];
      const example = `"${keys[0]}" to "${this.#keys[this.find(keys[0])]}"`;
      return `${counted(keys.length, "key")} in ${from} matched ${this.#fileName} only by ignoring ${ignoring}, such as ${example}.`;
    });
  }

  /** Notes on loose matches, and on the keys left over on either side. */
  report(from: string): string[] {
    const notes = this.looseMatches(from);
    const { size } = this.#found;
    if (this.#unmatched.length > 0) {
      const matched = (size - this.#unmatched.length).toLocaleString("en");
      notes.push(
        `${matched} of ${counted(size, "key")} in ${from} matched ${this.#fileName}. ` +
          `Not found: ${examples(this.#unmatched)}.`,
      );
    }
    const used = new Set(this.#found.values());
    const unused = this.#keys.filter((key, row): key is string => key !== null && !used.has(row));
    if (unused.length > 0) {
      notes.push(
        `${unused.length.toLocaleString("en")} of ${counted(this.#keys.length, "row")} in ` +
          `${this.#fileName} matched nothing in ${from}: ${examples(unused)}.`,
      );
    }
    return notes;
  }

  #search(key: string): number {
    for (const [way, { ignoring, simplify }] of MATCHES.entries()) {
      const simple = simplify(key);
      const row = (this.#rows[way] ??= this.#index(simplify)).get(simple);
      if (row === undefined) continue;
      if (row === TWICE) {
        const twins = this.#keys.filter((k): k is string => k !== null && simplify(k) === simple);
        throw new InputError(
          `The key "${key}" matches ${twins.length} rows of ${this.#fileName}` +
            (ignoring && ` when ${ignoring} are ignored (${examples(twins)})`) +
            `. Make the keys unique, or keep one row for each with "where".`,
        );
      }
      if (way > 0) this.#loose[way].push(key);
      return row;
    }
    this.#unmatched.push(key);
    return -1;
  }

  #index(simplify: (key: string) => string): Map<string, number> {
    const rows = new Map<string, number>();
    this.#keys.forEach((key, row) => {
      if (key === null) return;
      const simple = simplify(key);
      rows.set(simple, rows.has(simple) ? TWICE : row);
    });
    return rows;
  }
}
