import { InputError } from "@ism/core";
import { EntityScope } from "../expression/entity-scope.js";
import { Formulas } from "../expression/formula.js";
import type { ValueType } from "../expression/formula.js";
import { resolveParameters } from "../expression/parameters.js";
import type { ParameterChanges, Parameters } from "../expression/parameters.js";
import type { Model } from "../model/model.js";
import { compileChanges, compileIntervention } from "./intervention.js";
import type { InterventionPlan } from "./intervention.js";
import { compileLimit } from "./limit.js";
import type { LimitPlan } from "./limit.js";

/** A model's expressions as formulas, for one set of parameter values. */
export interface Plan {
  readonly model: Model;
  readonly parameters: Parameters;
  readonly scope: EntityScope;
  readonly limits: readonly LimitPlan[];
  readonly interventions: readonly InterventionPlan[];
  readonly warnings: Set<string>;
}

const formulasOf = new WeakMap<Model["entities"], Formulas>();

function checkFixed(model: Model, parameters: Parameters): void {
  for (const [name, value] of model.fixedParameters) {
    if (parameters.get(name) === value) continue;
    throw new InputError(
      `The parameter "${name}" chooses which rows are read, so it cannot change between runs. ` +
        "Load the scenario again with its new value.",
      { file: model.file.name },
    );
  }
}

function entityScope(model: Model, parameters: Parameters, warnings: Set<string>): EntityScope {
  const formulas = formulasOf.get(model.entities) ?? new Formulas(model.entities.count);
  formulasOf.set(model.entities, formulas);
  formulas.nextRun();

  const { interventions } = model.file.definition;
  const changing = new Map<string, ValueType>(
    interventions.flatMap(({ set = {} }) =>
      Object.keys(set).map((name) => [name, "blank"] as const),
    ),
  );
  const makeScope = () => new EntityScope(model, { parameters, warnings, formulas, changing });
  const scope = makeScope();
  // A column that starts empty takes the type of what it is set to, which only compiling shows.
  let retyped = false;
  for (const index of interventions.keys()) {
    for (const [name, { type }] of compileChanges(model, index, scope)) {
      if (scope.original(name).type !== "blank" || changing.get(name) !== "blank") continue;
      changing.set(name, type);
      retyped = true;
    }
  }
  return retyped ? makeScope() : scope;
}

/** Checks and compiles every expression. Nothing is evaluated yet. */
export function compilePlan(model: Model, set?: ParameterChanges): Plan {
  const { file } = model;
  const parameters = resolveParameters(file, model.set, set);
  checkFixed(model, parameters);
  const warnings = new Set(model.warnings);
  const scope = entityScope(model, parameters, warnings);
  const limits = file
    .entries(["limits"], file.definition.limits)
    .map(([name, limit]) => compileLimit(name, limit, { model, parameters, scope, warnings }));
  const interventions = model.interventions.map((_, index) =>
    compileIntervention(index, { model, scope, limits }),
  );
  return { model, parameters, scope, limits, interventions, warnings };
}
