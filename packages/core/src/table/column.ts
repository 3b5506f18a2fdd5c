/** Numbers; `NaN` is missing. */
export interface NumberColumn {
  readonly type: "number";
  readonly values: Float64Array;
}

/** Milliseconds since 1970 in UTC; `NaN` is missing. */
export interface DateColumn {
  readonly type: "date";
  readonly values: Float64Array;
}

/** 1 is true, 0 is false and -1 is missing. */
export interface BooleanColumn {
  readonly type: "boolean";
  readonly values: Int8Array;
}

/** Each code is a position in `dictionary`; -1 is missing. */
export interface TextColumn {
  readonly type: "text";
  readonly codes: Int32Array;
  readonly dictionary: readonly string[];
}

export type Column = NumberColumn | DateColumn | BooleanColumn | TextColumn;
export type ColumnType = Column["type"];

/** One value of a column; `null` is missing. */
export type Cell = number | string | boolean | Date | null;

/** Gives each distinct text a code, counting from 0. */
export class Dictionary {
  readonly texts: string[] = [];
  readonly #codes = new Map<string, number>();

  code(text: string): number {
    let code = this.#codes.get(text);
    if (code === undefined) this.#codes.set(text, (code = this.texts.push(text) - 1));
    return code;
  }
}

/** A `Float64Array` is used as it is, without a copy. */
export function numberColumn(values: ArrayLike<number | null | undefined>): NumberColumn {
  return {
    type: "number",
    values: values instanceof Float64Array ? values : Float64Array.from(values, (v) => v ?? NaN),
  };
}

export function textColumn(values: ArrayLike<string | null | undefined>): TextColumn {
  const dictionary = new Dictionary();
  const codes = Int32Array.from(values, (text) => (text == null ? -1 : dictionary.code(text)));
  return { type: "text", codes, dictionary: dictionary.texts };
}

export function columnLength(column: Column): number {
  return column.type === "text" ? column.codes.length : column.values.length;
}

export function cellAt(column: Column, row: number): Cell {
  if (column.type === "text") {
    const code = column.codes[row];
    return code < 0 ? null : column.dictionary[code];
  }
  const value = column.values[row];
  if (column.type === "boolean") return value < 0 ? null : value === 1;
  if (Number.isNaN(value)) return null;
  return column.type === "date" ? new Date(value) : value;
}

/** A value as text. Dates are ISO 8601, without a time at midnight. */
export function cellText(cell: NonNullable<Cell>): string {
  return cell instanceof Date ? cell.toISOString().replace("T00:00:00.000Z", "") : String(cell);
}

export function countMissing(column: Column): number {
  let count = 0;
  if (column.type === "text") for (const code of column.codes) count += Number(code < 0);
  else if (column.type === "boolean") for (const flag of column.values) count += Number(flag < 0);
  else for (const value of column.values) count += Number(Number.isNaN(value));
  return count;
}

/** The given rows of a column, in that order. A row of -1 gives a missing value. */
export function takeColumn<C extends Column>(column: C, rows: ArrayLike<number>): C {
  const gather = <A extends Float64Array | Int32Array | Int8Array>(from: A, to: A, gap: number) => {
    for (let i = 0; i < rows.length; i++) to[i] = rows[i] < 0 ? gap : from[rows[i]];
    return to;
  };
  const { length } = rows;
  switch (column.type) {
    case "text":
      return { ...column, codes: gather(column.codes, new Int32Array(length), -1) };
    case "boolean":
      return { ...column, values: gather(column.values, new Int8Array(length), -1) };
    default:
      return { ...column, values: gather(column.values, new Float64Array(length), NaN) };
  }
}

function typeOf(value: unknown): ColumnType | undefined {
  if (value == null || Number.isNaN(value)) return undefined;
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  return value instanceof Date ? "date" : "text";
}

function anyText(value: unknown): string | null {
  if (typeOf(value) === undefined) return null;
  const nested = typeof value === "object" && !(value instanceof Date);
  return nested ? JSON.stringify(value) : cellText(value as NonNullable<Cell>);
}

/** A column of the one type that all its values share. Mixed and nested values become text. */
export function columnFrom(values: ArrayLike<unknown>): Column {
  let type: ColumnType | undefined;
  for (let row = 0; row < values.length && type !== "text"; row++) {
    const found = typeOf(values[row]);
    if (found) type = type && type !== found ? "text" : found;
  }
  switch (type) {
    case "text":
      return textColumn(Array.from(values, anyText));
    case "boolean":
      return { type, values: Int8Array.from(values, (v) => (typeOf(v) ? Number(v) : -1)) };
    case "date":
      return { type, values: Float64Array.from(values, (v) => (typeOf(v) ? Number(v) : NaN)) };
    default:
      return numberColumn(values as ArrayLike<number | null>);
  }
}
