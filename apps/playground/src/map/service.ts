// What the map needs from the worker only now and then.
import type { Points } from "@ism/geo";
import type { ServiceContext } from "../engine/engine.js";

/** A limit whose pots have places, such as substations. */
export interface LocatedLimit {
  readonly name: string;
  readonly ids: readonly string[];
  readonly points: Points;
}

/** Each entity's area, or -1. */
export const entityAreas = ({ model }: ServiceContext): Int32Array | null => model.entities.area;

export const locatedLimits = ({ model }: ServiceContext): LocatedLimit[] =>
  [...model.potSources].flatMap(([name, { ids, points }]) =>
    points?.lon.some((lon, pot) => !Number.isNaN(lon + points.lat[pot]))
      ? [{ name, ids, points }]
      : [],
  );
