import { InputError, unknownName } from "@ism/core";
import type { Step, StepLabel } from "@ism/core";
import type { EntityScope } from "../expression/entity-scope.js";
import type { Formula } from "../expression/formula.js";
import type { Model } from "../model/model.js";
import type { LimitPlan } from "./limit.js";

export interface Use {
  readonly limit: LimitPlan;
  readonly amount: Formula;
}

export interface InterventionPlan {
  readonly name: string;
  readonly index: number;
  readonly firstStep: number;
  readonly lastStep: number;
  /** In steps; `Infinity` is once only. */
  readonly lifetime: number;
  readonly requires: readonly number[];
  readonly excludes: readonly number[];
  readonly filter: Formula;
  readonly priority: Formula | undefined;
  readonly uses: readonly Use[];
  readonly outcomes: ReadonlyMap<string, Formula>;
  readonly changes: ReadonlyMap<string, Formula>;
}

/** The step that a label names. Among months, a year means its first or its last. */
function findStep(steps: readonly Step[], label: StepLabel, side: "start" | "end"): number {
  const names = (step: Step) => [step.label, step.year].some((n) => String(n) === String(label));
  const found = side === "start" ? steps.findIndex(names) : steps.findLastIndex(names);
  if (found >= 0) return found;
  const labels = steps.map((step) => String(step.label));
  throw new InputError(
    steps[0].year === null
      ? unknownName("step", String(label), labels)
      : `The ${side}, ${label}, is not a step of "time". Choose one from ${labels[0]} to ${labels.at(-1)}.`,
  );
}

/** The formulas of an intervention's `set`, by column. */
export function compileChanges(
  { file }: Model,
  index: number,
  scope: EntityScope,
): Map<string, Formula> {
  const path = ["interventions", index, "set"];
  const changes = new Map<string, Formula>();
  for (const [name, expression] of file.entries(path, file.definition.interventions[index].set)) {
    const at = [...path, name];
    const { type } = file.at(
      at,
      () => scope.original(name) && scope.lookUp({ name, quoted: true }),
    );
    try {
      changes.set(name, scope.compile(expression, at, type, `The column "${name}"`));
    } catch (error) {
      // YAML takes one pair of quotes for itself, so `tech: "heat pump"` arrives without any.
      const mayBeText =
        (type === "text" || type === "blank") && /^[\p{L}\d -]+$/u.test(String(expression));
      if (!(error instanceof InputError && mayBeText)) throw error;
      throw file.error(
        at,
        `${error.problem} To set text, use both kinds of quotes: '"${expression}"'.`,
      );
    }
  }
  return changes;
}

export function compileIntervention(
  index: number,
  { model, scope, limits }: { model: Model; scope: EntityScope; limits: readonly LimitPlan[] },
): InterventionPlan {
  const { file, steps } = model;
  const definition = file.definition.interventions[index];
  const { name, start, end, filter = true, priority, lifetime = Infinity } = definition;
  const at = (...keys: (string | number)[]) => ["interventions", index, ...keys];

  const firstStep =
    start === undefined ? 0 : file.at(at("start"), () => findStep(steps, start, "start"));
  const lastStep =
    end === undefined ? steps.length - 1 : file.at(at("end"), () => findStep(steps, end, "end"));
  if (lastStep < firstStep) {
    throw file.error(at("end"), `The end, ${end}, is before the start, ${start}. Swap them.`);
  }

  const others = (key: "requires" | "excludes") =>
    (definition[key] ?? []).map((other, i) =>
      file.at(at(key, i), () => scope.interventionIndex(other)),
    );
  const requires = others("requires");
  if (requires.includes(index)) {
    throw file.error(
      at("requires"),
      `"${name}" requires itself, so nobody could get it. Remove that.`,
    );
  }

  const uses = file.entries(at("uses"), definition.uses).map(([key, expression]) => {
    const limit = limits.find((each) => each.name === key);
    if (!limit)
      throw file.error(
        at("uses", key),
        unknownName(
          "limit",
          key,
          limits.map((each) => each.name),
        ),
      );
    return { limit, amount: scope.compile(expression, at("uses", key), "number", "A use") };
  });
  const outcomes = file
    .entries(at("outcomes"), definition.outcomes)
    .map(
      ([key, value]) =>
        [key, scope.compile(value, at("outcomes", key), "number", "An outcome")] as const,
    );

  return {
    name,
    index,
    firstStep,
    lastStep,
    lifetime,
    requires,
    excludes: others("excludes"),
    filter: scope.compile(filter, at("filter"), "boolean", "A filter"),
    priority: priority === undefined ? undefined : compilePriority(),
    uses,
    outcomes: new Map(outcomes),
    changes: compileChanges(model, index, scope),
  };

  /** Dates and truths have an order too: latest first, and true first. */
  function compilePriority(): Formula {
    const formula = scope.compile(priority!, at("priority"));
    return formula.type === "text"
      ? scope.compile(priority!, at("priority"), "number", "A priority")
      : formula;
  }
}
