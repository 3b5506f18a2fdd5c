import { readColumns } from "../cells/values.js";
import type { Dataset } from "../dataset.js";
import type { Reading } from "../reading.js";
import type { JsonObject } from "./parse.js";

/** A table from objects, with a column for each key that any of them has. */
export function readRecords(
  records: readonly JsonObject[],
  reading: Reading,
  lines?: number[],
): Dataset {
  reading.limit("rows", records.length);
  const cells = new Map<string, unknown[]>();
  records.forEach((record, row) => {
    for (const key of Object.keys(record)) {
      if (!cells.has(key)) {
        reading.limit("columns", cells.size + 1);
        reading.limit("cells", (cells.size + 1) * records.length);
        cells.set(key, Array.from({ length: records.length }));
      }
      cells.get(key)![row] = record[key];
    }
  });
  return readColumns(cells, records.length, reading, lines);
}
