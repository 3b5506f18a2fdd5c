import { cellText, columnFrom, counted, finiteNumber, Table } from "@ism/core";
import type { Column } from "@ism/core";
import type { Dataset } from "../dataset.js";
import { namesAKey } from "../names.js";
import { columnsNamed } from "../reading.js";
import type { Reading } from "../reading.js";
import { isCode, isMissingMark } from "./numbers.js";
import { RawColumn } from "./raw-column.js";
import { checkAskedTypes, typeColumns } from "./typing.js";

const bigAsText = (_: string, value: unknown) =>
  typeof value === "bigint" ? String(value) : value;

export function valueText(value: unknown): string {
  if (value == null) return "";
  if (typeof value === "string") return value.trim();
  if (value instanceof Date) return cellText(value);
  return typeof value === "object" ? JSON.stringify(value, bigAsText) : JSON.stringify(value);
}

/** Makes values fit for a column, in place, and gives the types that remain. */
function tidy(name: string, values: unknown[], reading: Reading): Set<string> {
  const kinds = new Set<string>();
  let infinite = 0;
  for (let row = 0; row < values.length; row++) {
    let value = values[row];
    if (typeof value === "bigint") {
      value = Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    } else if (value instanceof Uint8Array) return new Set(["binary"]);
    else if (typeof value === "number" || value instanceof Date) {
      infinite += Number(Math.abs(Number(value)) === Infinity);
      if (!Number.isFinite(Number(value))) value = null;
    } else if (value === "") value = null;
    else if (typeof value === "object" && value !== null) value = valueText(value);
    values[row] = value;
    if (value != null) kinds.add(typeof value);
  }
  if (infinite > 0) {
    reading.noteOn(
      [name],
      `In column "${name}", took ${counted(infinite, "infinite value")} as missing.`,
    );
  }
  return kinds;
}

/** Open-data portals quote every number, and so does a CSV file imported into SQLite. */
function noteNumbersInText(texts: ReadonlyMap<string, unknown[]>, reading: Reading): void {
  const isAmount = (text: unknown) => !Number.isNaN(finiteNumber(text)) && !isCode(text as string);
  const names = [...texts]
    .filter(([name]) => !namesAKey(name) && !reading.options.verbatim?.includes(name))
    .filter(
      ([, values]) =>
        values.every((text) => text == null || isAmount(text) || isMissingMark(text as string)) &&
        values.some(isAmount),
    )
    .map(([name]) => name);
  if (names.length === 0) return;
  reading.noteOn(
    names,
    `Kept ${columnsNamed(names)} as text, because the file holds the numbers there as text. To add them up, set "types" to "number".`,
  );
}

/**
 * A table from a format that has types of its own, so "12" stays text. Only a column that mixes
 * them, such as numbers and "N/A", or that `types` names, is typed as CSV is. The arrays are used up.
 */
export function readColumns(
  cells: ReadonlyMap<string, unknown[]>,
  rowCount: number,
  reading: Reading,
  lines?: number[],
): Dataset {
  const { types = {} } = reading.options;
  checkAskedTypes([...cells.keys()], reading);
  const kept = new Map<string, unknown[]>();
  const raws = new Map<string, RawColumn>();
  const texts = new Map<string, unknown[]>();
  for (const [name, values] of cells) {
    const kinds = tidy(name, values, reading);
    if (kinds.has("binary")) {
      reading.noteOn([name], `Left out column "${name}", which holds binary data.`);
      continue;
    }
    kept.set(name, values);
    if (!Object.hasOwn(types, name) && kinds.size <= 1) {
      if (kinds.has("string")) texts.set(name, values);
      continue;
    }
    const raw = new RawColumn();
    for (const value of values) {
      if (typeof value === "number") raw.addNumber(value);
      else raw.add(valueText(value));
    }
    raws.set(name, raw);
  }
  noteNumbersInText(texts, reading);
  const { columns, verbatim } = typeColumns(raws, { reading, lines });
  const named = Array.from(kept, ([name, values]): [string, Column] => [
    name,
    columns.get(name) ?? columnFrom(values),
  ]);
  return reading.dataset({ table: new Table(named, rowCount), verbatim, lines });
}

/** Throws if a table of this shape is past a limit. */
export function checkShape(rows: number, columns: number, reading: Reading): void {
  reading.limit("rows", rows);
  reading.limit("columns", columns);
  reading.limit("cells", rows * columns);
}
