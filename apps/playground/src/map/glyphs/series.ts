import type { Domain } from "@ism/glyphmap";
import type { Events, Measure } from "../../engine/protocol.js";

/** What each step adds, from running totals that come in runs of `steps`. */
export const additions = (totals: Float64Array, steps: number): Float64Array =>
  totals.map((total, i) => (i % steps === 0 ? total : total - totals[i - 1]));

/** From the least value to the greatest, and zero. With nothing but zeros, bars lie on the floor. */
export function domainWithZero(values: Iterable<number>): Domain {
  let [least, most] = [0, 0];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, least === most ? 1 : most];
}

/** How far a series gets from zero. */
export const reachOf = (values: Iterable<number>): number =>
  Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/**
 * A column for each step, of what it adds to each entity. For the share reached that is 100 at an
 * entity's first event, so that a mean over entities is a percentage.
 */
export function entityAdditions(
  events: Events,
  { kind, name }: Measure,
  entities: number,
  steps: number,
): Float64Array[] {
  const columns = Array.from({ length: steps }, () => new Float64Array(entities));
  const outcome = events.outcomes.get(name);
  const seen = new Uint8Array(entities);
  for (let event = 0; event < events.count; event++) {
    const row = events.row[event];
    const column = columns[events.step[event]];
    if (kind === "outcome") column[row] += outcome![event] || 0;
    else if (kind === "events") column[row]++;
    else if (!seen[row]) column[row] = 100;
    seen[row] = 1;
  }
  return columns;
}
