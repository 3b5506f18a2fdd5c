import { InputError, unknownName } from "@ism/core";
import { KeyIndex } from "../model/keys.js";
import type { Model } from "../model/model.js";
import { compilePlan } from "../plan/plan.js";
import { finishRun } from "../run/run.js";
import type { RunOptions } from "../run/run.js";
import { Simulation } from "../run/simulation.js";
import type { Explanation, Turn } from "./explanation.js";
import { Watcher } from "./watcher.js";

/** Suggestions are sought among this many ids, so that a slip is answered quickly. */
const SUGGESTION_POOL = 100_000;

function findRow({ entities, file }: Model, id: string): number {
  for (let row = 0; row < entities.count; row++) if (entities.id(row) === id) return row;
  const ids = Array.from({ length: entities.count }, (_, row) => entities.id(row));
  const row = new KeyIndex(ids, file.definition.entities.file).find(id);
  if (row >= 0) return row;
  throw new InputError(unknownName("entity", id, ids.slice(0, SUGGESTION_POOL)), {
    file: file.name,
  });
}

/**
 * Runs a model and follows one entity through it: its values, its rank, and what refused it.
 * @example explain(model, "E01028513").turns.at(-1).refusedBy // ["substation", "money"]
 */
export function explain(model: Model, id: string | number, options: RunOptions = {}): Explanation {
  const row = findRow(model, String(id));
  const plan = compilePlan(model, options.set);
  const simulation = new Simulation(plan);
  const turns: Turn[] = [];
  const stages = simulation.stages.map((stage) => new Watcher(stage, plan, row, turns));
  simulation.run({ ...options, stages });
  const { reasons, summary } = finishRun(simulation);

  const interventions = model.interventions.map((name, i) => {
    const served = turns.filter((turn) => turn.intervention === name && turn.result === "served");
    const reason = reasons[i].names[reasons[i].codes[row]] ?? null;
    return [name, { steps: served.map((turn) => turn.step), reason }] as const;
  });
  return {
    id: model.entities.id(row),
    area: model.areas?.ids[model.entities.area![row]] ?? null,
    interventions: Object.fromEntries(interventions),
    turns,
    warnings: summary.warnings,
  };
}
