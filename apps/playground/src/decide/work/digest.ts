// Cuts the library's results down to what the tab shows.
import { cellAt } from "@ism/core";
import type { Comparison, Run, Sweep, TallyDifference } from "@ism/scenario";
import type { ParameterValue } from "../../engine/protocol.js";
import { describe, measuresOf } from "../../engine/study.js";
import { exactNumber } from "../../words.js";
import type { Band, Compared, Swept, Versions } from "./protocol.js";

const MOST_AREAS = 10;

export function comparedOf({ a, b, outcomes, summary }: Comparison): Compared {
  const known = [b, a].flatMap(({ run }) => measuresOf(run.model));
  const ids = [...outcomes.map((name) => `outcome:${name}`), "events"];
  const measures = ids.map((id) => {
    const measure = known.find((each) => each.id === id)!;
    const figure = ({ events, totals }: TallyDifference) =>
      measure.kind === "events" ? events : totals[measure.name];
    const byArea = summary.areas
      .map((area) => ({ name: area.name, ...figure(area) }))
      .filter(({ difference }) => difference !== 0)
      .sort((x, y) => Math.abs(y.difference) - Math.abs(x.difference))
      .slice(0, MOST_AREAS);
    return { ...measure, total: figure(summary), byStep: summary.steps.map(figure), byArea };
  });
  const { steps, entities, warnings } = summary;
  return { steps: steps.map(({ step }) => String(step)), measures, entities, warnings };
}

function written(value: ParameterValue | undefined): string {
  if (typeof value === "number") return exactNumber(value);
  if (typeof value !== "object") return value ?? "none";
  return Object.entries(value)
    .map(([year, number]) => `${exactNumber(number)} in ${year}`)
    .join(", ");
}

/** The parts of a scenario file, other than its parameters, that can change a result. */
const PARTS = {
  entities: "Places",
  areas: "Areas",
  columns: "Formulas",
  time: "Years",
  limits: "Limits",
  interventions: "Interventions",
  seed: "Random seed",
} as const;

export function editsBetween(a: Run, b: Run): Versions["edits"] {
  const parameters = [a, b].flatMap(({ model }) => describe(model).parameters);
  const labels = new Map(parameters.map(({ name, label }) => [name, label]));
  const values = Array.from(labels).flatMap(([name, label]) => {
    const [before, after] = [a, b].map((run) => written(run.parameters.get(name)));
    return before === after ? [] : [{ label, change: `${before} → ${after}` }];
  });
  const parts = (Object.keys(PARTS) as (keyof typeof PARTS)[]).filter((key) => {
    const [before, after] = [a, b].map(({ model }) => JSON.stringify(model.file.definition[key]));
    return before !== after;
  });
  return [...values, ...parts.map((key) => ({ label: PARTS[key], change: "edited" }))];
}

export function sweptOf({ model, summary, bands }: Sweep): Swept {
  const { steps, parameters, measures: all } = describe(model);
  const cell = (column: string, row: number) => cellAt(bands.column(column), row);
  const overall = Array.from({ length: bands.rowCount }, (_, row) => row).filter(
    (row) => cell("area", row) === null && cell("step", row) !== null,
  );
  const bandAt = (row: number) =>
    Object.fromEntries(["p5", "p25", "p50", "p75", "p95"].map((p) => [p, cell(p, row)])) as Band;
  const measures = all
    .filter(({ kind }) => kind === (model.outcomes.length > 0 ? "outcome" : "events"))
    .map((measure) => ({
      ...measure,
      total: summary.totals[measure.name],
      byStep: overall.filter((row) => cell("outcome", row) === measure.name).map(bandAt),
      causes: summary.sensitivity[measure.name].flatMap(({ parameter, explains: share }) =>
        share === null
          ? []
          : [{ label: parameters.find(({ name }) => name === parameter)!.label, share }],
      ),
    }));
  const { runs, chosen, warnings } = summary;
  const failed = summary.failures.length;
  return { runs, failed, chosen, warnings, steps, measures, interventions: model.interventions };
}
