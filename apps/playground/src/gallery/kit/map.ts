import { boundsOf } from "@ism/geo";
import type { FeatureCollection } from "geojson";
import { Map as MapLibre, NavigationControl, setWorkerUrl } from "maplibre-gl";
import "maplibre-gl/dist/maplibre-gl.css";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import type { Stage } from "./demo.js";

setWorkerUrl(workerUrl);

/** A blank MapLibre map that frames some areas. The wheel is left to scroll the page. */
export async function openMap({ element, onLeave }: Stage, { features }: FeatureCollection) {
  if (!document.createElement("canvas").getContext("webgl2")) {
    throw new Error("This demo needs WebGL 2. Switch that on, or try another browser.");
  }
  const map = new MapLibre({
    container: element,
    style: { version: 8, sources: {}, layers: [] },
    bounds: [...boundsOf(features.map(({ geometry }) => geometry))!],
    fitBoundsOptions: { padding: 30 },
    attributionControl: false,
    cooperativeGestures: true,
  });
  onLeave(() => map.remove());
  map.addControl(new NavigationControl({ showCompass: false }));
  await map.once("load");
  return map;
}
