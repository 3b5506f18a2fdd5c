import type { ZoomingCamera } from "../glyphs/controller.js";
import { required } from "../required.js";
import type { MapLibre } from "./library.js";

export function cameraOf(given: MapLibre.Map): ZoomingCamera<MapLibre.Map> {
  const map = required(given, "map", "a MapLibre map");
  return {
    map,
    zoom: () => map.getZoom(),
    project: ([lon, lat]) => map.project([lon, Math.max(-90, Math.min(90, lat))]),
    afterZoom(listener) {
      map.on("zoomend", listener);
      return () => void map.off("zoomend", listener);
    },
  };
}
