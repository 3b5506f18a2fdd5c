import type { Points } from "@ism/geo";
import { computed, effect } from "@preact/signals";
import type { Map as MapLibre } from "maplibre-gl";
import { focusedRow, selection } from "../state/selection.js";
import { theme } from "../state/theme.js";
import { mapColours } from "./palette.js";
import { PointLayer } from "./point-layer.js";
import { drawn } from "./status.js";
import { morphed } from "./views/index.js";

/** Rings the selected entities, and the one being explained, over a view's layers. */
export function addRings(map: MapLibre, points: Points): () => void {
  const anySelected = computed(() => selection.value !== null);
  let rings: PointLayer | undefined;

  function show(layer: PointLayer, flags: () => Uint8Array, tone: "selection" | "highlight") {
    map.addLayer(layer);
    const stop = effect(() => {
      const colour = mapColours[theme.value][tone];
      drawn.value = false;
      layer.colour(flags(), [colour, colour]);
    });
    return () => {
      stop();
      map.removeLayer(layer.id);
    };
  }

  // A cartogram moves the areas away from their entities' true places.
  const stops = [
    effect(() => {
      if (!anySelected.value || morphed.value) return undefined;
      rings ??= new PointLayer(map, points, { id: "selected", extraPixels: 2.5, ring: true });
      return show(rings, () => selection.value ?? new Uint8Array(), "selection");
    }),
    effect(() => {
      const row = focusedRow.value;
      if (row === null || morphed.value || Number.isNaN(points.lon[row] + points.lat[row]))
        return undefined;
      const one = { lon: points.lon.slice(row, row + 1), lat: points.lat.slice(row, row + 1) };
      const ring = new PointLayer(map, one, { id: "focused", extraPixels: 9, ring: true });
      return show(ring, () => Uint8Array.of(1), "highlight");
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
