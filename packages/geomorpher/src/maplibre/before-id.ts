import { InputError, unknownName } from "@ism/core";
import type { MapLibre } from "./library.js";

/** MapLibre would only send an error event, and add no layer. */
export function checkBeforeId(map: MapLibre.Map, beforeId: string | undefined): void {
  if (beforeId === undefined || map.getLayer(beforeId)) return;
  throw new InputError(unknownName("beforeId", beforeId, map.getLayersOrder()));
}
