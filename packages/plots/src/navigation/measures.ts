import { completeGraph } from "../graph/networks.js";
import { Columns, type Data } from "../state/columns.js";
import { checkChoice, type Numbers } from "../state/kinds.js";
import { scagnostics, SCAGNOSTICS, type Scagnostic } from "../statistics/scagnostics.js";

/** A table of numbers that describe variables, or pairs of them. */
export interface Measures {
  /** The variable or pair that each row is about. */
  readonly of: readonly (readonly string[])[];
  /** A column for each measure. */
  readonly values: Readonly<Record<string, Numbers>>;
  /** Works `values` out again from some rows of the data. */
  readonly recompute?: (rows: ArrayLike<number>) => Readonly<Record<string, Numbers>>;
}

function measuring(
  data: Data,
  arity: 1 | 2,
  names: readonly string[],
  measure: (columns: Float64Array[]) => number[],
): Measures {
  const table = Columns.from(data);
  const { from, to } = completeGraph(table.names);
  const of = arity === 1 ? table.names.map((name) => [name]) : from.map((name, i) => [name, to[i]]);
  const compute = (part: Columns) => {
    const results = of.map((variables) => {
      const columns = variables.map((name) => part.column(name));
      const complete = (_: number, row: number) =>
        columns.every((column) => Number.isFinite(column[row]));
      return measure(columns.map((column) => column.filter(complete)));
    });
    return Object.fromEntries(names.map((name, i) => [name, results.map((result) => result[i])]));
  };
  return { of, values: compute(table), recompute: (rows) => compute(table.take(rows)) };
}

/** Measures of each variable. Missing values are left out. */
export const measures1d = (
  data: Data,
  measures: Record<string, (x: Float64Array) => number>,
): Measures =>
  measuring(data, 1, Object.keys(measures), ([x]) =>
    Object.values(measures).map((measure) => measure(x)),
  );

/** Measures of each pair of variables. */
export const measures2d = (
  data: Data,
  measures: Record<string, (x: Float64Array, y: Float64Array) => number>,
): Measures =>
  measuring(data, 2, Object.keys(measures), ([x, y]) =>
    Object.values(measures).map((measure) => measure(x, y)),
  );

/** The scagnostics of each pair of variables; by default all nine. `"NotConvex"` is 1 − Convex, and so on. */
export function scagnostics2d(
  data: Data,
  names: readonly (Scagnostic | `Not${Scagnostic}`)[] = SCAGNOSTICS,
): Measures {
  for (const name of names)
    checkChoice<string>(
      "scagnostic",
      name,
      SCAGNOSTICS.flatMap((one) => [one, `Not${one}`]),
    );
  return measuring(data, 2, names, ([x, y]) => {
    const all = scagnostics(x, y);
    return names.map((name) =>
      name.startsWith("Not") ? 1 - all[name.slice(3) as Scagnostic] : all[name as Scagnostic],
    );
  });
}
