import { InputError } from "../errors.js";
import { settled } from "../intervention/failure.js";
import type { SimulationResult } from "../intervention/types.js";
import { mergeInto } from "../values/copy.js";
import { entry, shown } from "../values/read.js";
import type { Fields } from "../values/read.js";
import { checkRunCount, countEvents, runTrial } from "./trial.js";
import type { TrialOptions } from "./trial.js";

export interface MonteCarloResult<Entity, State extends object, Summary> {
  runs: { id: string; seed: number; summary: Summary; raw?: SimulationResult<Entity, State> }[];
  /** Of each summary's `totalSelected` or, where it has none, the count of events. */
  aggregate: { runs: number; totalSelected: { min: number; max: number; mean: number } };
}

/** Repeats a run with the seeds 1, 2, 3 and so on. The seed is also in `state.__mcSeed`. */
export function runMonteCarloAnalysis<
  Entity extends object = Fields,
  State extends object = Fields,
  Summary = { totalSelected: number },
>(
  options: TrialOptions<Entity, State, Summary> & {
    readonly runs: number;
    /** Values for one run's state. `runIndex` counts from 0. */
    readonly sampleState?: (run: { runIndex: number; seed: number }) => object | undefined;
  },
): MonteCarloResult<Entity, State, Summary> {
  if (!(Number.isInteger(options.runs) && options.runs >= 0)) {
    throw new InputError(`"runs" is ${shown(options.runs)}. Give a whole number, zero or more.`);
  }
  checkRunCount(options.runs);
  const totals: number[] = [];
  const runs = Array.from({ length: options.runs }, (_, runIndex) => {
    const seed = runIndex + 1;
    const values = { ...settled(options.sampleState?.({ runIndex, seed })), __mcSeed: seed };
    const { result, report } = runTrial(options, {
      seed,
      setValues: (state) => mergeInto(state, values),
      summarise: ({ metrics }) => ({ totalSelected: countEvents(metrics) }),
    });
    const total = entry(report.summary, "totalSelected");
    totals.push(Number.isFinite(total) ? (total as number) : countEvents(result.metrics));
    return { id: `run-${seed}`, seed, ...report };
  });
  totals.sort((a, b) => a - b);
  const mean = totals.reduce((sum, total) => sum + total, 0) / (totals.length || 1);
  const totalSelected = { min: totals[0] ?? 0, max: totals.at(-1) ?? 0, mean };
  return { runs, aggregate: { runs: runs.length, totalSelected } };
}
