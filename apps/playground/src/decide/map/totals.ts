// The figures behind the maps of two plans.
import type { Measure } from "../../engine/protocol.js";
import type { Compared } from "../work/protocol.js";
import type { Level } from "./views.js";

/** A's and B's running totals of a measure in each area or place, and B's less A's. */
export function totalsBy(
  { sides, ground }: Pick<Compared, "sides" | "ground">,
  level: Level,
  { kind, name }: Pick<Measure, "kind" | "name">,
  step: number,
): [a: Float64Array, b: Float64Array, change: Float64Array] {
  const [a, b] = sides.map(({ events, area }) => {
    const totals = new Float64Array(level === "areas" ? ground.areas!.names.length : area.length);
    const values = events.outcomes.get(name);
    for (let event = 0; event < events.count; event++) {
      const at = level === "areas" ? area[events.row[event]] : events.row[event];
      if (at < 0 || events.step[event] > step) continue;
      totals[at] += kind === "events" ? 1 : values?.[event] || 0;
    }
    return totals;
  });
  // Sums of the same events in another order differ in their last bits, which must not show.
  const change = b.map((after, at) =>
    Math.abs(after - a[at]) <= 1e-11 * Math.abs(after) ? 0 : after - a[at],
  );
  return [a, b, change];
}

/**
 * The comparison's step for the slider's. The slider's end is the comparison's end, since A may run
 * on past B; and a month stands for its year, if years are compared.
 */
export function stepAmong(
  steps: readonly string[],
  sliders: readonly string[],
  at: number,
): number {
  const found = steps.findIndex(
    (step) => sliders[at] === step || sliders[at].startsWith(`${step}-`),
  );
  return found < 0 || at === sliders.length - 1 ? steps.length - 1 : found;
}
