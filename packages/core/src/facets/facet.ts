import { InputError } from "../errors.js";
import { shown } from "../values/read.js";
import type { Fields } from "../values/read.js";

/** Any source of rows. A `Table` is one. Without both methods it has no rows. */
export interface FacetLike<Row = Fields> {
  getRowCount?(): number;
  getRow?(index: number): Row | null | undefined;
  readonly colNames?: readonly string[];
}

export interface Facet<Row = Fields> extends FacetLike<Row> {
  getRowCount(): number;
  getRow(index: number): Row;
  readonly colNames: string[];
}

/** A live view of an array. Its `colNames` are the keys of the first row. */
export function arrayAdapter<Row extends object>(rows: readonly Row[]): Facet<Row> {
  if (!Array.isArray(rows)) {
    throw new InputError(`arrayAdapter needs an array of rows, but was given ${shown(rows)}.`);
  }
  return {
    getRowCount: () => rows.length,
    getRow: (index) => rows[index] as Row,
    get colNames() {
      return Object.keys(rows[0] ?? {});
    },
  };
}

export const isFacet = (value: unknown): value is Facet =>
  typeof (value as FacetLike | null)?.getRowCount === "function" &&
  typeof (value as FacetLike).getRow === "function";

export function rowsOf(facet: FacetLike<object> | null | undefined): (Fields | null | undefined)[] {
  if (Array.isArray(facet)) {
    throw new InputError("The facet is an array. Wrap it: facet: arrayAdapter(rows).");
  }
  if (!isFacet(facet)) return [];
  const count = facet.getRowCount();
  if (!(Number.isInteger(count) && count >= 0)) {
    throw new InputError(`The facet's getRowCount gave ${shown(count)}. It must give a count.`);
  }
  const rows = [];
  for (let index = 0; index < count; index++) rows.push(facet.getRow(index));
  return rows;
}

export type EntityId = string | number;

/** A row without one is known by its position. */
export const idOf = (row: Fields | null | undefined): EntityId | undefined =>
  (row?.id ?? row?.uprn ?? row?.UPRN ?? undefined) as EntityId | undefined;
