// Cuts a scenario down to a part that can be optimised. The user's own file is not changed.
import type { Model, ScenarioDefinition } from "@ism/scenario";
import { quotedText } from "../../rules/edits/formula.js";

export interface Scope {
  /** How many of the first steps to plan. Default: all. */
  readonly steps?: number;
  /** The position of the one area to plan. Default: everywhere. */
  readonly area?: number;
}

/** The same scenario, in which nothing happens outside the scope. */
export function narrowed(model: Model, { steps: count, area }: Scope): ScenarioDefinition {
  const { definition } = model.file;
  const steps = model.steps.slice(0, count);
  const last = steps.at(-1)!.label;
  const isKept = (label: string | number) =>
    steps.some((step) => [step.label, step.year].map(String).includes(String(label)));
  const id = area === undefined ? undefined : quotedText(model.areas!.ids[area]);

  const interventions = definition.interventions.map((each) => {
    const { name, start, end, filter = true, outcomes = {} } = each;
    if (start !== undefined && !isKept(start)) {
      // It keeps only its names, which other rules and the aim may refer to.
      const none = Object.fromEntries(Object.keys(outcomes).map((outcome) => [outcome, 0]));
      return { name, start: last, filter: false, outcomes: none };
    }
    return {
      ...each,
      end: end !== undefined && isKept(end) ? end : undefined,
      filter: id === undefined ? filter : `area == ${id} and (${filter})`,
    };
  });
  const { time } = definition;
  return {
    ...definition,
    time: time.steps ? { steps: time.steps.slice(0, count) } : { ...time, end: last },
    interventions,
  };
}
