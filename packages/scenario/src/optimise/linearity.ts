import type { Formula } from "../expression/formula.js";
import type { Path } from "../file/document.js";
import type { InterventionPlan } from "../plan/intervention.js";
import type { Plan } from "../plan/plan.js";

/** Whether an entity can have it only once. */
export const isOnce = (each: InterventionPlan): boolean =>
  each.lifetime > each.lastStep - each.firstStep || each.excludes.includes(each.index);

/** Whether an entity can have had `earlier` by the time that it gets `later`. */
function canPrecede(earlier: InterventionPlan, later: InterventionPlan): boolean {
  if (earlier === later) return !isOnce(later);
  if (later.excludes.includes(earlier.index)) return false;
  return earlier.firstStep < later.lastStep + Number(earlier.index < later.index);
}

function statesRead(root: Formula): NonNullable<Formula["state"]>[] {
  const parts = new Set([root]);
  for (const part of parts) for (const input of part.inputs) parts.add(input);
  return [...parts].flatMap((part) => part.state ?? []);
}

/** The formulas that decide what a choice costs and gives. The priority is not among them. */
function* partsOf(
  { index, name, filter, uses, outcomes }: InterventionPlan,
  wanted: readonly string[],
): Generator<[Formula, Path, string]> {
  const at = ["interventions", index];
  yield [filter, [...at, "filter"], `The filter of "${name}"`];
  for (const { limit, amount } of uses) {
    yield [amount, [...at, "uses", limit.name], `What "${name}" uses of "${limit.name}"`];
    yield [limit.pot, ["limits", limit.name, "by"], `The pot of "${limit.name}" for "${name}"`];
  }
  for (const [outcome, formula] of outcomes) {
    if (!wanted.includes(outcome)) continue;
    yield [formula, [...at, "outcomes", outcome], `The outcome "${outcome}" of "${name}"`];
  }
}

/** Why reading `state` makes a choice of `reader` depend on other choices, if it does. */
function dependence(
  state: NonNullable<Formula["state"]>,
  reader: InterventionPlan,
  all: readonly InterventionPlan[],
): [cause: string, remedy: string] | undefined {
  const source = all.find((each) =>
    "had" in state
      ? each.index === state.had && canPrecede(each, reader) && !reader.requires.includes(state.had)
      : each.changes.has(state.column) && canPrecede(each, reader),
  );
  if (!source) return undefined;
  const cause =
    "had" in state
      ? `has("${source.name}")`
      : `"${state.column}", which "${source.name}" changes with "set"`;
  if (source === reader) {
    return [
      `${cause}, and its "lifetime" lets it happen again`,
      'Remove the "lifetime", or make the replacement an intervention that "requires" this one.',
    ];
  }
  return "had" in state
    ? [cause, 'Say it with "requires" or "excludes".']
    : [cause, 'Remove the "set", and write the changed value into the formula.'];
}

/** Throws, naming the formula, unless every choice's uses and `outcomes` are known in advance. */
export function checkLinear({ model, interventions }: Plan, outcomes: readonly string[]): void {
  for (const reader of interventions) {
    for (const [formula, path, subject] of partsOf(reader, outcomes)) {
      for (const state of statesRead(formula)) {
        const found = dependence(state, reader, interventions);
        if (!found) continue;
        throw model.file.error(
          path,
          `${subject} reads ${found[0]}. It then depends on earlier choices, so the problem is ` +
            `non-linear and cannot be optimised. ${found[1]}`,
        );
      }
    }
  }
}
