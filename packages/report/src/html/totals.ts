// What the plan adds up to: in all, by step and by area.
import { counted, labelFor } from "@ism/core";
import { categoryColour, numberLabel, palettes } from "@ism/glyphmap";
import type { Run } from "@ism/scenario";
import { stepNoun } from "../map/wording.js";
import { columnChart, legend } from "./chart.js";
import { markup } from "./markup.js";
import type { Content } from "./markup.js";
import { block, note, section, table, twoColumns } from "./parts.js";
import type { Periods } from "./periods.js";
import { clipped, displayOf, inFull, labelWithUnit } from "./words.js";

const MOST_OUTCOMES = 5;
const MOST_COLOURS = 7;
const MOST_AREAS = 20;

/** The number of events, then the first outcomes. */
function measuresOf({ model, events, summary }: Run) {
  const outcomes = model.outcomes.slice(0, MOST_OUTCOMES).map((name) => {
    const values = events.outcomes.get(name);
    return {
      label: labelWithUnit(model, name),
      total: summary.totals[name],
      of: (event: number) => values?.[event] || 0,
    };
  });
  return [{ label: "Interventions", total: summary.events, of: () => 1 }, ...outcomes];
}

/** For each measure, its sum in each of `count` groups of events. */
const addUp = (run: Run, count: number, groupOf: (event: number) => number) =>
  measuresOf(run).map(({ of }) => {
    const sums = new Float64Array(count);
    for (let event = 0; event < run.events.count; event++) sums[groupOf(event)] += of(event);
    return sums;
  });

function totalsTable(run: Run, heading: string, names: string[], sums: Float64Array[]) {
  const measures = measuresOf(run);
  return table(
    [heading, ...measures.map(({ label }) => label)],
    names.map((name, i) => [name, ...sums.map((column) => inFull(column[i]))]),
    ["Total", ...measures.map(({ total }) => inFull(total))],
  );
}

export function headline({ model, summary }: Run): Content {
  const figure = (label: string, value: number, unit?: string) => {
    const compact = !Number.isInteger(value) || Math.abs(value) >= 1e5;
    const [number, whole] = [{ compact }, { compact, unit }].map((as) => numberLabel(value, as));
    const after = whole.startsWith(number) && whole.slice(number.length);
    return markup`<div><dt>${label}</dt><dd>${after ? [number, markup`<small>${after}</small>`] : whole}</dd></div>\n`;
  };
  const outcomes = model.outcomes.map((name) => {
    const { label, unit } = displayOf(model, name);
    return figure(label, summary.totals[name], unit);
  });
  return markup`<dl class="headline">${figure("Interventions", summary.events)}${outcomes}</dl>\n`;
}

export function byStep(run: Run, periods: Periods): Content {
  const { model, events } = run;
  if (events.count === 0) return null;
  const keys = model.interventions
    .slice(0, MOST_COLOURS)
    .map((name, i) => ({ label: labelFor(name), colour: categoryColour(i) }));
  if (model.interventions.length > MOST_COLOURS)
    keys.push({ label: "All others", colour: palettes.missing });

  const count = periods.list.length;
  const periodOf = (event: number) => Math.floor(events.step[event] / periods.size);
  const stacked = addUp(
    run,
    keys.length * count,
    (event) => Math.min(events.intervention[event], MOST_COLOURS) * count + periodOf(event),
  );
  const charts = measuresOf(run).map(({ label }, m) => {
    const series = keys.map((key, k) => ({
      ...key,
      values: stacked[m].subarray(k * count, (k + 1) * count),
    }));
    return block(label, columnChart(label, periods, series));
  });
  const noun = stepNoun(model);
  const names = periods.list.map(({ label }) => label);
  return section(
    `${labelFor(noun)} by ${noun}`,
    periods.size > 1 &&
      note(`Each column and row adds up ${counted(periods.size, noun)}; the last may have fewer.`),
    model.outcomes.length > MOST_OUTCOMES &&
      note(`Charts and tables show the first ${MOST_OUTCOMES} outcomes.`),
    legend(keys),
    twoColumns(charts),
    totalsTable(run, labelFor(noun), names, addUp(run, count, periodOf)),
  );
}

export function byArea(run: Run): Content {
  const { areas, entities, outcomes } = run.model;
  const { area } = entities;
  const { row, count } = run.events;
  if (!areas || !area || count === 0) return null;
  // Position 0 is for entities in no area.
  const placeOf = (event: number) => area[row[event]] + 1;
  const sums = addUp(run, areas.names.length + 1, placeOf);
  const lead = Math.min(1, outcomes.length);
  const served = areas.names
    .map((_, i) => i + 1)
    .filter((place) => sums[0][place] > 0)
    .sort((a, b) => Math.abs(sums[lead][b]) - Math.abs(sums[lead][a]));
  const rest = served.slice(MOST_AREAS);
  const groups = [
    ...served.slice(0, MOST_AREAS).map((at) => ({ name: clipped(areas.names[at - 1]), at: [at] })),
    { name: counted(rest.length, "other area"), at: rest },
    { name: "In no area", at: sums[0][0] > 0 ? [0] : [] },
  ].filter(({ at }) => at.length > 0);
  return section(
    "Area by area",
    note(
      `Interventions took place in ${inFull(served.length)} of ${counted(areas.names.length, "area")}. Largest first, by: ${measuresOf(run)[lead].label}.`,
    ),
    totalsTable(
      run,
      "Area",
      groups.map(({ name }) => name),
      sums.map((column) =>
        Float64Array.from(groups, ({ at }) => at.reduce((sum, place) => sum + column[place], 0)),
      ),
    ),
  );
}
