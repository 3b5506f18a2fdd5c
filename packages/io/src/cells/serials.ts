import { cellText } from "@ism/core";
import { RawColumn } from "./raw-column.js";

/** Day counts from 1927 to 2119. Below that, a number in a column of dates is more likely a year. */
const isSerial = (value: number) => value >= 10_000 && value < 80_000;

/** Spreadsheets count days since 30 December 1899. This is their count on 1 January 1970. */
const epoch = 25_569;

export const serialOf = (date: Date): number => date.getTime() / 86_400_000 + epoch;

/** To the second. */
const dateOfSerial = (value: number) =>
  cellText(new Date(1000 * Math.round((value - epoch) * 86_400)));

/** The column with its day counts, and its numbers such as 20240325, written as ISO 8601. */
export function withNumbersAsDates(raw: RawColumn): RawColumn {
  const dated = new RawColumn();
  for (let row = 0; row < raw.length; row++) {
    const text = raw.textAt(row);
    const value = Number(text.replace(",", "."));
    dated.add(
      isSerial(value) ? dateOfSerial(value) : text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"),
    );
  }
  return dated;
}

/** An example such as "45292 is 2024-01-01", if every number could be a day count. */
export function serialExample(values: Float64Array): string | undefined {
  const first = values.find(isSerial);
  if (first === undefined || !values.every((value) => Number.isNaN(value) || isSerial(value)))
    return undefined;
  return `${first} is ${dateOfSerial(first)}`;
}
