import { InputError } from "@ism/core";
import { parseCSV } from "./csv.js";
import { isCollection } from "./features.js";
import type { AnyCollection } from "./features.js";
import { createGridCartogramFeatureCollection } from "./grid.js";
import type { GridInput } from "./grid.js";
import { fieldOf } from "./values.js";

/** GeoJSON, CSV or JSON text, grid records, or what gridmapper's `allocate` returns. */
export type CartogramInput =
  | AnyCollection
  | string
  | readonly object[]
  | { readonly records: readonly object[] }
  | { readonly assignments: readonly object[]; readonly meta?: { readonly gridType?: string } };

function parse(text: string): unknown {
  if (!/^\s*[[{]/.test(text)) return parseCSV(text, { delimiter: "" });
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    const problem = `The cartogram starts as JSON but is not: ${(cause as Error).message}`;
    throw new InputError(problem, {}, { cause });
  }
}

/** Any kind of cartogram input as GeoJSON. A FeatureCollection is returned as it is. */
export function normalizeCartogramInput({
  input,
  ...grid
}: Omit<GridInput, "records"> & { readonly input: CartogramInput }): AnyCollection {
  const parsed = typeof input === "string" ? parse(input) : input;
  if (isCollection(parsed)) return parsed;
  const records = [parsed, fieldOf(parsed, "records"), fieldOf(parsed, "assignments")].find(
    Array.isArray,
  );
  if (!records) {
    throw new InputError(
      "cartogramGeoJSON must be a FeatureCollection, CSV text, an array of records or { records }.",
    );
  }
  const gridType = fieldOf(fieldOf(parsed, "meta"), "gridType") === "hex" ? "hex" : "rect";
  const gridOptions = { gridType, ...grid.gridOptions } as const;
  return createGridCartogramFeatureCollection({ ...grid, records, gridOptions });
}
