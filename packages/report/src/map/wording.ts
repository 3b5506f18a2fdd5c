import { counted } from "@ism/core";
import { numberLabel } from "@ism/glyphmap";
import type { Model, Run } from "@ism/scenario";
import type { Measure } from "./measure.js";

/** Capitalises a name that is all in lower case; others, such as "kWh", stay as they are. */
export const opening = (label: string) =>
  /\p{Lu}/u.test(label) ? label : label.replace(/^./u, (first) => first.toUpperCase());

/** The unit is never broken across lines. */
export const withUnit = ({ label, unit }: Measure, what: string): string =>
  `${opening(label)}${what}${unit ? ` (${unit.replaceAll(" ", "\u00A0")})` : ""}`;

export function stepNoun({ steps: [first] }: Pick<Model, "steps">): string {
  if (first.year === null) return "step";
  return /^\d+$/.test(String(first.label)) ? "year" : "month";
}

export function subtitleOf({ model, events }: Run, measure: Measure): string {
  const [first, last] = [model.steps[0].label, model.steps.at(-1)!.label];
  const period = model.steps.length > 1 ? `${first} to ${last}` : String(first);
  if (events.count === 0) return `No interventions took place, ${period}.`;
  const done = `${counted(events.count, "intervention")}, ${period}.`;
  if (model.outcomes.length === 0) return done;
  return `${done} ${opening(measure.label)} in all: ${numberLabel(measure.total, measure)}.`;
}

/** Says what the glyphs leave out, so that the map and its totals cannot silently disagree. */
export function unplacedNotes(measure: Measure, gridded: boolean): string[] {
  if (measure.unplacedEvents === 0) return [];
  const why = gridded ? "with no location, or far from the rest" : "in no mapped area";
  return [`Not shown: ${counted(measure.unplacedEvents, "intervention")} ${why}.`];
}

/** The data credits of each scenario, once, and the program's. */
export const creditsOf = (...models: Model[]): string[] => [
  ...new Set(models.flatMap(({ file }) => file.definition.credits ?? [])),
  "Made with ISM",
];

export function legendCaption(name: string, gridded: boolean, shared: boolean): string {
  if (gridded) return `The cell at ${name}. Every cell’s chart has these axes.`;
  const example = /^\d+$/.test(name) ? `Area ${name}` : name;
  return shared
    ? `${example}. Every area’s chart has these axes.`
    : `${example}. Each area’s chart is scaled to its own peak: compare timing by shape, and amounts by colour.`;
}
