import { InputError, withPlace } from "@ism/core";
import type { Dataset, ReadOptions } from "./dataset.js";
import { readLimits } from "./limits.js";

const unitOf: Partial<Record<keyof typeof readLimits, string>> = {
  csvBytes: "bytes",
  wholeBytes: "bytes",
  unpackedBytes: "bytes when unpacked",
  sheetCells: "cells in a workbook",
};

/** One read of one file: its options, and the notes and errors that name it. */
export class Reading {
  readonly options: ReadOptions;
  readonly notes: string[] = [];
  /** Whether `types` serves several tables, and so may name columns that this one lacks. */
  sharesTypes = false;
  readonly needsVerbatim = new Set<string>();
  readonly #noteColumns = new Map<string, readonly string[]>();
  readonly #place: string;

  /** `place` is what messages call the file, if that is more than its name. */
  constructor(options: ReadOptions, place = options.name) {
    this.options = options;
    this.#place = place;
  }

  /** The read of one part of this file, such as `sheet "Homes"`. It starts with the notes so far. */
  within(part: string | undefined, changes: Partial<ReadOptions> = {}): Reading {
    const place = part ? `${this.#place}, ${part}` : this.#place;
    const inner = new Reading({ ...this.options, ...changes }, place);
    inner.notes.push(...this.notes);
    inner.sharesTypes = this.sharesTypes;
    return inner;
  }

  note(text: string, line?: number): void {
    this.notes.push(withPlace(text, { file: this.#place, line }));
  }

  /** A note that matters only to those who use these columns. */
  noteOn(columns: readonly string[], text: string, line?: number): void {
    this.note(text, line);
    this.#noteColumns.set(this.notes.at(-1)!, columns);
  }

  /** What was read, under the file's name and with its notes. */
  dataset(content: Omit<Dataset, "name" | "notes">): Dataset {
    const { options, notes, needsVerbatim } = this;
    return { name: options.name, ...content, notes, noteColumns: this.#noteColumns, needsVerbatim };
  }

  /** The error for a file that a library cannot make sense of. `format` is as in "a zip archive". */
  damaged(format: string, cause?: unknown): InputError {
    if (cause instanceof InputError) return cause;
    const detail = cause instanceof Error ? ` (${excerpt(cause.message)})` : "";
    const problem = `This starts as ${format}, but is cut short or damaged${detail}.`;
    return this.error(`${problem} Fetch it or save it again.`, undefined, cause);
  }

  /** Runs a library on the file, and makes its complaints an error that names the file. */
  async parsing<T>(format: string, parse: () => T | Promise<T>): Promise<T> {
    try {
      return await parse();
    } catch (cause) {
      throw this.damaged(format, cause);
    }
  }

  error(problem: string, line?: number, cause?: unknown): InputError {
    return new InputError(problem, { file: this.#place, line }, cause ? { cause } : {});
  }

  /** Throws if `amount` is past a limit. */
  limit(limit: keyof typeof readLimits, amount: number, line?: number): void {
    if (amount <= readLimits[limit]) return;
    const most = readLimits[limit].toLocaleString("en");
    throw this.error(
      limit === "rowLength"
        ? `This row runs past the limit of ${most} characters. Look for a quote (") that is never closed.`
        : `This is past the limit of ${most} ${unitOf[limit] ?? limit}. Export only the rows and columns that you need.`,
      line,
    );
  }
}

/** A user's text, short enough for a message. */
export const excerpt = (text: string): string =>
  (text.length > 60 ? `${text.slice(0, 59)}…` : text).replaceAll(/\s+/g, " ");

/** @example linesNamed([2, 5]) // "lines 2, 5" */
export function linesNamed(lines: readonly number[]): string {
  const more = lines.length > 5 ? ` and ${(lines.length - 5).toLocaleString("en")} more` : "";
  return `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, 5).join(", ")}${more}`;
}

/** @example columnsNamed(["a", "b"]) // 'columns "a", "b"' */
export const columnsNamed = (names: readonly string[]): string =>
  `${names.length === 1 ? "column" : "columns"} ${names.map((name) => `"${name}"`).join(", ")}`;
