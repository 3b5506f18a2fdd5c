import { Map, setWorkerUrl } from "maplibre-gl";
import "maplibre-gl/dist/maplibre-gl.css";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";

setWorkerUrl(workerUrl);

/** A real map with a plain ground, once it has loaded. */
export async function makeMap(width, height, options) {
  const container = document.body.appendChild(document.createElement("div"));
  Object.assign(container.style, { width: `${width}px`, height: `${height}px` });
  const layers = [{ id: "ground", type: "background", paint: { "background-color": "#f4f5f2" } }];
  const style = { version: 8, sources: {}, layers };
  const map = new Map({ container, style, maxPitch: 85, attributionControl: false, ...options });
  await map.once("load");
  return map;
}
