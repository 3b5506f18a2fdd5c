import { countMissing, InputError } from "@ism/core";
import type { Column, ColumnType } from "@ism/core";
import { boundsOf } from "@ism/geo";
import type { Bounds, Points } from "@ism/geo";
import type { Dataset } from "./dataset.js";
import { locate } from "./location/locate.js";
import type { LocateOptions } from "./location/locate.js";

export interface ColumnSummary {
  name: string;
  type: ColumnType;
  missing: number;
  /** For numbers only. A sum with decimals is given to 12 digits. */
  sum?: number;
}

/** How a file was read. */
export interface Inspection {
  rows: number;
  columns: ColumnSummary[];
  /** `[west, south, east, north]` in WGS84, or `null` if no row has a location. */
  bounds: Bounds | null;
  /** Every guess and every skipped row, and why there are no locations if coordinates are faulty. */
  warnings: string[];
  /** The sheet, table or layer that was read, and all of them, if the file has several. */
  sheet?: string;
  sheets?: readonly string[];
}

function summarise(name: string, column: Column): ColumnSummary {
  const summary = { name, type: column.type, missing: countMissing(column) };
  if (column.type !== "number") return summary;
  let sum = 0;
  for (const value of column.values) sum += value || 0;
  return { ...summary, sum: Number.isInteger(sum) ? sum : Number(sum.toPrecision(12)) };
}

function pointBounds({ lon, lat }: Points): Bounds | null {
  const range = (values: Float64Array) => [
    values.reduce((least, value) => (value < least ? value : least), Infinity),
    values.reduce((most, value) => (value > most ? value : most), -Infinity),
  ];
  const [[west, east], [south, north]] = [range(lon), range(lat)];
  return west <= east ? [west, south, east, north] : null;
}

/** A dataset's rows, columns and extent, with all its notes: what `ism inspect --json` prints. */
export function inspectDataset(dataset: Dataset, options: LocateOptions = {}): Inspection {
  const { table, geometries, sheet, sheets = [] } = dataset;
  const warnings = [...dataset.notes];
  const named = (options.x ?? options.y) !== undefined;
  let bounds = geometries && !named ? boundsOf(geometries) : null;
  try {
    const found = bounds ? undefined : locate(dataset, options);
    if (found?.points) bounds = pointBounds(found.points);
    warnings.push(...(found?.notes ?? []));
  } catch (error) {
    // The columns are still worth seeing, unless the fault is in what was asked.
    if (!(error instanceof InputError) || named || options.crs !== undefined) throw error;
    warnings.push(error.message);
  }
  const columns = Array.from(table.columns, ([name, column]) => summarise(name, column));
  return {
    rows: table.rowCount,
    columns,
    bounds,
    warnings,
    ...(sheets.length > 1 && { sheet, sheets }),
  };
}
