import { takeColumn } from "@ism/core";
import type { ColumnType, Table, TextColumn } from "@ism/core";
import type { Geometry } from "geojson";

/** A whole file, or its pieces in order, such as a Node stream. */
export type Bytes = Uint8Array | AsyncIterable<Uint8Array>;

/** Whatever is left out is detected, and reported in `notes` where it was a guess. */
export interface ReadOptions {
  /** The file's name, for messages and as a hint of its format. */
  name: string;
  /** The sheet of a workbook, table of a database or layer of an archive. Default: the largest. */
  sheet?: string;
  /** A `SELECT` statement, in place of `sheet`, for SQLite and GeoPackage. */
  query?: string;
  /** The line that holds the column names, from 1; 0 if there is none. */
  headerRow?: number;
  /** The coordinate system of the geometries, in place of any that the file names. */
  crs?: string;
  /** Key columns whose text must be kept as typed. Unknown names are ignored. */
  verbatim?: readonly string[];
  /** Types by column name. A cell that does not fit is an error. */
  types?: Readonly<Record<string, ColumnType>>;
  /** A label that `TextDecoder` knows, such as `"windows-1250"`. */
  encoding?: string;
  /** The decimal mark of every column. */
  decimal?: "." | ",";
  /** How to read 01/02/2024 in every column. */
  dateOrder?: "day-first" | "month-first";
  /** The one character between cells. */
  separator?: string;
  onProgress?(bytesRead: number): void;
}

export interface Dataset {
  name: string;
  table: Table;
  /** The sheet, table or layer that was read, in a format that has them. */
  sheet?: string;
  /** All that the file has, in its own order. */
  sheets?: readonly string[];
  /** In WGS84, one for each row. */
  geometries?: (Geometry | null)[];
  /** The text of those `verbatim` columns whose values would print otherwise: "1.10", "1,234". */
  verbatim?: ReadonlyMap<string, TextColumn>;
  /** The only columns that the `verbatim` option could change. Any other is a key as it stands. */
  needsVerbatim?: ReadonlySet<string>;
  /** The line of the file on which each row starts, where the format has lines. */
  lines?: ArrayLike<number>;
  /** Every guess and every skipped row, each starting with the file's name. */
  notes: string[];
  /** For each note that concerns only certain columns, their names. */
  noteColumns?: ReadonlyMap<string, readonly string[]>;
}

/** The given rows, in that order. A row of -1 gives missing values, no geometry and line 0. */
export function takeRows(dataset: Dataset, rows: ArrayLike<number>): Dataset {
  const { geometries, verbatim, lines } = dataset;
  const taken = { ...dataset, table: dataset.table.take(rows), notes: [...dataset.notes] };
  if (geometries) taken.geometries = Array.from(rows, (row) => geometries[row] ?? null);
  if (lines) taken.lines = Int32Array.from(rows, (row) => lines[row] ?? 0);
  if (verbatim) {
    taken.verbatim = new Map(
      Array.from(verbatim, ([name, text]) => [name, takeColumn(text, rows)]),
    );
  }
  return taken;
}
