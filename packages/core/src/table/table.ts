import { InputError, unknownName } from "../errors.js";
import { cellAt, columnFrom, columnLength, takeColumn } from "./column.js";
import type { Cell, Column } from "./column.js";

/**
 * Named columns of equal length. A table is never changed: methods return a new one that shares
 * its columns. After `structuredClone`, `new Table(clone.columns)` restores the methods.
 */
export class Table {
  readonly columns: ReadonlyMap<string, Column>;
  readonly rowCount: number;

  /** `rowCount` is needed only for a table that has rows but no columns. */
  constructor(columns: Iterable<readonly [string, Column]>, rowCount?: number) {
    const named = new Map<string, Column>();
    for (const [name, column] of columns) {
      if (named.has(name)) throw new InputError(`Two columns are named "${name}". Rename one.`);
      const length = columnLength(column);
      rowCount ??= length;
      if (length !== rowCount) {
        throw new InputError(`Column "${name}" has ${length} rows, but the table has ${rowCount}.`);
      }
      named.set(name, column);
    }
    this.columns = named;
    this.rowCount = rowCount ?? 0;
  }

  /** @example Table.fromColumns({ id: ["a", "b"], kw: Float64Array.of(3, 7) }) */
  static fromColumns(columns: Readonly<Record<string, ArrayLike<unknown>>>): Table {
    return new Table(Object.entries(columns).map(([name, values]) => [name, columnFrom(values)]));
  }

  /** @example Table.fromRows([{ id: "a", kw: 3 }, { id: "b" }]) */
  static fromRows(rows: readonly object[]): Table {
    const values = new Map<string, unknown[]>();
    rows.forEach((row, index) => {
      for (const [name, value] of Object.entries(row)) {
        if (!values.has(name)) values.set(name, Array.from({ length: rows.length }));
        values.get(name)![index] = value;
      }
    });
    return new Table(
      Array.from(values, ([name, cells]) => [name, columnFrom(cells)]),
      rows.length,
    );
  }

  get colNames(): string[] {
    return [...this.columns.keys()];
  }

  /** Throws, with the nearest name, if there is no such column. */
  column(name: string): Column {
    const column = this.columns.get(name);
    if (!column) throw new InputError(unknownName("column", name, this.columns.keys()));
    return column;
  }

  getRowCount(): number {
    return this.rowCount;
  }

  getRow(row: number): Record<string, Cell> {
    if (!(Number.isInteger(row) && row >= 0 && row < this.rowCount)) {
      throw new RangeError(`There is no row ${row}: the table has ${this.rowCount}, from 0.`);
    }
    return Object.fromEntries(
      Array.from(this.columns, ([name, column]) => [name, cellAt(column, row)]),
    );
  }

  toRows(): Record<string, Cell>[] {
    return Array.from({ length: this.rowCount }, (_, row) => this.getRow(row));
  }

  /** The given rows, in that order. A row of -1 gives missing values. */
  take(rows: ArrayLike<number>): Table {
    return new Table(
      Array.from(this.columns, ([name, column]) => [name, takeColumn(column, rows)]),
      rows.length,
    );
  }
}

/** `name` if it is free, else the first free one of `name_2`, `name_3` and so on. */
export function freeName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let suffix = 2; taken.has(free); suffix++) free = `${name}_${suffix}`;
  return free;
}
