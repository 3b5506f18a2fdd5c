import { clamp } from "@ism/core";
import type { ZoomingCamera } from "../glyphs/controller.js";
import { required } from "../required.js";
import type { MapLibre } from "./library.js";

export function cameraOf(given: MapLibre.Map): ZoomingCamera<MapLibre.Map> {
  const map = required(given, "map", "a MapLibre map");
  return {
    map,
    zoom: () => map.getZoom(),
    project: ([lon, lat]) => map.project([lon, clamp(lat, -90, 90)]),
    afterZoom(listener) {
      map.on("zoomend", listener);
      return () => void map.off("zoomend", listener);
    },
  };
}
