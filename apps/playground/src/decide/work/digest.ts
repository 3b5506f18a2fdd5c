// Cuts the library's results down to what the tab shows.
import { cellAt } from "@ism/core";
import type { Comparison, Population, Run, Sweep, TallyDifference } from "@ism/scenario";
import type { ParameterValue } from "../../engine/protocol.js";
import { describe, geographyOf, measuresOf } from "../../engine/study.js";
import { exactNumber } from "../../words.js";
import type { Band, Compared, Ground, Swept, Versions } from "./protocol.js";

const MOST_AREAS = 10;
const SAMPLE = 2000;

export function groundOf(population: Population): Ground {
  const { points, areas, bounds, entityCount } = geographyOf(population);
  const length = points ? Math.min(entityCount, SAMPLE) : 0;
  const spots = new Set(
    Array.from({ length }, (_, row) => `${points!.lon[row]} ${points!.lat[row]}`),
  );
  const isStacked = spots.size < length / 2 || (areas?.entityCounts.every((n) => n <= 1) ?? false);
  return { points, areas, bounds, isStacked };
}

export function comparedOf({ a, b, outcomes, summary }: Comparison): Omit<Compared, "ground"> {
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
  const sides = [a, b].map(({ events, area }) => ({ events, area }));
  return { sides, steps: steps.map(({ step }) => String(step)), measures, entities, warnings };
}

function written(value: ParameterValue | undefined): string {
  if (typeof value === "number") return exactNumber(value);
  if (typeof value !== "object") return value ?? "none";
  return Object.entries(value)
    .map(([year, number]) => `${exactNumber(number)} in ${year}`)
    .join(", ");
}

/** Null if there is none. Of two paths over the same years, only the years that differ are told. */
export function changeInWords(before?: ParameterValue, after?: ParameterValue): string | null {
  const [from, to] = [before, after].map(written);
  if (from === to) return null;
  const arePaths = typeof before === "object" && typeof after === "object";
  if (!arePaths || Object.keys(before).join() !== Object.keys(after).join())
    return `${from} → ${to}`;
  return Object.keys(before)
    .flatMap((year) => {
      const change = changeInWords(before[year], after[year]);
      return change === null ? [] : `${change} in ${year}`;
    })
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
    const change = changeInWords(a.parameters.get(name), b.parameters.get(name));
    return change === null ? [] : [{ label, change }];
  });
  const parts = (Object.keys(PARTS) as (keyof typeof PARTS)[]).filter((key) => {
    const [before, after] = [a, b].map(({ model }) => JSON.stringify(model.file.definition[key]));
    return before !== after;
  });
  return [...values, ...parts.map((key) => ({ label: PARTS[key], change: "edited" }))];
}

export function sweptOf({ model, summary, bands, shares }: Sweep): Swept {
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
  const { runs, warnings } = summary;
  const failed = summary.failures.length;
  const { interventions, entities } = model;
  const mapped = { ground: groundOf(model), area: entities.area, shares };
  return { runs, failed, warnings, steps, measures, interventions, ...mapped };
}
