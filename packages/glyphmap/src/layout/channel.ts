import { InputError, unknownName } from "@ism/core";
import { scaleLog, scaleSqrt, scaleSymlog } from "d3-scale";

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
export function toNumber(value: unknown): number {
  const readable =
    typeof value === "number" ||
    typeof value === "bigint" ||
    value instanceof Date ||
    (typeof value === "string" && value.trim() !== "");
  const number = readable ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** Positions along a glyph, and what they were. */
export interface Positions {
  readonly at: number[];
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
  const given = values.filter((value) => !isBlank(value));
  const texts = given.filter((value) => typeof value === "string");
  if (!levels && texts.length > 0 && texts.every((text) => ISO_DATE.test(text))) {
    return {
      at: values.map((v) => (typeof v === "string" ? utcTime(v) : toNumber(v))),
      dates: true,
    };
  }
  if (!levels && texts.every((text) => !Number.isNaN(toNumber(text)))) {
    return { at: values.map(toNumber), dates: given.some((value) => value instanceof Date) };
  }
  levels ??= [...new Set(given.map(String))];
  const ranks = new Map(levels.map((level, index) => [level, index + 1]));
  return { at: values.map((value) => ranks.get(String(value)) ?? NaN), dates: false, levels };
}

const NAMED_SCALES = {
  identity: (value: number) => value,
  log: scaleLog([1, Math.E], [0, 1]),
  log10: scaleLog([1, 10], [0, 1]),
  sqrt: scaleSqrt(),
  symlog: scaleSymlog([0, Math.E - 1], [0, 1]),
};

/** Applied to values before they are fitted to the glyph: a name, a d3 scale or any function. */
export type ValueScale = keyof typeof NAMED_SCALES | ((value: number) => number);

/** What the scale cannot take, such as the logarithm of zero, becomes missing. */
export function scaled(values: number[], scale: ValueScale = "identity", option: string): number[] {
  if (typeof scale !== "function" && !Object.hasOwn(NAMED_SCALES, scale)) {
    throw new InputError(unknownName(option, String(scale), Object.keys(NAMED_SCALES)));
  }
  const apply = typeof scale === "function" ? scale : NAMED_SCALES[scale];
  return values.map((value) => (Number.isNaN(value) ? NaN : toNumber(apply(value))));
}
