import { InputError } from "@ism/core";
import { deviation, mean } from "d3-array";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { Columns, finiteRows, type Data } from "../state/columns.js";
import { checkChoice, type Numbers } from "../state/kinds.js";
import { extent } from "../state/vectors.js";

/** z-scores, by the sample standard deviation. Whatever is constant becomes 0. */
export function standardised(values: Float64Array): Float64Array {
  const finite = values.filter(Number.isFinite);
  const [centre, spread] = [mean(finite) ?? 0, deviation(finite) || 1];
  return values.map((value) => (value - centre) / spread);
}

/** The columns with every row that has a gap in any of them blanked in all. */
export function completeRows(columns: readonly Float64Array[]): readonly Float64Array[] {
  const kept = finiteRows(columns);
  if (!kept) return columns;
  return columns.map((column) => {
    const blanked = new Float64Array(column.length).fill(NaN);
    for (const row of kept) blanked[row] = column[row];
    return blanked;
  });
}

/**
 * Brings columns to a common scale, keeping their names. `"box"` gives (value − midrange) ÷ range;
 * `"sphere"` gives the left singular vectors of three standardised columns.
 */
export function scale3D<K extends string>(
  data: Readonly<Record<K, Numbers>>,
  method?: "box" | "sphere",
): Record<K, Float64Array>;
export function scale3D(data: Data, method?: "box" | "sphere"): Record<string, Float64Array>;
export function scale3D(
  data: Data,
  method: "box" | "sphere" = "box",
): Record<string, Float64Array> {
  const { names, columns } = Columns.from(data);
  if (checkChoice("method", method, ["box", "sphere"]) === "box") {
    const boxed = columns.map((column) => {
      const [min, max] = extent(column);
      return column.map((value) => (value - (min + max) / 2) / (max - min || 1));
    });
    return new Columns(names, boxed).toRecord();
  }
  if (names.length !== 3)
    throw new InputError(`"sphere" needs three columns, not ${names.length}.`);
  const scores = completeRows(columns).map(standardised);
  const rows = [...scores[0].keys()].filter((row) => !Number.isNaN(scores[0][row]));
  if (rows.length < 3) return new Columns(names, scores).toRecord();
  const svd = new SingularValueDecomposition(
    new Matrix(rows.map((row) => scores.map((column) => column[row]))),
  );
  const { leftSingularVectors: vectors, rank } = svd;
  scores.forEach((column, j) =>
    rows.forEach((row, i) => (column[row] = j < rank ? vectors.get(i, j) : 0)),
  );
  return new Columns(names, scores).toRecord();
}
