import type { ParameterChanges } from "../expression/parameters.js";
import type { Model } from "../model/model.js";
import { compilePlan } from "../plan/plan.js";
import { sum } from "../results/sum.js";
import { Simulation } from "../run/simulation.js";
import { Cells } from "./cells.js";

export const MAX_BATCH = 255;

/** Runs to make, each with its position in the sweep. */
export type Batch = readonly { readonly run: number; readonly set: ParameterChanges }[];

export interface RunRecord {
  readonly run: number;
  /** For each measure; none if the run failed. */
  readonly totals?: number[];
  readonly error?: string;
  readonly warnings: string[];
}

export interface BatchResult {
  readonly records: RunRecord[];
  /** Each run's cells, one run after another. */
  readonly cells: Float64Array<ArrayBuffer>;
  /** How many of the runs chose each entity: for each intervention in turn, then for any. */
  readonly chosen: Uint8Array<ArrayBuffer>;
  readonly milliseconds: number;
}

function areasOf(rows: Int32Array, area: Int32Array): Int32Array {
  const areas = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) areas[i] = area[rows[i]];
  return areas;
}

/** Adds each event's value, or 1 if there are no values, to the cells of its area. */
function addByArea(
  area: Int32Array,
  values: Float64Array | undefined,
  step: number,
  { steps, areas, crossed }: Cells,
  block: Float64Array,
): void {
  for (let i = 0; i < area.length; i++) {
    const at = area[i];
    if (at < 0) continue;
    const value = values ? values[i] || 0 : 1;
    block[steps + at] += value;
    if (crossed) block[steps + areas + at * steps + step] += value;
  }
}

/** Fills a run's cells, and gives its totals, which are summed as a summary's are. */
function addUp({ log, plan: { model } }: Simulation, cells: Cells, out: Float64Array): number[] {
  const { area } = model.entities;
  const areas = area && log.rounds.map(({ rows }) => areasOf(rows, area));
  return cells.measures.map((name, measure) => {
    const block = out.subarray(measure * cells.perMeasure);
    const byStep = model.steps.map((): number[] => []);
    for (const [round, { outcomes, rows, step }] of log.rounds.entries()) {
      const values = outcomes.get(name);
      if (!values && model.outcomes.length > 0) continue;
      byStep[step].push(values ? sum(values) : rows.length);
      if (areas) addByArea(areas[round], values, step, cells, block);
    }
    block.set(byStep.map(sum));
    return sum(byStep.flat());
  });
}

function countChosen({ frame: { lastHad } }: Simulation, count: number, chosen: Uint8Array): void {
  const any = lastHad.length * count;
  const seen = new Uint8Array(count);
  lastHad.forEach((steps, intervention) => {
    const start = intervention * count;
    for (let row = 0; row < count; row++) {
      // The sign bit says "never". A branch here would be mispredicted for every other row.
      const had = ~steps[row] >>> 31;
      chosen[start + row] += had;
      chosen[any + row] += had & ~seen[row];
      seen[row] |= had;
    }
  });
}

function hasMissing(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) return true;
  return false;
}

/** What a draw can break without an error, in words that are the same for every run. */
function gapsIn({ log, accounts }: Simulation): string[] {
  const gaps = new Set<string>();
  for (const { outcomes } of log.rounds) {
    for (const [name, values] of outcomes) {
      if (hasMissing(values)) gaps.add(`the outcome "${name}" is missing for some events.`);
    }
  }
  for (const { lacking, plan } of accounts) {
    if (lacking.size > 0) gaps.add(`an amount of "${plan.name}" has no value, and so refuses.`);
  }
  return [...gaps];
}

/** Makes at most `MAX_BATCH` runs. One that fails is recorded, and the rest go on. */
export function runBatch(model: Model, batch: Batch): BatchResult {
  const start = performance.now();
  const layout = new Cells(model);
  const { count } = model.entities;
  const cells = new Float64Array(batch.length * layout.count);
  const chosen = new Uint8Array((model.interventions.length + 1) * count);
  const records = batch.map(({ run, set }, i): RunRecord => {
    let simulation: Simulation;
    try {
      simulation = new Simulation(compilePlan(model, set));
      for (const stage of simulation.stages) stage.givesReasons = false;
      simulation.run();
    } catch (error) {
      return { run, error: error instanceof Error ? error.message : String(error), warnings: [] };
    }
    countChosen(simulation, count, chosen);
    const totals = addUp(simulation, layout, cells.subarray(i * layout.count));
    return { run, totals, warnings: gapsIn(simulation) };
  });
  return { records, cells, chosen, milliseconds: performance.now() - start };
}
