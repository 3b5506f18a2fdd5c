import { cellAt, InputError, Table, unknownName } from "@ism/core";
import { checkLength, checkText, kind, refuse, toNumbers, type Label } from "./kinds.js";
import { isList, isRecord, pick, same } from "./vectors.js";

/** Columns by name, a list of rows, or a `Table`. */
export type Data =
  Readonly<Record<string, ArrayLike<Label>>> | readonly Readonly<Record<string, Label>>[] | Table;

/** Any form of data as columns of equal length. */
function toColumns(data: Data, name = "data"): Record<string, ArrayLike<Label>> {
  let entries: [string, ArrayLike<Label>][];
  if (data instanceof Table) {
    entries = data.colNames.map((key) => {
      const column = data.column(key);
      if (column.type === "date") return [key, column.values];
      const cells = Array.from({ length: data.rowCount }, (_, row) => cellAt(column, row));
      return [key, cells as Label[]];
    });
  } else if (Array.isArray(data)) {
    const keys = new Set<string>();
    data.forEach((row: unknown, i) => {
      if (typeof row !== "object" || row === null) refuse(name, "a list of rows", row, i);
      for (const key of Object.keys(row)) keys.add(key);
    });
    entries = [...keys].map((key) => [key, data.map((row: Record<string, Label>) => row[key])]);
  } else if (isRecord(data)) entries = Object.entries(data as Record<string, ArrayLike<Label>>);
  else refuse(name, "columns by name, a list of rows or a Table", data);
  for (const [key, column] of entries) {
    if (!isList(column)) refuse(key, "a list", column);
    checkLength(key, column.length, entries[0][1].length);
  }
  return Object.fromEntries(entries);
}

export const isMissing = (value: unknown): boolean =>
  value === null || value === undefined || value === "" || Number.isNaN(value);

/** Whether a column holds categories. Numbers among text are refused: one is probably a slip. */
export function isCategorical(column: ArrayLike<unknown>, name: string): boolean {
  if (!Array.isArray(column)) return false;
  const row = column.findIndex((value) => !isMissing(value) && typeof value !== "number");
  if (row >= 0 && column.some(Number.isFinite)) {
    refuse(name, "all numbers or all text", column[row], row);
  }
  return row >= 0;
}

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** The distinct values that are not missing, as text, with "b2" before "b10". */
export const sortedLevels = (values: ArrayLike<unknown>): string[] =>
  [
    ...new Set(
      Array.from(values)
        .filter((value) => !isMissing(value))
        .map(String),
    ),
  ].sort(byName);

/** Numbers as they are; text as 0, 1, 2… by first appearance. What is missing is `NaN`. */
function numeric(column: ArrayLike<Label>, name: string): Float64Array {
  if (!Array.isArray(column)) return toNumbers(column, name);
  const categorical = isCategorical(column, name);
  const codes = new Map<string, number>();
  return Float64Array.from(column, (value: Label, row) => {
    if (isMissing(value)) return NaN;
    if (!categorical) return value as number;
    const level = checkText(name, value, row);
    if (!codes.has(level)) codes.set(level, codes.size);
    return codes.get(level)!;
  });
}

/** Named columns of numbers. */
export class Columns {
  constructor(
    readonly names: readonly string[],
    readonly columns: readonly Float64Array[],
  ) {}

  static from(data: Data, name?: string): Columns {
    const entries = Object.entries(toColumns(data, name));
    return new Columns(
      entries.map(([key]) => key),
      entries.map(([key, column]) => numeric(column, key)),
    );
  }

  get length(): number {
    return this.columns[0]?.length ?? 0;
  }

  column(name: string): Float64Array {
    const index = this.names.indexOf(name);
    if (index < 0) throw new InputError(unknownName("variable", name, this.names));
    return this.columns[index];
  }

  take(rows: ArrayLike<number>): Columns {
    const columns = this.columns.map((column) => Float64Array.from(pick(column, rows)));
    return new Columns(this.names, columns);
  }

  toRecord(): Record<string, Float64Array> {
    return Object.fromEntries(this.names.map((name, i) => [name, this.columns[i].slice()]));
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Columns && same(this.names, other.names) && same(this.columns, other.columns)
    );
  }
}

/** The rows that are finite in every column, or `undefined` if all are. */
export function finiteRows(columns: readonly Float64Array[]): Uint32Array | undefined {
  const clean = (column: Float64Array) => {
    for (let row = 0; row < column.length; row++) if (column[row] - column[row] !== 0) return false;
    return true;
  };
  const gappy = columns.filter((column) => !clean(column));
  if (gappy.length === 0) return undefined;
  const rows = Uint32Array.from(columns[0].keys());
  return rows.filter((row) => gappy.every((column) => Number.isFinite(column[row])));
}

export const table = (about: string) =>
  kind<Data, Record<string, Float64Array>, Columns>(
    "table",
    "any",
    {},
    about,
    (value, name) => Columns.from(value, name),
    (held) => held.toRecord(),
  );
