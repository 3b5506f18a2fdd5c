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
  /** What to tell whoever reads this sheet. */
  readonly notes?: readonly string[];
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

function readSheet({ rows, notes = [] }: Sheet, reading: Reading): Dataset {
  // A table need not start in column A.
  let [first, end] = [Infinity, 0];
  for (const row of rows) {
    const at = row?.findIndex(isFilled) ?? -1;
    if (at >= 0)
      [first, end] = [Math.min(first, at), Math.max(end, row!.findLastIndex(isFilled) + 1)];
  }
  checkShape(rows.length, end - first, reading);
  for (const note of notes) reading.note(note);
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
