import type { StepLabel } from "@ism/core";
import type { LimitSummary } from "../run/account.js";
import type { Simulation } from "../run/simulation.js";
import { countReasons } from "./reasons.js";
import type { Reasons } from "./reasons.js";
import { sum } from "./sum.js";
import { runWarnings } from "./warnings.js";

/** A count of events, and the sum of each outcome over them. */
export interface Tally {
  readonly events: number;
  readonly totals: Record<string, number>;
}

/** A run in figures: what `summary.json` holds. */
export interface Summary extends Tally {
  readonly entities: number;
  readonly steps: (Tally & { readonly step: StepLabel })[];
  readonly interventions: Record<string, Tally & { readonly reasons: Record<string, number> }>;
  readonly limits: Record<string, LimitSummary>;
  readonly warnings: string[];
}

interface RoundTally {
  readonly events: number;
  readonly totals: ReadonlyMap<string, number>;
}

function tally(rounds: readonly RoundTally[], outcomes: Iterable<string>): Tally {
  const total = (name: string) => sum(rounds.map((round) => round.totals.get(name) ?? 0));
  return {
    events: sum(rounds.map((round) => round.events)),
    totals: Object.fromEntries(Array.from(outcomes, (name) => [name, total(name)])),
  };
}

export function summarise(simulation: Simulation, reasons: readonly Reasons[]): Summary {
  const { model, interventions } = simulation.plan;
  const byStep = model.steps.map((): RoundTally[] => []);
  const byIntervention = interventions.map((): RoundTally[] => []);
  for (const { step, intervention, rows, outcomes } of simulation.log.rounds) {
    const totals = new Map(Array.from(outcomes, ([name, values]) => [name, sum(values)]));
    byStep[step].push({ events: rows.length, totals });
    byIntervention[intervention].push({ events: rows.length, totals });
  }
  const all = tally(byStep.flat(), model.outcomes);
  return {
    entities: model.entities.count,
    ...all,
    steps: model.steps.map(({ label }, step) => ({
      step: label,
      ...tally(byStep[step], model.outcomes),
    })),
    interventions: Object.fromEntries(
      interventions.map(({ name, outcomes }, i) => [
        name,
        { ...tally(byIntervention[i], outcomes.keys()), reasons: countReasons(reasons[i]) },
      ]),
    ),
    limits: Object.fromEntries(
      simulation.accounts.map((account) => [account.plan.name, account.summary()]),
    ),
    warnings: [...simulation.plan.warnings, ...runWarnings(simulation, all)],
  };
}
