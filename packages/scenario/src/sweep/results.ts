import { columnFrom, counted, InputError, numberColumn, Table, takeColumn } from "@ism/core";
import type { Column } from "@ism/core";
import type { ParameterChanges } from "../expression/parameters.js";
import type { Model } from "../model/model.js";
import { areaColumn, coded, idColumn, stepColumn, tableOf } from "../results/tables.js";
import { runScenario } from "../run/run.js";
import { MAX_CROSSED_CELLS } from "./cells.js";
import { parametersOf } from "./design.js";
import type { Design } from "./design.js";
import { influences, mean, squares } from "./sensitivity.js";
import type { Influence } from "./sensitivity.js";
import { quantile } from "./sketch.js";
import type { Tally } from "./tally.js";

const QUANTILES = { min: 0, p5: 0.05, p25: 0.25, p50: 0.5, p75: 0.75, p95: 0.95, max: 1 };
const FAILURES_SHOWN = 10;

/** A total's quantiles, mean and standard deviation over the runs. */
export type Spread = Readonly<Record<keyof typeof QUANTILES | "mean" | "sd", number>>;

export interface FailedRun {
  /** From 1, as in the table of runs. */
  readonly run: number;
  readonly parameters: ParameterChanges;
  readonly error: string;
}

/** A sweep in figures. A scenario with no outcomes has `events` in their place. */
export interface SweepSummary {
  readonly runs: number;
  readonly seed: string;
  readonly parameters: string[];
  readonly totals: Record<string, Spread>;
  /** For each outcome, the parameter that matters most first. */
  readonly sensitivity: Record<string, Influence[]>;
  /** How many entities got some intervention in every run, in some, and in none. */
  readonly chosen: Readonly<Record<"always" | "sometimes" | "never", number>>;
  /** Failed runs count in no other figure. */
  readonly failures: FailedRun[];
  readonly warnings: string[];
}

export interface Sweep {
  readonly model: Model;
  readonly summary: SweepSummary;
  /** `run`, each parameter, each outcome's total. */
  readonly runs: Table;
  /** `outcome, area, step`, then quantiles. No area means all of them, and likewise no step. */
  readonly bands: Table;
  /** `outcome, parameter`, then the figures of an `Influence`. */
  readonly sensitivity: Table;
  /** For each entity, the share of runs that gave it any intervention, and that gave it each. */
  readonly shares: { readonly any: Float64Array; readonly each: readonly Float64Array[] };
}

function spreadOf(values: Float64Array): Spread {
  const sorted = values.toSorted();
  const quantiles = Object.entries(QUANTILES).map(([name, share]) => [
    name,
    quantile((rank) => sorted[rank], sorted.length, share),
  ]);
  const sd = Math.sqrt(squares(values) / Math.max(values.length - 1, 1));
  return { mean: mean(values), sd, ...Object.fromEntries(quantiles) };
}

function bandsTable(model: Model, { cells, sketches }: Tally, runs: number): Table {
  const shares = Object.values(QUANTILES);
  const columns = shares.map(() => new Float64Array(cells.count));
  sketches.forEach((sketch, cell) =>
    sketch?.quantiles(shares, runs).forEach((value, i) => (columns[i][cell] = value)),
  );
  const each = (value: (cell: number) => number) =>
    new Int32Array(cells.count).map((_, cell) => value(cell));
  const measures = each((cell) => Math.floor(cell / cells.perMeasure));
  const areas = each((cell) => cells.locate(cell).area);
  const steps = each((cell) => cells.locate(cell).step);
  return tableOf([
    ["outcome", coded(measures, cells.measures)],
    ["area", coded(areas, model.areas?.ids ?? [])],
    ["step", takeColumn(stepColumn(model), steps)],
    ...Object.keys(QUANTILES).map((name, i) => [name, numberColumn(columns[i])] as const),
  ]);
}

