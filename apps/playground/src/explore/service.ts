// The table stays in the worker. The page gets the columns that it plots and the rows in view.
import type { ServiceContext } from "../engine/engine.js";
import { suitsLog } from "./axes.js";
import { cellLabel, fieldsOf, numbersOf, sortedRows } from "./fields.js";
import type { Field, FieldSource } from "./fields.js";
import { narrowed } from "./membership.js";
import type { Aim, Narrowing } from "./membership.js";

export interface Sort {
  readonly key: string;
  readonly descending: boolean;
}

/** Which rows the table lists, and in what order. */
export interface Listing {
  readonly sort: Sort | null;
  readonly only: Uint8Array | null;
}

export interface Values {
  readonly values: Float64Array;
  readonly levels?: string[];
  /** Whether it is best seen on a log scale. */
  readonly isSkewed: boolean;
}

const YEAR_MS = 365.2425 * 864e5;

let sorted: { column: unknown; descending: boolean; rows: Int32Array } | undefined;

const find = ({ run }: ServiceContext, key?: string) =>
  fieldsOf(run).find(({ field }) => field.key === key);

function rowsInOrder(source: FieldSource, descending: boolean): Int32Array {
  const column = source.column();
  if (sorted?.column !== column || sorted.descending !== descending)
    sorted = { column, descending, rows: sortedRows(source, descending) };
  return sorted.rows;
}

export const fields = ({ run }: ServiceContext): Field[] => fieldsOf(run).map(({ field }) => field);

/** A column to plot, with dates as years. Null if an edit has just taken it away. */
export function values(context: ServiceContext, key: string): Values | null {
  const source = find(context, key);
  if (!source) return null;
  const numbers = numbersOf(source);
  if (source.column().type === "date")
    return { values: numbers.values.map((time) => 1970 + time / YEAR_MS), isSkewed: false };
  const isAmount = source.field.kind === "number" && !source.field.incidental;
  return { ...numbers, isSkewed: isAmount && suitsLog(numbers.values) };
}

/** The rows at the positions from `start` up to `end`. */
export function rowsAt(context: ServiceContext, listing: Listing, start: number, end: number) {
  const { sort, only } = listing;
  const source = find(context, sort?.key);
  const order = source && rowsInOrder(source, sort!.descending);
  const rows: number[] = [];
  let position = only ? 0 : start;
  for (let i = position; i < context.model.entities.count && position < end; i++) {
    const row = order ? order[i] : i;
    if ((!only || only[row]) && position++ >= start) rows.push(row);
  }
  return rows;
}

/** Those rows with their cells as text, by the field's key. */
export function page(context: ServiceContext, listing: Listing, start: number, end: number) {
  const sources = fieldsOf(context.run);
  return rowsAt(context, listing, start, end).map((row, index) => ({
    row,
    position: start + index,
    cells: new Map(sources.map((source) => [source.field.key, cellLabel(source, row)])),
  }));
}

/** `plotted` holds the keys of each plot's fields, in which the selection may be a range. */
export function narrow(
  context: ServiceContext,
  filter: string,
  selected: Uint8Array,
  aim: Aim,
  plotted: readonly (readonly string[])[] = [],
): Narrowing {
  const hints = plotted.map((keys) => keys.flatMap((key) => /^data:(.*)/s.exec(key)?.[1] ?? []));
  const fileNames = [...context.project.files.keys()];
  return narrowed(context.model, filter, { selected, aim, hints, fileNames });
}
