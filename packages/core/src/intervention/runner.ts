import { oneOf } from "../errors.js";
import type { Fields } from "../values/read.js";
import { SimulationError } from "./failure.js";
import type { Intervention } from "./intervention.js";
import { Population } from "./population.js";
import { stocksOf } from "./resources.js";
import type { SharedResources } from "./resources.js";
import { emptyResult, runTogether, seeded } from "./run.js";
import type { Part } from "./run.js";
import { hasSteps } from "./schedule.js";
import { currentSettings, DEFAULTS } from "./settings.js";
import type { SimulationResult } from "./types.js";

const MODES = ["sequential", "interleaved"] as const;

export interface RunnerOptions {
  /**
   * `"sequential"` (the default) runs all of one intervention's steps before the next begins, each
   * with its own state. `"interleaved"` goes step by step, with one state and so one set of ledgers.
   */
  readonly mode?: (typeof MODES)[number];
}

/** Stages without rows of their own take those of a stage that has rows but no steps. */
function lentEntities(parts: readonly Part[]): Fields[] | null {
  const hasRows = ({ settings }: Part) => settings.facet !== DEFAULTS.facet;
  const lender = parts.find(hasRows);
  const first = parts.find(({ settings }) => hasSteps(settings));
  if (!lender || !first || hasSteps(lender.settings) || hasRows(first)) return null;
  return new Population(lender.settings, null, (cause, phase, entity) => {
    throw new SimulationError(cause, { intervention: lender.owner.name, phase, entity });
  }).entities;
}

/** Runs several interventions on the same entities and resources. */
export class SimulationRunner<Entity extends object = Fields, State extends object = Fields> {
  interventions: Intervention<Entity, State>[];
  resources: SharedResources;
  options: RunnerOptions;

  constructor(
    interventions: readonly Intervention<Entity, State>[] = [],
    resources: SharedResources = {},
    options: RunnerOptions = {},
  ) {
    this.interventions = [...interventions];
    this.resources = resources;
    this.options = options;
  }

  add(intervention: Intervention<Entity, State>): this {
    this.interventions.push(intervention);
    return this;
  }

  /** A result for each intervention, in order. One without steps has an empty result. */
  run(options: RunnerOptions = {}): { name: string; result: SimulationResult<Entity, State> }[] {
    const mode = oneOf("mode", options.mode ?? this.options.mode ?? "sequential", MODES);
    const stocks = stocksOf(this.resources);
    const parts: Part[] = this.interventions.map((owner, position) => ({
      owner,
      settings: seeded(currentSettings(owner), position),
    }));
    const active = parts.filter(({ settings }) => hasSteps(settings));
    const groups = mode === "interleaved" && active[0] ? [active] : active.map((part) => [part]);

    const results = new Map<Part, SimulationResult>();
    let entities = lentEntities(parts);
    for (const group of groups) {
      runTogether(group, entities, stocks).forEach((result, i) => {
        results.set(group[i], result);
        if (result.entities.length > 0) entities = result.entities;
      });
    }
    return parts.map((part) => ({
      name: part.owner.name,
      result: (results.get(part) ?? emptyResult()) as SimulationResult<Entity, State>,
    }));
  }
}
