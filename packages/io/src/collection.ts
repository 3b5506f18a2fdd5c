import { nearestName } from "@ism/core";
import type { Bytes, Dataset } from "./dataset.js";
import type { Reading } from "./reading.js";

/** An open file that can hold several tables: a workbook, a database, an archive or a topology. */
export interface Collection {
  /** What the format calls a table. */
  readonly kind: "sheet" | "table" | "layer" | "file";
  readonly names: readonly string[];
  /** How much data a table holds, in any unit. The largest is read if none is named. */
  size(name: string): number;
  read(name: string, reading: Reading): Promise<Dataset>;
  query?(sql: string, reading: Reading): Promise<Dataset>;
  close?(): void;
}

/** Opens bytes that were packed inside another file. `name` is their own, as a hint of the format. */
export type Open = (bytes: Bytes, name: string, reading: Reading) => Promise<Dataset | Collection>;

export const isCollection = (content: Dataset | Collection): content is Collection =>
  "kind" in content;

/** @example stemOf("data/homes.csv.gz") // "homes" */
export const stemOf = (path: string): string =>
  path.replace(/^.*[/\\]/, "").replace(/(?<=.)\.\w+(\.gz)?$/i, "");

function listed(names: readonly string[]): string {
  const shown = names.slice(0, 20).map((name) => `"${name}"`);
  return shown.join(", ") + (names.length > 20 ? ` and ${names.length - 20} more` : "");
}

function named({ kind, names }: Collection, wanted: string, reading: Reading): string {
  if (names.includes(wanted)) return wanted;
  const fold = (name: string) => name.trim().toLowerCase();
  const alike = names.filter((name) => fold(name) === fold(wanted));
  if (alike.length === 1) return alike[0];
  throw reading.error(
    `There is no ${kind} "${wanted}" with data in it. Did you mean "${nearestName(wanted, names)}"? The ${kind}s are ${listed(names)}.`,
  );
}

function largest(collection: Collection, reading: Reading): string {
  const { kind, names } = collection;
  if (names.length === 1) return names[0];
  const sizes = names.map((name) => collection.size(name));
  const name = names[sizes.indexOf(Math.max(...sizes))];
  const others = listed(names.filter((other) => other !== name));
  reading.note(
    `Took the ${kind} with the most data, "${name}". To choose, set "sheet". The others are ${others}.`,
  );
  return name;
}

/** The table that `sheet` or `query` asks for, else the largest. */
export async function chooseTable(
  content: Dataset | Collection,
  reading: Reading,
): Promise<Dataset> {
  const { sheet: wanted, query } = reading.options;
  if (query !== undefined) {
    if (isCollection(content) && content.query) return content.query(query, reading);
    throw reading.error(
      'This is not a SQLite database, so it cannot be queried. Use "where" in place of "query".',
    );
  }
  if (!isCollection(content)) {
    if (wanted === undefined) return content;
    throw reading.error(`This is not a workbook, so it has no sheet "${wanted}". Remove "sheet".`);
  }
  const { kind, names: sheets } = content;
  if (sheets.length === 0) throw reading.error(`This has no ${kind} with data in it.`);
  const sheet = wanted === undefined ? largest(content, reading) : named(content, wanted, reading);
  const part = sheets.length > 1 ? `${kind} "${sheet}"` : undefined;
  return { ...(await content.read(sheet, reading.within(part))), sheet, sheets };
}
