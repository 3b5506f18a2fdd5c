import { InputError, withPlace } from "@ism/core";
import type { ReadOptions } from "./dataset.js";
import { readLimits } from "./limits.js";

/** One read of one file: its options, and the notes and errors that name it. */
export class Reading {
  readonly options: ReadOptions;
  readonly notes: string[] = [];

  constructor(options: ReadOptions) {
    this.options = options;
  }

  note(text: string, line?: number): void {
    this.notes.push(withPlace(text, { file: this.options.name, line }));
  }

  error(problem: string, line?: number, cause?: unknown): InputError {
    return new InputError(problem, { file: this.options.name, line }, cause ? { cause } : {});
  }

  /** Throws if `amount` is past a limit. */
  limit(limit: keyof typeof readLimits, amount: number, line?: number): void {
    if (amount <= readLimits[limit]) return;
    const most = readLimits[limit].toLocaleString("en");
    throw this.error(
      limit === "rowLength"
        ? `This row runs past the limit of ${most} characters. Look for a quote (") that is never closed.`
        : `This is past the limit of ${most} ${limit.endsWith("Bytes") ? "bytes" : limit}. Export only the rows and columns that you need.`,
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
