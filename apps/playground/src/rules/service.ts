// What the forms ask of the data, answered in the worker.
import { cellAt, cellText } from "@ism/core";
import type { Column, ColumnType, Table } from "@ism/core";
import type { ServiceContext } from "../engine/engine.js";

/** More values than this are typed, and not chosen from a list. */
const MOST_CHOICES = 400;
const SAMPLED_ROWS = 2000;

export interface ColumnHint {
  readonly name: string;
  readonly type: ColumnType;
  /** A value, or else the column's type, to show beside its name. */
  readonly example: string;
  /** The middle value of a sample, as text; none if the sample is all blank. */
  readonly typical?: string;
  /** The share of the sample that has a value. */
  readonly filled: number;
  /** Of numbers. The ends are exact, and the mean is the sample's. */
  readonly range?: { readonly least: number; readonly mean: number; readonly most: number };
  /** Of a text with few values: each, with its title. */
  readonly choices?: readonly (readonly [value: string, title: string])[];
}

export interface Columns {
  readonly rowCount: number;
  readonly entities: readonly ColumnHint[];
  /** The built-in `area`, if there are areas. */
  readonly area: ColumnHint | null;
  /** For each limit that has a file. */
  readonly pots: ReadonlyMap<string, readonly ColumnHint[]>;
}

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

function rangeOf(values: Float64Array, sample: readonly number[]): ColumnHint["range"] {
  let [least, most] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < least) least = values[row];
    if (values[row] > most) most = values[row];
  }
  return { least, most, mean: sample.reduce((sum, value) => sum + value, 0) / sample.length };
}

function hintOf(name: string, column: Column, rowCount: number): ColumnHint {
  const { type } = column;
  const size = Math.min(rowCount, SAMPLED_ROWS);
  const sample = Array.from({ length: size }, (_, i) => Math.floor((i * rowCount) / size))
    .flatMap((row) => cellAt(column, row) ?? [])
    .sort((a, b) => Number(a > b) - Number(a < b));
  const choices =
    column.type === "text" && column.dictionary.length <= MOST_CHOICES
      ? column.dictionary.toSorted(inOrder).map((text) => [text, text] as const)
      : undefined;
  if (sample.length === 0) return { name, type, example: type, filled: 0, choices };
  const typical = cellText(sample[sample.length >> 1]);
  return {
    name,
    type,
    typical,
    choices,
    example: `e.g. ${typical.slice(0, 24)}`,
    filled: sample.length / size,
    range: column.type === "number" ? rangeOf(column.values, sample as number[]) : undefined,
  };
}

/** The forms ask again after every run, and a table never changes. */
const known = new WeakMap<Table, ColumnHint[]>();

function hints(table: Table): ColumnHint[] {
  if (!known.has(table))
    known.set(
      table,
      Array.from(table.columns, ([name, column]) => hintOf(name, column, table.rowCount)),
    );
  return known.get(table)!;
}

export function columns({ model }: Pick<ServiceContext, "model">): Columns {
  const { entities, areas, potSources } = model;
  const listed = areas && areas.ids.length <= MOST_CHOICES ? areas : undefined;
  const choices = listed?.ids
    .map((id, at) => [id, listed.names[at]] as const)
    .sort(([, a], [, b]) => inOrder(a, b));
  return {
    rowCount: entities.count,
    entities: hints(entities.table),
    area: areas && {
      name: "area",
      type: "text",
      example: "text",
      filled: 1,
      typical: areas.ids[0],
      choices,
    },
    pots: new Map(Array.from(potSources, ([name, { table }]) => [name, hints(table)])),
  };
}
