import { clamp } from "@ism/core";
import { computed, effect, signal } from "@preact/signals";
import type { FeatureCollection } from "geojson";
import type { GeoJSONSource, Map as MapLibre, Point } from "maplibre-gl";
import { paintBasemap } from "../../map/basemap.js";
import { mapColours } from "../../map/palette.js";
import { theme } from "../../state/theme.js";
import { selectedSite, shown, step } from "../state.js";
import { drawSites, glyphs, siteAt } from "./glyphs.js";
import type { SiteGlyph } from "./glyphs.js";

export const hover = signal<{ at: Point; glyph: SiteGlyph } | null>(null);

/** Whether the map has finished drawing. */
export const drawn = signal(false);

const PIPELINE_COLOURS = { light: "#14707a", dark: "#5cc2c9" };

const model = computed(() => shown.value.run.model);
const source = computed(() => shown.value.source);

/** How far from the left the card of a chosen site reaches, with room for a glyph. */
const CARD_PIXELS = 350;

const cardsCoverMap = () => matchMedia("(width >= 720px)").matches;

function addPipelines(map: MapLibre): void {
  const none: FeatureCollection = { type: "FeatureCollection", features: [] };
  map.addSource("pipelines", { type: "geojson", data: none });
  map.addLayer({
    id: "planned",
    type: "line",
    source: "pipelines",
    paint: { "line-width": 1, "line-dasharray": [2, 2], "line-opacity": 0.6 },
  });
  map.addLayer({
    id: "open",
    type: "line",
    source: "pipelines",
    layout: { "line-cap": "round", "line-join": "round" },
    paint: {
      "line-width": ["interpolate", ["linear"], ["zoom"], 2, 0.8, 6, 2.5],
      "line-opacity": 0.7,
    },
  });
  effect(() => {
    drawn.value = false;
    void map.getSource<GeoJSONSource>("pipelines")!.setData({
      type: "FeatureCollection",
      features: model.value.pipelines.map(({ opens, lines }) => ({
        type: "Feature",
        properties: { opens },
        geometry: { type: "MultiLineString", coordinates: [...lines] },
      })),
    });
  });
  effect(() => {
    const year = model.value.years[step.value];
    drawn.value = false;
    map.setFilter("planned", [">", ["get", "opens"], year]);
    map.setFilter("open", ["<=", ["get", "opens"], year]);
    map.triggerRepaint();
  });
  effect(() => {
    map.setPaintProperty("planned", "line-color", mapColours[theme.value].outline);
    map.setPaintProperty("open", "line-color", PIPELINE_COLOURS[theme.value]);
  });
}

function frameSites(map: MapLibre): void {
  let [west, south, east, north] = [180, 85, -180, -85];
  for (const { lon, lat } of model.peek().sites) {
    [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    [south, north] = [Math.min(south, lat), Math.max(north, lat)];
  }
  // On a wide screen the list of sites and the key lie over the map, and the sites keep clear.
  const [top, bottom] = cardsCoverMap() ? [62, 150] : [24, 24];
  map.resize().fitBounds([west, Math.max(south, -85), east, Math.min(north, 85)], {
    padding: { top, right: 30, bottom, left: 30 },
    maxZoom: 8,
    animate: false,
  });
}

/** Moves a chosen site into view if it is off the map, or under its own card. */
function reveal(map: MapLibre, id: number | null): void {
  const site = model.peek().sites.find((other) => other.id === id);
  if (!site) return;
  const { x, y } = map.project([site.lon, site.lat]);
  const { clientWidth: width, clientHeight: height } = map.getContainer();
  const left = cardsCoverMap() ? Math.min(CARD_PIXELS, width - 40) : 20;
  const beyond = (at: number, min: number, max: number) => at - clamp(at, min, max);
  map.panBy([beyond(x, left, width - 20), beyond(y, 20, height - 20)]);
}

/** Keeps the map in step with the state, for the life of the page. */
export function connectMap(map: MapLibre): void {
  effect(() => paintBasemap(map, mapColours[theme.value]));
  addPipelines(map);
  // Only new files move the camera.
  source.subscribe(() => frameSites(map));

  const canvas = document.createElement("canvas");
  canvas.className = "site-glyphs";
  map.getCanvasContainer().append(canvas);
  function draw(): void {
    const { land: outline, highlight } = mapColours[theme.value];
    drawSites(map, canvas, glyphs.value, { outline, highlight, selected: selectedSite.value });
  }
  effect(draw);
  selectedSite.subscribe((id) => reveal(map, id));
  map.on("move", draw);
  map.on("idle", () => (drawn.value = true));

  const pointer = signal<Point | null>(null);
  map.on("mousemove", ({ point }) => (pointer.value = point));
  for (const type of ["mouseout", "movestart"] as const) map.on(type, () => (pointer.value = null));
  map.on("click", ({ point }) => {
    selectedSite.value = siteAt(map, glyphs.value, point)?.site.id ?? null;
    pointer.value = null;
  });
  effect(() => {
    const at = pointer.value;
    const glyph = at && siteAt(map, glyphs.value, at);
    hover.value = at && glyph ? { at, glyph } : null;
    map.getCanvas().style.cursor = glyph ? "pointer" : "";
  });
}
