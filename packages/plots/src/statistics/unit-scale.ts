import { extent } from "../state/vectors.js";

/** Whether 0 to 1 spans each column, each row or the whole table, or values are left alone. */
export type Scaling = "variable" | "observation" | "data" | "none";

/** Columns brought to 0–1. Whatever is constant becomes 0. */
export function unitScaled(
  columns: readonly Float64Array[],
  scaling: Scaling,
): readonly Float64Array[] {
  if (scaling === "none" || columns.length === 0) return columns;
  const share = (value: number, [min, max]: readonly number[]) =>
    max > min ? (value - min) / (max - min) : value - value;
  if (scaling === "observation") {
    const ranges = Array.from(columns[0], (_, row) => extent(columns.map((column) => column[row])));
    return columns.map((column) => column.map((value, row) => share(value, ranges[row])));
  }
  const own = columns.map((column) => extent(column));
  const ranges = scaling === "data" ? own.map(() => extent(own.flat())) : own;
  return columns.map((column, i) => column.map((value) => share(value, ranges[i])));
}
