import { finiteNumber, InputError, unknownName } from "@ism/core";

/** A column's name, or a function of the row. */
export type Channel<Row> = (keyof Row & string) | ((row: Row, index: number) => unknown);

export function readChannel<Row>(
  rows: readonly Row[],
  channel: Channel<Row>,
  option: string,
): unknown[] {
  if (typeof channel === "function") return rows.map((row, index) => channel(row, index));
  if (typeof channel !== "string") {
    throw new InputError(`The option "${option}" must be a column name or a function.`);
  }
  if (rows.length > 0 && !rows.some((row) => row?.[channel] !== undefined)) {
    const problem = unknownName("column", channel, Object.keys(rows[0] ?? {}));
    throw new InputError(`In the option "${option}": ${problem}`);
  }
  return rows.map((row) => row?.[channel]);
}

/** NaN unless it is a finite number, a date, or text that spells a number. */
export const toNumber = (value: unknown): number =>
  finiteNumber(value instanceof Date ? value.getTime() : value);

export function toNumbers(values: readonly unknown[]): Float64Array {
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) numbers[i] = toNumber(values[i]);
  return numbers;
}

/** Positions along a glyph, and what they were. */
interface Positions {
  readonly at: Float64Array;
  readonly dates: boolean;
  /** The categories, if that is what they are. The first is at 1. */
  readonly levels?: readonly string[];
}

const ISO_DATE = /^\d{4}-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?)?$/;

/** JavaScript reads a time with no zone as local, which would make the layout depend on the machine. */
const utcTime = (text: string) => Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);

const isBlank = (value: unknown) =>
  value == null || Number.isNaN(value) || (typeof value === "string" && value.trim() === "");

export function readPositions(values: unknown[], levels?: readonly string[]): Positions {
  const texts = values.filter(
    (value): value is string => typeof value === "string" && !isBlank(value),
  );
  if (!levels && texts.length > 0 && texts.every((text) => ISO_DATE.test(text))) {
    return {
      at: toNumbers(values.map((v) => (typeof v === "string" ? utcTime(v) : v))),
      dates: true,
    };
  }
  if (!levels && texts.every((text) => !Number.isNaN(toNumber(text)))) {
    return { at: toNumbers(values), dates: values.some((value) => value instanceof Date) };
  }
  levels ??= [...new Set(values.filter((value) => !isBlank(value)).map(String))];
  const ranks = new Map(levels.map((level, index) => [level, index + 1]));
  return { at: toNumbers(values.map((value) => ranks.get(String(value)))), dates: false, levels };
}
