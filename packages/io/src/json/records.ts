import { columnFrom, Table } from "@ism/core";
import type { Column } from "@ism/core";
import { RawColumn } from "../cells/raw-column.js";
import { checkAskedTypes, typeColumns } from "../cells/typing.js";
import type { Dataset } from "../dataset.js";
import type { Reading } from "../reading.js";
import type { JsonObject } from "./parse.js";

export function valueText(value: unknown): string {
  if (value == null) return "";
  return typeof value === "string" ? value.trim() : JSON.stringify(value);
}

/** The type that JSON itself gives a value. */
const kindOf = (value: unknown) => (value == null || value === "" ? [] : typeof value);

/**
 * A table from objects. JSON has types of its own, so "12" stays text. Only a column that mixes
 * them, such as numbers and "N/A", or that `types` names, is typed as CSV is.
 */
export function readRecords(
  records: readonly JsonObject[],
  reading: Reading,
  lines?: number[],
): Dataset {
  const { name, types = {} } = reading.options;
  reading.limit("rows", records.length);
  const cells = new Map<string, unknown[]>();
  records.forEach((record, row) => {
    for (const key of Object.keys(record)) {
      if (!cells.has(key)) {
        reading.limit("columns", cells.size + 1);
        reading.limit("cells", (cells.size + 1) * records.length);
        cells.set(key, Array.from({ length: records.length }));
      }
      cells.get(key)![row] = record[key] === "" ? null : record[key];
    }
  });
  checkAskedTypes([...cells.keys()], reading);

  const raws = new Map<string, RawColumn>();
  for (const [key, values] of cells) {
    if (!Object.hasOwn(types, key) && new Set(values.flatMap(kindOf)).size <= 1) continue;
    const raw = new RawColumn();
    for (const value of values) raw.add(valueText(value));
    raws.set(key, raw);
  }
  const { columns, verbatim } = typeColumns(raws, { reading, lines });
  const named = Array.from(cells, ([key, values]): [string, Column] => [
    key,
    columns.get(key) ?? columnFrom(values),
  ]);
  return { name, table: new Table(named, records.length), verbatim, lines, notes: reading.notes };
}