const describeFailure = ({ run, parameters, error }: FailedRun) =>
  `Run ${run} failed with ${Object.entries(parameters)
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`)
    .join(", ")}: ${error}`;

function* warningsOf(model: Model, design: Design, tally: Tally, failures: FailedRun[]) {
  yield* model.warnings;
  yield* design.warnings;
  // One whole run finds what only shows while running, such as keys that match no pot.
  const sample = tally.succeeded()[0];
  for (const warning of runScenario(model, { set: parametersOf(design, sample) }).summary
    .warnings) {
    if (!model.warnings.includes(warning)) yield `In run ${sample + 1}: ${warning}`;
  }
  for (const [text, runs] of tally.sortedWarnings()) yield `In ${counted(runs, "run")}, ${text}`;
  if (!tally.cells.crossed) {
    const most = MAX_CROSSED_CELLS.toLocaleString("en");
    yield `Areas × steps × outcomes is over ${most}, so bands are by area and by step, not both.`;
  }
  yield* failures.slice(0, FAILURES_SHOWN).map(describeFailure);
  if (failures.length === 0) return;
  yield `${counted(failures.length, "run")} of ${design.count} failed. The figures cover the rest.`;
}

/** The result of a tally that has all its runs. */
export function finishSweep(model: Model, design: Design, tally: Tally): Sweep {
  const { measures } = tally.cells;
  const succeeded = tally.succeeded();
  const failures = Array.from(tally.errors)
    .sort(([a], [b]) => a - b)
    .map(([run, error]) => ({ run: run + 1, parameters: parametersOf(design, run), error }));
  if (succeeded.length === 0) {
    throw new InputError(`Every run failed. ${describeFailure(failures[0])}`);
  }

  const byRun = <Value>(value: (run: number) => Value) =>
    Array.from({ length: design.count }, (_, run) => value(run));
  const byMeasure = <Value>(values: Value[]) =>
    Object.fromEntries(measures.map((name, i) => [name, values[i]]));
  const totals = measures.map((_, i) =>
    Float64Array.from(byRun((run) => tally.totals[run * measures.length + i])),
  );
  const sensitivity = byMeasure(influences(design, succeeded, totals));

  const { count } = model.entities;
  const sharesOf = (i: number) =>
    tally.chosen.subarray(i * count, (i + 1) * count).map((runs) => runs / succeeded.length);
  const any = sharesOf(model.interventions.length);
  const [always, never] = [1, 0].map((share) => any.filter((own) => own === share).length);

  return {
    model,
    summary: {
      runs: design.count,
      seed: design.settings.seed,
      parameters: design.factors.map((factor) => factor.name),
      totals: byMeasure(totals.map((all) => spreadOf(Float64Array.from(succeeded, (i) => all[i])))),
      sensitivity,
      chosen: { always, sometimes: count - always - never, never },
      failures,
      warnings: [...warningsOf(model, design, tally, failures)],
    },
    runs: tableOf([
      ["run", numberColumn(byRun((run) => run + 1))],
      ...design.factors.map((each): [string, Column] => [
        each.name,
        columnFrom(byRun((run) => each.valueIn(run))),
      ]),
      ...measures.map((name, i): [string, Column] => [name, numberColumn(totals[i])]),
    ]),
    bands: bandsTable(model, tally, succeeded.length),
    sensitivity: Table.fromRows(
      measures.flatMap((outcome) =>
        sensitivity[outcome].map(({ sobol, ...rest }) => ({ outcome, ...rest, ...sobol })),
      ),
    ),
    shares: { any, each: model.interventions.map((_, i) => sharesOf(i)) },
  };
}

/** One row for each entity: `id, area`, the `share` of runs that chose it, and that for each intervention. */
export function noRegretTable({ model, shares }: Sweep): Table {
  return tableOf([
    ["id", idColumn(model)],
    ["area", areaColumn(model)],
    ["share", numberColumn(shares.any)],
    ...model.interventions.map((name, i) => [name, numberColumn(shares.each[i])] as const),
  ]);
}
