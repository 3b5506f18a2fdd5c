/** Past these, a file is refused. */
export const readLimits = Object.freeze({
  /** Bytes of CSV, which is streamed. */
  csvBytes: 2_000_000_000,
  /** Bytes of a format that is parsed whole. Engines hold no text much longer. */
  wholeBytes: 500_000_000,
  /** Bytes of one file in a zip archive, once unpacked. */
  unpackedBytes: 2_000_000_000,
  /** A `Map`, and so an index of ids, holds 2²⁴ entries. */
  rows: 16_000_000,
  /** As many as a spreadsheet has. */
  columns: 16_384,
  /** Rows times columns. */
  cells: 300_000_000,
  /** Rows times columns in a workbook, which is held whole. */
  sheetCells: 50_000_000,
  /** Characters in one row of CSV. */
  rowLength: 20_000_000,
});
