import { InputError, labelFor, unknownName } from "@ism/core";
import type { Events, Model } from "@ism/scenario";
import type { Places } from "./places.js";

/** What the map shows, added up by place and step. */
export interface Measure {
  readonly label: string;
  readonly unit: string | undefined;
  /** For each place, a value for each step. */
  readonly byStep: Float64Array[];
  readonly totals: number[];
  readonly events: number[];
  /** Over the whole run, with the events that have no place. */
  readonly total: number;
  readonly unplacedEvents: number;
}

interface Measured {
  readonly model: Pick<Model, "file" | "outcomes" | "steps">;
  readonly events: Events;
}

/** An outcome, by default the first; the number of events if the scenario has no outcomes. */
export function measureOf({ model, events }: Measured, places: Places, outcome?: string): Measure {
  if (outcome !== undefined && !model.outcomes.includes(outcome)) {
    throw new InputError(unknownName("outcome", outcome, model.outcomes));
  }
  const name = outcome ?? model.outcomes.at(0);
  const values = name === undefined ? undefined : events.outcomes.get(name);
  const byStep = places.list.map(() => new Float64Array(model.steps.length));
  const counts = places.list.map(() => 0);
  let [total, unplacedEvents] = [0, 0];
  for (let event = 0; event < events.count; event++) {
    const value = name === undefined ? 1 : values?.[event] || 0;
    const place = places.ofEntity[events.row[event]];
    total += value;
    if (place < 0) {
      unplacedEvents++;
      continue;
    }
    counts[place]++;
    byStep[place][events.step[event]] += value;
  }
  const display = name === undefined ? undefined : model.file.definition.display?.[name];
  return {
    label: display?.label ?? labelFor(name ?? "interventions"),
    unit: display?.unit,
    byStep,
    totals: byStep.map((steps) => steps.reduce((sum, value) => sum + value, 0)),
    events: counts,
    total,
    unplacedEvents,
  };
}
