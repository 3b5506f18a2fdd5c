import { counted } from "@ism/core";
import { numberLabel } from "@ism/glyphmap";
import type { Comparison } from "@ism/scenario";
import type { MapOptions } from "./map-svg.js";
import { measureOf } from "./measure.js";
import type { Measure } from "./measure.js";
import { placesOf } from "./places.js";
import type { Places } from "./places.js";
import { seriesMapSvg } from "./series-map.js";
import { creditsOf, opening } from "./wording.js";

/** Sums of the same events in another order differ in their last bits, which must not show. */
const minus = (b: number, a: number) => (Math.abs(b - a) <= 1e-12 * Math.abs(a) ? 0 : b - a);

function measureSides({ a, b, steps, outcomes }: Comparison, places: Places, outcome?: string) {
  const placeOfArea = new Map(places.list.map(({ area }, place) => [area, place]));
  return [a, b].map(({ run, events, area }) => {
    const ofEntity = places.cell ? places.ofEntity : area.map((at) => placeOfArea.get(at) ?? -1);
    const model = { file: run.model.file, steps, outcomes };
    return measureOf({ model, events }, { ...places, ofEntity }, outcome);
  });
}

/**
 * B minus A as a glyph map: the change in each step for each area or, failing areas, each cell of
 * a grid. Blue is more in B and orange is less. `null` when nothing has a location.
 */
export function differenceMapSvg(
  comparison: Comparison,
  { outcome }: MapOptions = {},
): string | null {
  const places = placesOf(comparison);
  if (!places) return null;
  const [a, b] = measureSides(comparison, places, outcome);
  const totals = b.totals.map((total, place) => minus(total, a.totals[place]));
  const measure: Measure = {
    label: `Change in ${a.label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())}`,
    unit: a.unit ?? b.unit,
    byStep: b.byStep.map((steps, place) =>
      steps.map((value, i) => minus(value, a.byStep[place][i])),
    ),
    totals,
    events: totals.map((total) => Number(total !== 0)),
    total: minus(b.total, a.total),
    unplacedEvents: a.unplacedEvents + b.unplacedEvents,
  };

  const { names, entities } = comparison.summary;
  const [before, after, change] = [a.total, b.total, Math.abs(measure.total)].map((total) =>
    numberLabel(total, measure),
  );
  const verdict =
    measure.total === 0 ? "the same" : `${change} ${measure.total > 0 ? "more" : "less"}`;
  const [lost, earlier, later] = [entities.loses, entities.earlier, entities.later].map((count) =>
    count.toLocaleString("en"),
  );
  const models = [comparison.a.run.model, comparison.b.run.model];
  return seriesMapSvg(comparison, places, measure, {
    title: `${models[0].title}: what B changes`,
    subtitle:
      `A is ${names.a}, and B is ${names.b}. ` +
      `${opening(a.label)} in all: ${before} in A and ${after} in B, ${verdict}.`,
    blank: "No change in all",
    notes: [
      "Blue is more in B, and orange is less.",
      `Only B serves ${counted(entities.gains, "entity", "entities")}, and only A serves ${lost}. ` +
        `B serves ${earlier} earlier and ${later} later.`,
    ],
    credits: creditsOf(...models),
  });
}
