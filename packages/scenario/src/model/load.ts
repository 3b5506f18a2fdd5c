import { listSteps, unknownName } from "@ism/core";
import type { Step } from "@ism/core";
import { resolveParameters } from "../expression/parameters.js";
import type { ParameterChanges } from "../expression/parameters.js";
import type { ScenarioFile } from "../file/scenario-file.js";
import { compilePlan } from "../plan/plan.js";
import { loadData } from "./data.js";
import type { FileAccess } from "./loader.js";
import type { Model } from "./model.js";
import { checkLimit } from "./pots.js";

export interface LoadOptions extends FileAccess {
  /** New values for parameters, which hold for every run of the model. */
  readonly set?: ParameterChanges;
  /** An earlier model over the same, unchanged files. What an edit has not touched is taken from it. */
  readonly reuse?: Model;
}

function readSteps(file: ScenarioFile): Step[] {
  const { start, end, steps } = file.definition.time;
  return file.at(["time"], () => {
    if (steps && start === undefined && end === undefined) return listSteps({ steps });
    if (!steps && start !== undefined && end !== undefined) return listSteps({ start, end });
    throw file.error(["time"], 'Give "time" either "start" and "end", or a list of "steps".');
  });
}

/** The names of the interventions and of their outcomes. */
function readNames(file: ScenarioFile): Pick<Model, "interventions" | "outcomes"> {
  const { definition } = file;
  const interventions = new Set<string>();
  const outcomes = new Set<string>();
  definition.interventions.forEach(({ name, outcomes: own }, index) => {
    const path = ["interventions", index];
    if (interventions.has(name)) {
      throw file.error([...path, "name"], `Two interventions are named "${name}". Rename one.`);
    }
    interventions.add(name);
    for (const [outcome] of file.entries([...path, "outcomes"], own)) outcomes.add(outcome);
  });
  const shown = [...Object.keys(definition.parameters ?? {}), ...outcomes];
  const stray = Object.keys(definition.display ?? {}).find((name) => !shown.includes(name));
  if (stray !== undefined) {
    throw file.error(["display", stray], unknownName("parameter or outcome", stray, shown));
  }
  return { interventions: [...interventions], outcomes: [...outcomes] };
}

/**
 * Reads a scenario's data through `read`, joins it, and checks every expression against it.
 * @example await loadScenario(file, { read: (path) => readFile(join(folder, path)) })
 */
export async function loadScenario(file: ScenarioFile, options: LoadOptions): Promise<Model> {
  // What needs no data is checked first, so that a slip does not wait for a large file.
  const steps = readSteps(file);
  const names = readNames(file);
  for (const [name, limit] of Object.entries(file.definition.limits ?? {}))
    checkLimit(file, name, limit);
  const data = await loadData(file, resolveParameters(file, options.set), options, options.reuse);
  const title = file.definition.name ?? file.name;
  const model: Model = { title, file, steps, ...names, ...data, set: { ...options.set } };
  compilePlan(model);
  return model;
}
