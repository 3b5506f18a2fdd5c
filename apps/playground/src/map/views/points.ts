import { palettes } from "@ism/glyphmap";
import type { Events, Result } from "../../engine/protocol.js";
import { entityName } from "../../state/plan.js";
import type { Scene } from "../../state/view.js";
import { quantity } from "../../words.js";
import { classesFor, sampled, steadyScale } from "../classes.js";
import { mapColours } from "../palette.js";
import { shadedDots } from "./shaded.js";
import type { Shader } from "./shaded.js";
import type { Details, LegendItem, MapView } from "./view.js";

const MOST_EVENTS_LISTED = 8;

/** Each entity's total of an outcome, up to and including a step. */
function entityTotals(events: Events, outcome: string, entityCount: number, step: number) {
  const totals = new Float64Array(entityCount);
  const values = events.outcomes.get(outcome)!;
  for (let event = 0; event < events.count && events.step[event] <= step; event++) {
    totals[events.row[event]] += values[event] || 0;
  }
  return totals;
}

const scaleOf = steadyScale<Result>(
  ({ events, summary }, outcome) => entityTotals(events, outcome, summary.entities, Infinity),
  sampled,
);

const outcomeClasses = (scene: Scene) =>
  classesFor(scaleOf(scene, scene.measure.name), mapColours[scene.theme].points);

/** Interventions beyond the palette share its last colour. */
function interventionItems({ study, theme }: Scene): LegendItem[] {
  // The last of the palette is black, which the dark map would hide.
  const categories = palettes.categorical.slice(0, -1);
  const labels = study.interventions.map(({ label }) => label);
  if (labels.length > categories.length) labels.splice(categories.length - 1, Infinity, "Other");
  const items = labels.map((label, index) => ({ colour: categories[index], label }));
  return [{ colour: mapColours[theme].points.empty, label: "None" }, ...items];
}

const itemsOf = (scene: Scene) =>
  scene.measure.kind === "outcome" ? outcomeClasses(scene).items : interventionItems(scene);

/** Each entity's position in the legend. */
function classify(scene: Scene): Uint8Array {
  const { study, measure, step } = scene;
  const { events } = scene.result;
  const classes = new Uint8Array(study.entityCount);
  if (measure.kind === "outcome") {
    const { breaks } = scaleOf(scene, measure.name);
    const scale = outcomeClasses(scene);
    const totals = entityTotals(events, measure.name, study.entityCount, step);
    // The scale is asked once for each break, and once for each gap between them.
    const known: number[] = [];
    for (let row = 0; row < classes.length; row++) {
      const total = totals[row];
      if (total === 0) continue;
      let passed = 0;
      while (passed < breaks.length && breaks[passed] < total) passed++;
      const isBreak = passed < breaks.length && breaks[passed] === total;
      classes[row] = known[2 * passed + Number(isBreak)] ??= scale.indexOf(total);
    }
  } else {
    const last = interventionItems(scene).length - 1;
    for (let event = 0; event < events.count && events.step[event] <= step; event++) {
      classes[events.row[event]] = Math.min(events.intervention[event] + 1, last);
    }
  }
  return classes;
}

function historyOf({ study, result: { events }, measure, step }: Scene, row: number) {
  const rows: Details["rows"][number][] = [];
  const values = measure.kind === "outcome" ? events.outcomes.get(measure.name) : undefined;
  let total = 0;
  for (let event = 0; event < events.count && events.step[event] <= step; event++) {
    if (events.row[event] !== row) continue;
    const { label } = study.interventions[events.intervention[event]];
    rows.push([label, study.steps[events.step[event]]]);
    total += values?.[event] || 0;
  }
  if (rows.length === 0) return [[`Nothing by ${study.steps[step]}`, ""] as const];
  const earlier = rows.length - MOST_EVENTS_LISTED;
  if (earlier > 0) rows.splice(0, earlier, ["Earlier ones", quantity(earlier)]);
  if (values) rows.push([measure.label, quantity(total, measure.unit)]);
  return rows;
}

/** A dot for each entity, coloured by its total of an outcome or by what it had last. */
export const pointsView: MapView = {
  id: "points",
  label: "Places",
  suits: ({ points }) => points !== null,

  legend(scene) {
    const { study, step, measure } = scene;
    const what = measure.kind === "outcome" ? (measure.unit ?? "Total") : "The latest";
    return { caption: `${what}, by ${study.steps[step]}`, swatch: "point", items: itemsOf(scene) };
  },

  addTo(map, { points, areas }) {
    const shader: Shader = {
      shades: (scene) => ({ items: itemsOf(scene), classes: classify(scene) }),
      details: async (row, scene) => ({
        title: await entityName(row),
        rows: historyOf(scene, row),
      }),
    };
    return shadedDots(map, { points: points!, areas }, shader, { selects: true });
  },
};
