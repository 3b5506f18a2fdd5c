import { runSteps } from "../engine/loop.js";
import { buildSimulatedDataFacet } from "../facets/simulated.js";
import type { SimulatedFacet } from "../facets/simulated.js";
import { Bookings } from "../gates/bookings.js";
import { createResources } from "./resources.js";
import { mergeSteps, stepsOf } from "./schedule.js";
import { CallbackStage } from "./stage.js";
import type { InterventionSettings, SimulationResult } from "./types.js";

export interface Part {
  readonly owner: { readonly name: string; entities: unknown };
  readonly settings: InterventionSettings;
}

/** Each intervention's last table of events, as a function that builds it when first asked. */
export const lastFacet = new WeakMap<object, () => SimulatedFacet | null>();

export function emptyResult(): SimulationResult {
  const entities: never[] = [];
  return { state: {}, metrics: {}, entities, buildings: entities, columns: new Set() };
}

/** Runs interventions on one timeline, with the same entities, state and ledgers. */
export function runTogether(
  parts: readonly Part[],
  entities: readonly unknown[] | null | undefined,
  stocks: Map<string, number>,
): SimulationResult[] {
  const steps = parts.map(({ settings }) => stepsOf(settings));
  const places = mergeSteps(steps);
  const shared = { resources: createResources(stocks), bookings: new Bookings() };
  const stages = parts.map((part, i) => {
    const stage = new CallbackStage({
      ...part,
      ...shared,
      steps: steps[i],
      places: places[i],
      entities,
    });
    if (stage.population.entities.length > 0) entities = stage.population.entities;
    return stage;
  });

  const state = stages.reduce((soFar, stage) => stage.start(soFar), {});
  for (const stage of stages) stage.ready(state);
  runSteps(stages, { stepCount: Math.max(...stages.map((stage) => stage.lastStep)) + 1 });

  return parts.map(({ owner, settings }, i) => {
    const result = stages[i].finish();
    let facet: SimulatedFacet | undefined;
    owner.entities = result.entities;
    lastFacet.set(
      owner,
      () =>
        (facet ??= buildSimulatedDataFacet<SimulatedFacet>(
          result.columns,
          settings.facet,
          result.metrics,
        )),
    );
    return result;
  });
}

/** The settings of the stage at `position`. Stages without a seed must not draw in step. */
export const seeded = (settings: InterventionSettings, position: number): InterventionSettings => ({
  ...settings,
  seed: settings.seed ?? `stage ${position}`,
});
