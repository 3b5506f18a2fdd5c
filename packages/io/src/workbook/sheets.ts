import { counted } from "@ism/core";
import { checkShape, valueText } from "../cells/values.js";
import type { Collection } from "../collection.js";
import type { Dataset } from "../dataset.js";
import { TableBuilder } from "../grid/table-builder.js";
import type { Reading } from "../reading.js";

/** Rows from the first, in which a cell is a number, text, boolean, date or nothing. */
export type SheetRows = readonly (readonly unknown[] | undefined)[];

export interface Sheet {
  readonly rows: SheetRows;
  readonly hidden: boolean;
  readonly oddities: Oddities;
}

/** Counts of what makes a sheet's cells differ from what its author sees. */
export interface Oddities {
  unsavedFormulas: number;
  hiddenRows: number;
  /** Merged cells that span several rows. */
  tallCells: number;
}

function noteOddities(
  { unsavedFormulas, hiddenRows, tallCells }: Oddities,
  reading: Reading,
): void {
  if (unsavedFormulas > 0) {
    reading.note(
      `Took ${counted(unsavedFormulas, "formula")} without a saved result as missing. Open the workbook in a spreadsheet and save it.`,
    );
  }
  if (hiddenRows > 0)
    reading.note(`Read ${counted(hiddenRows, "row")} that the sheet hides or filters out.`);
  if (tallCells > 0) {
    reading.note(
      `Found ${counted(tallCells, "cell")} merged over several rows. Only the first row has the value: to give it to all, unmerge and fill down.`,
    );
  }
}

const isFilled = (value: unknown) => value != null && value !== "";

/** Cells in rows of two or more, with numbers counting most, since covers and notes have few. */
function amountOfData({ rows, hidden }: Sheet): number {
  let amount = 0;
  for (const row of rows) {
    const filled = row?.filter(isFilled) ?? [];
    const numbers = filled.filter((value) => typeof value === "number").length;
    amount += (filled.length > 1 ? filled.length : filled.length / 10) + 4 * numbers;
  }
  return hidden ? -1 / amount : amount;
}

function readSheet({ rows, oddities }: Sheet, reading: Reading): Dataset {
  // A table need not start in column A.
  let [first, end] = [Infinity, 0];
  for (const row of rows) {
    const at = row?.findIndex(isFilled) ?? -1;
    if (at >= 0)
      [first, end] = [Math.min(first, at), Math.max(end, row!.findLastIndex(isFilled) + 1)];
  }
  checkShape(rows.length, end - first, reading);
  reading.limit("sheetCells", rows.length * (end - first));
  noteOddities(oddities, reading);
  const builder = new TableBuilder(reading);
  for (let i = 0; i < rows.length; i++) {
    const values: unknown[] = [];
    for (let k = first; k < end; k++) values.push(rows[i]?.[k]);
    builder.add({ cells: values.map(valueText), line: i + 1, values });
  }
  return builder.finish();
}

/** The sheets that are not empty. A hidden one is read only by name, or if there is no other. */
export function workbook(sheets: ReadonlyMap<string, Sheet>): Collection {
  return {
    kind: "sheet",
    names: [...sheets.keys()].filter((name) =>
      sheets.get(name)!.rows.some((row) => row?.some(isFilled)),
    ),
    size: (name) => amountOfData(sheets.get(name)!),
    read: async (name, reading) => readSheet(sheets.get(name)!, reading),
  };
}
