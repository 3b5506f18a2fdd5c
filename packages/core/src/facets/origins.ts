import type { Metrics, SimulationEvent } from "../intervention/types.js";
import type { Fields } from "../values/read.js";
import { idOf, rowsOf } from "./facet.js";
import type { EntityId, FacetLike } from "./facet.js";

/** The entities behind a run's events, by position. Ids cannot say this, as they may repeat. */
export interface Origins {
  readonly facet: unknown;
  /** The steps' keys in order, which an object loses if they are numbers. */
  readonly steps: readonly string[];
  readonly rows: readonly (Fields | null | undefined)[];
  readonly geometries: readonly unknown[];
  readonly idAt: (position: number) => EntityId;
  readonly events: readonly SimulationEvent[];
  /** The position of each event's entity. */
  readonly positions: readonly number[];
}

export const recordedOrigins = new WeakMap<Metrics, Origins>();

/** What the run recorded or, for metrics from elsewhere, what the facet can tell. */
export function originsOf(metrics: Metrics, facet: FacetLike<object> | null | undefined): Origins {
  const recorded = recordedOrigins.get(metrics);
  if (recorded && recorded.facet === facet) return recorded;
  const rows = rowsOf(facet);
  return {
    facet,
    steps: recorded?.steps ?? [],
    rows,
    geometries: rows.map((row) => row?.geometry),
    idAt: (position) => idOf(rows[position]) ?? position,
    events: [],
    positions: [],
  };
}

/** Finds an event's entity, by id if the event was not recorded. -1 if there is none. */
export function eventLocator(origins: Origins): (event: SimulationEvent) => number {
  const recorded = new Map(origins.events.map((event, i) => [event, origins.positions[i]]));
  let byId: Map<string, number> | undefined;
  const indexIds = () =>
    new Map(origins.rows.map((_, at) => [String(origins.idAt(at)), at] as const).reverse());
  return (event) =>
    recorded.get(event) ?? (byId ??= indexIds()).get(String(event.entity ?? event.building)) ?? -1;
}
