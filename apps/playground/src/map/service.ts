// What the map needs from the worker only now and then.
import { limitHistory } from "@ism/scenario";
import type { ServiceContext } from "../engine/engine.js";
import { placeLimit } from "./limits/place.js";
import type { PlacedLimit } from "./limits/place.js";

/** Each entity's area, or -1. */
export const entityAreas = ({ model }: ServiceContext): Int32Array | null => model.entities.area;

export const limits = ({ model }: ServiceContext): PlacedLimit[] =>
  Array.from(limitHistory(model), ([name, history]) => placeLimit(model, name, history));
