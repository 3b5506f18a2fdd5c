import type { Reading } from "../reading.js";

const [tab, newline, carriageReturn, space, quote, equals] = [9, 10, 13, 32, 34, 61];
const lineEnds = /\r\n?|\n/g;

/**
 * Splits text that arrives in pieces into rows of trimmed cells (RFC 4180), each with the line on
 * which it starts. Line ends may be mixed, and a space may come before a quote.
 */
export class Splitter {
  /** Whether the last line had no line end. */
  endsAbruptly = false;
  readonly #separator: number;
  readonly #onRow: (cells: string[], line: number) => void;
  /** Without one, faults are passed over, as when a separator is only being tried. */
  readonly #reading: Reading | undefined;
  #rest = "";
  #retryAt = 0;
  #line = 1;

  constructor(
    separator: string,
    onRow: (cells: string[], line: number) => void,
    reading?: Reading,
  ) {
    this.#separator = separator.charCodeAt(0);
    this.#onRow = onRow;
    this.#reading = reading;
  }

  write(piece: string, last = false): void {
    let text = this.#rest + piece;
    // A row that spans many pieces is tried again only when it has doubled, to stay linear.
    if (last || text.length >= this.#retryAt) {
      // Joining, unlike +, gives a flat string, whose characters are quicker to reach.
      text = [this.#rest, piece].join("");
      let at = 0;
      for (let next; at < text.length && (next = this.#row(text, at, last)) >= 0;) at = next;
      text = text.slice(at);
      this.#retryAt = 2 * text.length;
      this.#reading?.limit("rowLength", text.length, this.#line);
    }
    this.#rest = text;
  }

  /** Hands on the row that starts at `at` and returns where the next starts; -1 if it needs more. */
  #row(text: string, at: number, last: boolean): number {
    const separator = this.#separator;
    const { length } = text;
    const cells: string[] = [];
    let breaks = 0;
    for (;;) {
      let code = at < length ? text.charCodeAt(at) : -1;
      while ((code === space || code === tab) && code !== separator) code = text.charCodeAt(++at);
      const start = at;
      // ="007" is how exports stop a spreadsheet from dropping zeros.
      if (code === equals && text.charCodeAt(at + 1) === quote) code = text.charCodeAt(++at);
      let quoted: string | undefined;
      if (code === quote) {
        let close = text.indexOf('"', at + 1);
        let doubled = false;
        for (; close >= 0 && text.charCodeAt(close + 1) === quote; doubled = true) {
          close = text.indexOf('"', close + 2);
        }
        if (close < 0) {
          if (last)
            this.#fault(
              'A quote (") opens here and is never closed. The file may be cut short',
              breaks,
            );
          return -1;
        }
        quoted = text.slice(at + 1, close);
        if (doubled) quoted = quoted.replaceAll('""', '"');
        at = close + 1;
      }
      const bare = at;
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        if (code === separator || code === newline || code === carriageReturn) break;
      }
      if (!last && at >= length - 1) return -1;

      if (quoted === undefined) cells.push(text.slice(start, at).trim());
      else {
        const broken = quoted.includes("\n") || quoted.includes("\r");
        if (at > bare && text.slice(bare, at).trim() !== "") {
          // "Big" House is plainly one cell. With a separator in the quotes, cells may have merged.
          if (broken || quoted.includes(String.fromCharCode(separator))) {
            this.#fault('A quote (") opens here, and closes in the middle of a cell', breaks);
          }
          quoted = text.slice(start, at);
        }
        if (broken) quoted = quoted.replaceAll(lineEnds, () => (breaks++, "\n"));
        cells.push(quoted.trim());
      }
      if (at >= length || code !== separator) {
        this.endsAbruptly = at >= length;
        this.#onRow(cells, this.#line);
        this.#line += 1 + breaks;
        return at + (code === carriageReturn && text.charCodeAt(at + 1) === newline ? 2 : 1);
      }
      at++;
    }
  }

  #fault(problem: string, breaks: number): void {
    const remedy = 'Within a quoted cell, write a quote twice ("").';
    if (this.#reading) throw this.#reading.error(`${problem}. ${remedy}`, this.#line + breaks);
  }
}
