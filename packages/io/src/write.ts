import type { Table } from "@ism/core";

/**
 * An Excel workbook with a sheet for each table. Text stays text, whatever it starts with. Throws an
 * `InputError` for a table of more than 1,048,575 rows, or a name that a sheet cannot have.
 * @example await writeXlsx(new Map([["events", events]]))
 */
export async function writeXlsx(
  tables: ReadonlyMap<string, Table>,
): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./workbook/write.js")).xlsxBytes(tables);
}

/** A SQLite database of the tables. Booleans are 0 and 1, dates ISO 8601, and missing values NULL. */
export async function writeSqlite(
  tables: ReadonlyMap<string, Table>,
): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./sqlite/write.js")).sqliteBytes(tables);
}

/** A Parquet file, compressed with Snappy. Numbers are doubles and dates are timestamps in UTC. */
export async function writeParquet(table: Table): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./parquet/write.js")).parquetBytes(table);
}
