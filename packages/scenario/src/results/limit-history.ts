import { InputError } from "@ism/core";
import { isFixed } from "../expression/formula.js";
import { valuesOf } from "../expression/program.js";
import type { Model } from "../model/model.js";
import { compilePlan } from "../plan/plan.js";
import type { RunOptions } from "../run/run.js";
import { Simulation } from "../run/simulation.js";

/** Pots × steps over all limits. This many take 160 MB. */
const MOST_FIGURES = 10_000_000;

/** Every pot of one limit, at the end of every step. */
export interface LimitHistory {
  /** `null` for a limit that has one pot. */
  readonly ids: readonly (string | null)[];
  /**
   * For each step, by pot. An amount includes what was carried over. It is `NaN` if it had no value,
   * or if no entity had come to that pot yet.
   */
  readonly steps: readonly { readonly used: Float64Array; readonly amounts: Float64Array }[];
  /** Each entity's pot, or -1. `null` if there is one pot, or entities can move between pots. */
  readonly potOfEntity: Int32Array | null;
}

function padded(values: readonly number[], length: number, filler: number): Float64Array {
  const all = new Float64Array(length).fill(filler, values.length);
  all.set(values);
  return all;
}

/**
 * Runs a model, and records how full each pot was at each step: up to 10 million pots × steps.
 * @example limitHistory(model).get("substation").steps[0].used
 */
export function limitHistory(model: Model, options: RunOptions = {}): Map<string, LimitHistory> {
  const simulation = new Simulation(compilePlan(model, options.set));
  const { accounts, plan } = simulation;
  const records = accounts.map((): { used: number[]; amounts: number[] }[] => []);
  simulation.run({
    onProgress(progress) {
      const pots = accounts.reduce((sum, { limit }) => sum + limit.used.length, 0);
      if (pots * model.steps.length > MOST_FIGURES) {
        throw new InputError(
          `There are too many pots to follow through every step: at most ${MOST_FIGURES.toLocaleString("en")} pots × steps. Use fewer steps.`,
        );
      }
      accounts.forEach(({ limit: { used, amounts } }, i) =>
        records[i].push({ used: used.slice(), amounts: amounts.slice() }),
      );
      options.onProgress?.(progress);
    },
  });
  return new Map(
    accounts.map(({ plan: { name, ids, pot } }, i) => {
      const steps = records[i].map(({ used, amounts }) => ({
        used: padded(used, ids.length, 0),
        amounts: padded(amounts, ids.length, NaN),
      }));
      const pots = isFixed(pot) && pot.varies ? valuesOf(pot, plan.scope.formulas) : null;
      const potOfEntity = pots && new Int32Array(pots.map((at) => (at >= 0 ? at : -1)));
      return [name, { ids, steps, potOfEntity }];
    }),
  );
}
