import { InputError } from "@ism/core";
import { parseCSV } from "./csv.js";
import { isCollection } from "./features.js";
import type { AnyCollection } from "./features.js";
import { createGridCartogramFeatureCollection } from "./grid.js";
import type { GridInput } from "./grid-options.js";
import { fieldOf } from "./values.js";

/** GeoJSON, CSV or JSON text, grid records, or what gridmapper's `allocate` returns. */
export type CartogramInput =
  | AnyCollection
  | string
  | readonly object[]
  | { readonly records: readonly object[] }
  | { readonly assignments: readonly object[]; readonly meta?: { readonly gridType?: string } };

/** Blanks any title above the line that names the column of rows, so that line numbers hold. */
function fromHeader(text: string, rowField: string | undefined): string {
  const wanted = (rowField ? [rowField] : ["row", "gridY"]).map((name) => name.toLowerCase());
  const lines = text.split(/\r\n?|\n/);
  const header = lines.findIndex((line) =>
    line
      .split(/[,;|\t]/)
      .some((cell) => wanted.includes(cell.replaceAll('"', "").trim().toLowerCase())),
  );
  // An odd number of quotes above it would put that line inside a field.
  const above = lines.slice(0, Math.max(header, 0)).join("");
  if (above.split('"').length % 2 === 0) return text;
  return lines.map((line, i) => (i < header && !/^\uFEFF?sep=/i.test(line) ? "" : line)).join("\n");
}

function parse(text: string, rowField: string | undefined): unknown {
  if (text.includes("\0")) {
    throw new InputError("The cartogram is UTF-16 that was read as UTF-8. Save it as UTF-8.");
  }
  // A comment or a code fence before JSON gets JSON's error, which says more than the grid's.
  if (!/^\s*(?:(?:\/\/|```).*\s+)?[[{]/.test(text))
    return parseCSV(fromHeader(text, rowField), { delimiter: "" });
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    const problem = `The cartogram starts as JSON but is not: ${(cause as Error).message.replaceAll(/\s+/g, " ")}`;
    throw new InputError(problem, {}, { cause });
  }
}

/** Any kind of cartogram input as GeoJSON. A FeatureCollection is returned as it is. */
export function normalizeCartogramInput({
  input,
  ...grid
}: Omit<GridInput, "records"> & { readonly input: CartogramInput }): AnyCollection {
  const parsed = typeof input === "string" ? parse(input, grid.gridOptions?.rowField) : input;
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
