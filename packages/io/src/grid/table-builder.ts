import { counted, examples, Table } from "@ism/core";
import type { DecimalMark } from "../cells/numbers.js";
import { RawColumn } from "../cells/raw-column.js";
import { checkAskedTypes, typeColumns } from "../cells/typing.js";
import type { Dataset } from "../dataset.js";
import { readLimits } from "../limits.js";
import { linesNamed } from "../reading.js";
import type { Reading } from "../reading.js";
import { checkHeader, columnNames, countFilled, findHeader, isLabel, rowText } from "./header.js";
import type { Row } from "./header.js";
import { isUnitsRow, startsTable } from "./odd-rows.js";

/** The header is sought among this many rows. */
const sampleRows = 200;

const footnote =
  /^(?:(?:sources?|notes?|footnotes?)(?:$| ?[-:.\d([])|©|```|copyright|back to|end of|[*†]+ ?\w|# |\[note|\(\d+ rows?)/i;
const total = /^(?:grand |sub-? ?)?totals?:?$/i;

/** The label need not be in the first column, which may hold ids. */
function isTotal(cells: readonly string[]): boolean {
  const label = cells[0] || (cells.find(Boolean) ?? "");
  return label.length < 13 && total.test(label);
}

/**
 * Makes a typed table from rows of text as they arrive: finds the header, leaves out titles and
 * footnotes, and types the columns. Every format that is a grid of cells reads through this.
 */
export class TableBuilder {
  readonly #reading: Reading;
  /** The first rows, until the header is found. */
  #sample: Row[] | null = [];
  #header: Row = { cells: [], line: 0 };
  #columns: RawColumn[] = [];
  readonly #lines: number[] = [];
  /** Rows that are footnotes if no full row comes after them. */
  #held: Row[] = [];
  /** What follows the table, once another is found to start there. */
  #rest: { readonly header: Row; lastLine: number } | undefined;
  readonly #odd = {
    blank: [] as number[],
    short: [] as number[],
    header: [] as number[],
    total: [] as number[],
  };

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  add(row: Row): void {
    const { cells, line } = row;
    if (this.#sample) {
      this.#reading.limit("columns", cells.length, line);
      const pastHeader = line > (this.#reading.options.headerRow ?? 0);
      if (this.#sample.length > 0 || cells.some(Boolean)) this.#sample.push(row);
      if (this.#sample.length >= sampleRows && pastHeader) this.#start(this.#sample);
      return;
    }
    const filled = countFilled(cells);
    if (this.#rest) {
      if (filled > 0) this.#rest.lastLine = line;
      return;
    }
    const narrow = this.#columns.length <= 1;
    const doubtful =
      filled === 0 || (!narrow && (filled === 1 || (filled === 2 && footnote.test(cells[0]))));
    if (!doubtful && this.#held.length > 0 && this.#endsTable(row)) return;
    // A total is held alone, since it is left out only if it is the last full row.
    if (!doubtful && this.#held.length > 0) this.#release(this.#held.length);
    if (doubtful || isTotal(cells)) this.#held.push(row);
    else this.#keep(row);
    if (this.#held.length > 2 * sampleRows) this.#release(sampleRows);
  }

  #repeatsHeader(cells: readonly string[]): boolean {
    const names = this.#header.cells;
    return cells[0] === names[0] && names.length > 1 && names.every((name, i) => name === cells[i]);
  }

  /** Whether a full row that follows a gap starts another table. The same header starts a new page. */
  #endsTable(row: Row): boolean {
    const gap = this.#held.findIndex(({ cells }) => !cells.some(Boolean));
    if (gap < 0 || this.#lines.length === 0) return false;
    const titles = this.#held.slice(gap).filter(({ cells }) => cells.some(Boolean));
    if (this.#repeatsHeader(row.cells)) {
      this.#noteSkipped(this.#held.splice(gap), `above the repeated header on line ${row.line}`);
      return false;
    }
    const table = { header: this.#header.cells, columns: this.#columns, titled: titles.length > 0 };
    if (this.#odd.blank.length > 0 || !startsTable(row, table)) return false;
    this.#rest = { header: row, lastLine: row.line };
    return true;
  }

  #start(rows: Row[]): void {
    const reading = this.#reading;
    const { headerRow } = reading.options;
    let at = -1;
    if (headerRow === 0) {
      const length = Math.max(0, ...rows.map(({ cells }) => cells.length));
      this.#header = { cells: Array.from({ length }, () => ""), line: 0 };
    } else {
      at = headerRow ? rows.findIndex(({ line }) => line === headerRow) : findHeader(rows);
      if (at < 0 || countFilled(rows[at].cells) === 0) {
        throw reading.error(
          headerRow
            ? `There is no header on line ${headerRow}. Correct "headerRow".`
            : "This file is empty.",
        );
      }
      this.#header = rows[at];
      if (!headerRow) checkHeader(rows[at], reading);
      this.#noteSkipped(rows.slice(0, at), `above the header on line ${rows[at].line}`);
    }
    this.#sample = null;
    this.#columns = this.#header.cells.map(() => new RawColumn());
    const below = rows.slice(at + 1);
    if (at >= 0 && below.length > 1 && isUnitsRow(below[0], below.slice(1, 21))) {
      const units = below.shift()!;
      reading.note(
        `Skipped line ${units.line}, which gives units: "${rowText(units)}". No value was scaled.`,
      );
    }
    for (const row of below) this.add(row);
  }

  #noteSkipped(rows: readonly Row[], where: string): void {
    const skipped = rows.filter(({ cells }) => cells.some(Boolean));
    if (skipped.length === 0) return;
    const lines = linesNamed(skipped.map(({ line }) => line));
    this.#reading.note(`Skipped ${lines}, ${where}: ${examples(skipped.map(rowText))}.`);
  }

  #release(count: number): void {
    for (const row of this.#held.splice(0, count)) {
      const { cells, line } = row;
      if (countFilled(cells) === 0) this.#reading.limit("rows", this.#odd.blank.push(line), line);
      else {
        if (isTotal(cells)) this.#odd.total.push(line);
        this.#keep(row);
      }
    }
  }

  #keep({ cells, line, values }: Row): void {
    const columns = this.#columns;
    const names = this.#header.cells;
    if (this.#repeatsHeader(cells)) {
      this.#odd.header.push(line);
      return;
    }
    if (cells.length < columns.length) {
      if (names.slice(cells.length).some(Boolean)) this.#odd.short.push(line);
    } else if (cells.length > columns.length && cells.slice(columns.length).some(Boolean)) {
      throw this.#reading.error(
        `This row has ${cells.length} cells, but the header has ${columns.length}. Put quotes around any cell that holds the separator, or set "headerRow" or "separator".`,
        line,
      );
    }
    const rows = this.#lines.push(line);
    if (rows > readLimits.rows || rows * columns.length > readLimits.cells) {
      this.#reading.limit("rows", rows, line);
      this.#reading.limit("cells", rows * columns.length, line);
    }
    for (let i = 0; i < columns.length; i++) {
      const value = values?.[i];
      if (typeof value === "number") columns[i].addNumber(value);
      else columns[i].add(i < cells.length ? cells[i] : "");
    }
  }

  /** Whether a row at the end starts the notes, and is not just an entity with only an id. */
  #startsNotes({ cells }: Row, i: number): boolean {
    const column = cells.findIndex(Boolean);
    if (column < 0) return false;
    const cell = cells[column];
    if (isTotal(cells)) return this.#lines.length > 1;
    if (!isLabel(cell)) return false;
    const setApart =
      i > 0 && !this.#held[i - 1].cells.some(Boolean) && this.#odd.blank.length === 0;
    const amongNumbers = this.#columns[column]?.plainCount > 0.9 * this.#lines.length;
    const prose = cells.length < this.#columns.length && cell.split(" ").length > 3;
    return (
      setApart ||
      prose ||
      footnote.test(cell) ||
      (amongNumbers && (column > 0 || cell.includes(" ")))
    );
  }

  #noteOddRows(): void {
    const { blank, short, header, total: totals } = this.#odd;
    const note = (lines: number[], say: (lines: string) => string) =>
      lines.length > 0 && this.#reading.note(say(linesNamed(lines)));
    note(blank, (lines) => `Skipped blank ${lines}.`);
    note(header, (lines) => `Skipped the repeated header on ${lines}.`);
    note(
      short,
      (lines) =>
        `Found fewer cells than the header has on ${lines}, and took the last ones as missing.`,
    );
    note(
      totals,
      (lines) => `Kept what looks like a total on ${lines}. Leave it out before adding up.`,
    );
  }

  /** `endsAbruptly` says that the last line has no line end. */
  finish({
    likelyDecimal,
    endsAbruptly,
  }: { likelyDecimal?: DecimalMark; endsAbruptly?: boolean } = {}): Dataset {
    const reading = this.#reading;
    if (this.#sample) this.#start(this.#sample);
    const notesAt = this.#held.findIndex((row, i) => this.#startsNotes(row, i));
    const above = notesAt < 0 ? this.#held : this.#held.slice(0, notesAt);
    this.#release(above.findLastIndex(({ cells }) => cells.some(Boolean)) + 1);
    const lines = Int32Array.from(this.#lines);
    const { short } = this.#odd;
    if (
      endsAbruptly &&
      !this.#rest &&
      this.#held.length === 0 &&
      short.length === 1 &&
      short[0] === lines.at(-1)
    ) {
      throw reading.error(
        "The file stops in the middle of this row, so it seems to be cut short. Fetch it again, or complete the row.",
        short[0],
      );
    }
    this.#noteSkipped(this.#held, "below the table");
    if (this.#rest) {
      const { header, lastLine } = this.#rest;
      reading.note(
        `Skipped lines ${header.line} to ${lastLine}, where another table starts with "${rowText(header)}". To read that one, set "headerRow" to ${header.line}.`,
      );
    }
    this.#noteOddRows();

    const raws = new Map<string, RawColumn>();
    const unnamed: string[] = [];
    columnNames(this.#header, reading).forEach((name, i) => {
      const raw = this.#columns[i];
      if (this.#header.cells[i] === "") {
        if (raw.plainCount + raw.texts.length === 0) return;
        unnamed.push(name);
      }
      raws.set(name, raw);
    });
    if (unnamed.length > 0 && this.#header.line > 0) {
      reading.noteOn(
        unnamed,
        `Named ${counted(unnamed.length, "column")} without a header ${examples(unnamed)}.`,
      );
    }
    checkAskedTypes([...raws.keys()], reading);
    const { columns, verbatim } = typeColumns(raws, { reading, lines, likelyDecimal });
    const table = new Table(columns, lines.length);
    return reading.dataset({ table, verbatim, lines });
  }
}
