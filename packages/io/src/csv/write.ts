import { cellAt, cellText } from "@ism/core";
import type { Column, Table } from "@ism/core";
import { inChunks } from "../chunks.js";

const formula = /^(?:\s*[=+\-@]|[\t\r])/;
const negativeNumber = /^-\d+(?:\.\d+)?$/;

function field(text: string): string {
  // The apostrophe is how spreadsheets themselves mark a cell as text.
  const safe = formula.test(text) && !negativeNumber.test(text) ? `'${text}` : text;
  return /[",;|\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function fieldsOf(column: Column): (row: number) => string {
  if (column.type !== "text") return (row) => cellText(cellAt(column, row) ?? "");
  const fields = column.dictionary.map(field);
  return (row) => (column.codes[row] < 0 ? "" : fields[column.codes[row]]);
}

function* csvLines(table: Table): Iterable<string> {
  yield `${table.colNames.map(field).join(",")}\n`;
  const columns = Array.from(table.columns.values(), fieldsOf);
  for (let row = 0; row < table.rowCount; row++) {
    let line = "";
    for (let i = 0; i < columns.length; i++)
      line += i === 0 ? columns[i](row) : `,${columns[i](row)}`;
    yield `${line || '""'}\n`;
  }
}

/**
 * A table as CSV, in chunks to write one after another. Missing values are empty and dates are
 * ISO 8601. Text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
export const writeCsv = (table: Table): Iterable<string> => inChunks(csvLines(table));
