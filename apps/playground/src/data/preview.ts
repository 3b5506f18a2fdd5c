import { cellAt, cellText, countMissing, InputError } from "@ism/core";
import { polygonsOf } from "@ism/geo";
import { locate } from "@ism/io";
import type { ColumnSummary, Dataset } from "@ism/io";
import type { Settings } from "./sources.js";

const FIRST_ROWS = 5;

export const hasPolygons = ({ geometries = [] }: Dataset): boolean =>
  geometries.some((shape) => polygonsOf(shape).length > 0);

/** How one file was read. */
export interface Preview {
  readonly rows: number;
  readonly columns: readonly ColumnSummary[];
  /** The first rows, in which `null` is a missing value. */
  readonly head: readonly (string | null)[][];
  readonly notes: readonly string[];
  readonly sheet?: string;
  readonly sheets: readonly string[];
  readonly hasShapes: boolean;
  readonly hasPolygons: boolean;
  /** The columns that gave the locations, if any did. */
  readonly coordinates?: readonly [x: string, y: string];
  /** Why the coordinates could not be used. */
  readonly fault?: string;
}

export function previewOf(dataset: Dataset, { x, y, crs }: Settings): Preview {
  const { table, sheet, sheets = [], geometries, verbatim } = dataset;
  let located: Partial<ReturnType<typeof locate>> & { fault?: string };
  try {
    located = locate(dataset, { x, y, crs: crs?.toString() });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    located = { fault: error.message };
  }
  const head = Array.from({ length: Math.min(FIRST_ROWS, table.rowCount) }, (_, row) =>
    Array.from(table.columns, ([name, column]) => {
      const cell = cellAt(verbatim?.get(name) ?? column, row);
      return cell === null ? null : cellText(cell);
    }),
  );
  return {
    rows: table.rowCount,
    columns: Array.from(table.columns, ([name, column]) => ({
      name,
      type: column.type,
      missing: countMissing(column),
    })),
    head,
    notes: [...dataset.notes, ...(located.notes ?? [])].map((note) =>
      note.startsWith(`${dataset.name}: `) ? note.slice(dataset.name.length + 2) : note,
    ),
    sheet,
    sheets,
    hasShapes: geometries !== undefined,
    hasPolygons: hasPolygons(dataset),
    coordinates: located.columns,
    fault: located.fault,
  };
}
