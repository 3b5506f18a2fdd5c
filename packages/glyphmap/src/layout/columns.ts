import { InputError } from "@ism/core";
import { readChannel, readPositions, toNumbers, type Channel } from "./channel.js";
import type { LayoutOptions } from "./options.js";
import { scaleFor } from "./scale.js";

/** The channels, with an entry for each value. NaN marks a missing number. */
export interface Columns {
  /** Entries to a row: more than one for a wide table. */
  readonly perRow: number;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly keys: unknown[] | undefined;
  readonly series: unknown[] | undefined;
  /** The positions as they were given, for messages. */
  readonly given: unknown[] | undefined;
  /** The positions after `xScale`. */
  readonly at: Float64Array;
  readonly xAxis: { readonly dates?: boolean; readonly levels?: readonly string[] };
  readonly high: Float64Array;
  readonly low: Float64Array | undefined;
  readonly middle: Float64Array | undefined;
}

function checkVariables<Row>(options: LayoutOptions<Row>) {
  if (!Array.isArray(options.variables) || options.variables.length === 0) {
    throw new InputError('The option "variables" must be a list of column names.');
  }
  const rival = (["xMinor", "levels", "high", "low", "middle"] as const).find(
    (name) => options[name],
  );
  if (rival) throw new InputError(`Set either "variables" or "${rival}", not both.`);
}

export function readColumns<Row>(rows: readonly Row[], options: LayoutOptions<Row>): Columns {
  if (!Array.isArray(rows)) throw new InputError("The rows must be an array of objects.");
  const { variables, xScale = "identity" } = options;
  if (variables) checkVariables(options);
  const perRow = variables?.length ?? 1;
  const length = rows.length * perRow;
  const spread = (value: (row: number, variable: number) => unknown) =>
    Array.from({ length }, (_, i) => value(Math.floor(i / perRow), i % perRow));
  const read = (
    name: "xMajor" | "yMajor" | "key" | "series" | "xMinor" | "high" | "low" | "middle",
  ) => {
    const column = readChannel<Row>(rows, options[name] as Channel<Row>, name);
    return variables ? spread((row) => column[row]) : column;
  };
  const optional = (name: Parameters<typeof read>[0]) =>
    options[name] === undefined ? undefined : read(name);

  const wide = variables?.map((name) => readChannel<Row>(rows, name, "variables"));
  const given = variables ? spread((_, variable) => variables[variable]) : optional("xMinor");
  const high = wide ? spread((row, variable) => wide[variable][row]) : optional("high");
  const [low, middle] = [optional("low"), optional("middle")];
  const { at, ...xAxis } = given
    ? readPositions(given, variables ?? options.levels)
    : { at: new Float64Array(length), levels: [] };
  return {
    perRow,
    xs: toNumbers(read("xMajor")),
    ys: toNumbers(read("yMajor")),
    keys: optional("key"),
    series: optional("series"),
    given,
    at: xScale === "identity" ? at : at.map(scaleFor(xScale, () => [...at], "xScale")),
    xAxis: xScale === "identity" ? xAxis : {},
    high: high ? toNumbers(high) : new Float64Array(length).fill(1),
    low: low && toNumbers(low),
    middle: middle && toNumbers(middle),
  };
}
