import type { Run } from "@ism/scenario";
import { measureOf } from "./measure.js";
import { placesOf } from "./places.js";
import { seriesMapSvg } from "./series-map.js";
import { creditsOf, subtitleOf } from "./wording.js";

export interface MapOptions {
  /** Default: the scenario's first outcome, or the number of interventions if it has none. */
  readonly outcome?: string;
}

/**
 * A run's result as a glyph map with title, legend and credits: a time series for each area or,
 * failing areas, for each cell of a grid. `null` when nothing has a location.
 */
export function mapSvg(run: Run, { outcome }: MapOptions = {}): string | null {
  const { model } = run;
  const places = placesOf(model);
  if (!places) return null;
  const measure = measureOf(run, places, outcome);
  const allZero = measure.events.some((count) => count > 0) && !measure.totals.some(Boolean);
  return seriesMapSvg(model, places, measure, {
    title: model.title,
    subtitle: subtitleOf(run, measure),
    blank: allZero ? "Zero" : "No interventions",
    credits: creditsOf(model),
  });
}
