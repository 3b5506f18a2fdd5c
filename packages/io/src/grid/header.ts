import { freeName, InputError } from "@ism/core";
import { parseDate } from "../cells/dates.js";
import { isMissingMark, parseNumber } from "../cells/numbers.js";
import { excerpt } from "../reading.js";
import type { Reading } from "../reading.js";

/** A row of a text file or a sheet. Cells are trimmed, and "" where empty. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** The same cells in the format's own types, if it has any. */
  readonly values?: readonly unknown[];
}

export function countFilled(cells: readonly string[]): number {
  let filled = 0;
  for (const cell of cells) if (cell !== "") filled++;
  return filled;
}

export const rowText = ({ cells }: Row): string => excerpt(cells.filter(Boolean).join(", "));

export const isYear = (cell: string): boolean => /^(19|20|21)\d\d$/.test(cell);
export const isValue = (cell: string): boolean => !!(parseNumber(cell) ?? parseDate(cell));
export const isLabel = (cell: string): boolean =>
  cell !== "" && !isValue(cell) && !isMissingMark(cell);

/** Which of a file's first rows, blank ones included, holds the column names; -1 if all are blank. */
export function findHeader(rows: readonly Row[]): number {
  const allLabels = (i: number) =>
    rows[i].cells.every((c) => !c || isLabel(c) || isYear(c) || c === "x");
  const headsValues = (i: number) =>
    rows
      .slice(i + 1, i + 6)
      .some(({ cells }) =>
        cells.some((cell, k) => isValue(cell) && isLabel(rows[i].cells[k] ?? "")),
      );
  // "# of flats" may start a header. It is a comment if it stands alone, or a header comes next.
  const isComment = (i: number) =>
    /^#(\s|$)/.test(rows[i].cells[0]) &&
    (rows[i].cells.length === 1 || (i + 1 < rows.length && allLabels(i + 1) && headsValues(i + 1)));
  const filled = rows.map(({ cells }, i) => (isComment(i) ? 0 : countFilled(cells)));
  const widest = Math.max(...filled);
  const first = filled.findIndex((count) => count > 0);
  const afterBlank = (i: number) => filled[i - 1] === 0;

  if (widest <= 1) {
    // With one column, only a blank line and the values below tell a title from a header.
    const next = filled.findIndex((count, i) => i > first && count > 0 && afterBlank(i));
    const titled = next > 0 && next < first + 6 && filled[next + 1] > 0 && headsValues(next);
    return titled && rows.slice(0, next).every((_, i) => allLabels(i)) ? next : first;
  }

  // Data-frame libraries leave their index column without a name.
  const indexed = (i: number) => widest === 2 && rows[i].cells[0] === "" && !!rows[i].cells[1];
  let header = filled.findIndex((count, i) => count > 1 || indexed(i));
  // A lone wide row among single cells is a stray separator, not the start of a table.
  if (!afterBlank(header) && !filled.some((count, i) => i > header && count > 1)) {
    return header > first && (header < rows.length - 1 || !allLabels(header)) ? first : header;
  }

  // "Source, ONS" and headings over groups of columns give way to a fuller row of labels.
  const start = header;
  for (let i = start + 1; i < Math.min(rows.length, start + 30); i++) {
    if (filled[i] < filled[header]) continue;
    if (!allLabels(i)) {
      // Such a line may hold a date or a number too, but then it is far narrower than the table.
      if (filled[i] > 2 || widest <= 2) break;
    } else if (filled[i] > filled[header]) {
      const wider = filled[i] > 2 * filled[header];
      if (afterBlank(i) || headsValues(i) || wider) header = i;
      else break;
    } else if (afterBlank(i) && !afterBlank(i + 2) && widest === 2 && headsValues(i)) {
      header = i;
    }
  }
  return header;
}

/** The row that should hold the column names holds data. */
export class NoHeaderError extends InputError {}

/** Refuses, or warns of, a header that was found but looks like a row of data. */
export function checkHeader({ cells, line }: Row, reading: Reading): void {
  const values = cells.filter((cell) => parseNumber(cell) && !isYear(cell));
  if (values.length === 0) return;
  const remedy = `If the file has no header, set "headerRow" to 0; if this is it, to ${line}.`;
  if (values.length === countFilled(cells) || values.some((cell) => /\d[.,]\d\d/.test(cell))) {
    const problem = `Expected column names, but found "${rowText({ cells, line })}". ${remedy}`;
    throw new NoHeaderError(problem, reading.error(problem, line));
  }
  reading.note(
    `Took this line as the header, though "${values[0]}" looks like data. ${remedy}`,
    line,
  );
}

/** Distinct names on one line each. A column without one is "column 3", by its position. */
export function columnNames({ cells, line }: Row, reading: Reading): string[] {
  const given = cells.map((cell) => cell.replaceAll(/\s+/g, " ").normalize());
  const taken = new Set(given);
  const seen = new Set<string>();
  return given.map((wanted, i) => {
    const name =
      wanted && !seen.has(wanted) ? wanted : freeName(wanted || `column ${i + 1}`, taken);
    if (wanted && name !== wanted)
      reading.noteOn(
        [wanted, name],
        `A second column "${wanted}" is called "${name}".`,
        line || undefined,
      );
    seen.add(name);
    taken.add(name);
    return name;
  });
}
