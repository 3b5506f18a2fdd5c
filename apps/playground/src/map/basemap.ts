import { clamp } from "@ism/core";
import { loadBoundaries } from "@ism/examples/boundaries";
import type { Boundaries } from "@ism/examples/boundaries";
import { Map as MapLibre, NavigationControl, ScaleControl, setWorkerUrl } from "maplibre-gl";
import type { ExpressionSpecification, MapOptions } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import "maplibre-gl/dist/maplibre-gl.css";
import type { Study } from "../engine/protocol.js";
import { mixed } from "./palette.js";
import type { MapColours } from "./palette.js";

setWorkerUrl(workerUrl);

const LEGEND_PIXELS = 140;

/** The boundaries are out by kilometres, which would put a city in the sea, so they fade away. */
const FADE_ZOOM = { from: 6.5, to: 8.5 };

let loading: Promise<Boundaries> | undefined;
export const boundaries = (): Promise<Boundaries> => (loading ??= loadBoundaries());

/** The width of the whole world at the map's zoom. */
export const worldPixels = (map: MapLibre): number => 512 * 2 ** map.getZoom();

/** A map with land and borders from the bundled boundaries. Throws if there is no WebGL 2. */
export async function createMap(
  container: HTMLElement,
  options: Partial<MapOptions> = {},
): Promise<MapLibre> {
  const { land, borders } = await boundaries();
  const map = new MapLibre({
    ...options,
    container,
    center: [10, 52],
    zoom: 2,
    attributionControl: false,
    renderWorldCopies: false,
    dragRotate: false,
    maxPitch: 0,
    style: {
      version: 8,
      transition: { duration: 0 },
      sources: {
        land: { type: "geojson", data: land },
        borders: { type: "geojson", data: borders },
      },
      layers: [
        { id: "water", type: "background", paint: { "background-color": "transparent" } },
        { id: "land", type: "fill", source: "land", paint: { "fill-color": "transparent" } },
        { id: "borders", type: "line", source: "borders", paint: { "line-color": "transparent" } },
      ],
    },
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }), "top-right");
  map.addControl(new ScaleControl({ maxWidth: 80 }), "bottom-right");
  await map.once("style.load");
  return map;
}

export function paintBasemap(map: MapLibre, { water, land, border }: MapColours): void {
  const fading = (colour: string): ExpressionSpecification => {
    return ["interpolate", ["linear"], ["zoom"], FADE_ZOOM.from, colour, FADE_ZOOM.to, land];
  };
  map.setPaintProperty("water", "background-color", fading(water));
  map.setPaintProperty("land", "fill-color", land);
  map.setPaintProperty("borders", "line-color", fading(border));
}

/** The basemap's colours at the map's present zoom. */
export function basemapColours(map: MapLibre, { water, land, border }: MapColours) {
  const { from, to } = FADE_ZOOM;
  const gone = clamp((map.getZoom() - from) / (to - from), 0, 1);
  return { land, water: mixed(water, land, gone), border: mixed(border, land, gone) };
}

export function showBounds(
  map: MapLibre,
  bounds: Study["bounds"],
  { besideLegend = true } = {},
): void {
  if (!bounds) return;
  const [west, south, east, north] = bounds;
  // Where there is room, the data keeps clear of the legend.
  const left = besideLegend && map.getContainer().clientWidth > 500 ? LEGEND_PIXELS : 16;
  map.fitBounds([west, Math.max(south, -85), east, Math.min(north, 85)], {
    padding: { top: 16, right: 16, bottom: 16, left },
    maxZoom: 15,
    animate: false,
  });
}
