import { totalsByArea } from "@ism/scenario";
import type { Run } from "@ism/scenario";
import type { Measure, Result, Series } from "./protocol.js";
import { entitiesPerArea, measuresOf } from "./study.js";

/** Running totals along each run of `steps` values. */
function accumulate(values: ArrayLike<number>, steps: number): Float64Array {
  const totals = Float64Array.from(values);
  for (let i = 0; i < totals.length; i++) if (i % steps > 0) totals[i] += totals[i - 1];
  return totals;
}

/** The percentage of entities that have had anything. */
function reached({ model, events }: Run): Series {
  const { entities } = model;
  const steps = model.steps.length;
  const counts = entitiesPerArea(model);
  const overall = new Float64Array(steps);
  const byArea = new Float64Array(counts.length * steps);
  const seen = new Uint8Array(entities.count);
  for (let event = 0; event < events.count; event++) {
    const row = events.row[event];
    if (seen[row]) continue;
    seen[row] = 1;
    overall[events.step[event]]++;
    const area = entities.area?.[row] ?? -1;
    if (area >= 0) byArea[area * steps + events.step[event]]++;
  }
  const percent = (part: number, whole: number) => (whole > 0 ? (100 * part) / whole : 0);
  return {
    overall: accumulate(overall, steps).map((count) => percent(count, entities.count)),
    byArea: accumulate(byArea, steps).map((n, i) => percent(n, counts[Math.floor(i / steps)])),
  };
}

export function resultOf(run: Run): Result {
  const { model, summary, events } = run;
  const steps = model.steps.length;
  const areas = model.areas && totalsByArea(run);

  function seriesOf({ kind, name }: Measure): Series {
    if (kind === "reached") return reached(run);
    const counting = kind === "events";
    const overall = summary.steps.map((step) =>
      counting ? step.events : (step.totals[name] ?? 0),
    );
    const byArea = (counting ? areas?.events : areas?.outcomes.get(name)) ?? [];
    return { overall: accumulate(overall, steps), byArea: accumulate(byArea, steps) };
  }

  const series = new Map(measuresOf(model).map((measure) => [measure.id, seriesOf(measure)]));
  return { summary, events, series, reasons: run.reasons };
}
