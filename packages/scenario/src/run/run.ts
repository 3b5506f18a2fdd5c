import type { ParameterChanges, Parameters } from "../expression/parameters.js";
import type { Model, Progress } from "../model/model.js";
import { compilePlan } from "../plan/plan.js";
import { reasonsOf } from "../results/reasons.js";
import type { Reasons } from "../results/reasons.js";
import { summarise } from "../results/summary.js";
import type { Summary } from "../results/summary.js";
import type { Events } from "./events.js";
import { Simulation } from "./simulation.js";

export interface RunOptions {
  /** New values for parameters, for this run alone. */
  readonly set?: ParameterChanges;
  /** Called after each step. To stop the run, throw from it. */
  onProgress?(progress: Progress): void;
}

export interface Run {
  readonly model: Model;
  /** The values that it ran with. */
  readonly parameters: Parameters;
  readonly summary: Summary;
  readonly events: Events;
  /** For each intervention, why each entity never got it. */
  readonly reasons: readonly Reasons[];
}

/** The result of a simulation that has run. */
export function finishRun(
  simulation: Simulation,
  reasons: readonly Reasons[] = simulation.stages.map(reasonsOf),
): Run {
  const { model, parameters } = simulation.plan;
  const events = simulation.log.toColumns(model.outcomes);
  return { model, parameters, summary: summarise(simulation, reasons), events, reasons };
}

/**
 * Runs a model. Later runs of it compute again only what their parameters touch.
 * @example runScenario(model, { set: { budget: 2e6 } }).summary.totals
 */
export function runScenario(model: Model, options: RunOptions = {}): Run {
  const simulation = new Simulation(compilePlan(model, options.set));
  simulation.run(options);
  return finishRun(simulation);
}
