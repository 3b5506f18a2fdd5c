import { effect, signal } from "@preact/signals";
import type { Map as MapLibre, Point } from "maplibre-gl";
import { study } from "../state/plan.js";
import { theme } from "../state/theme.js";
import { scene } from "../state/view.js";
import { paintBasemap, showBounds } from "./basemap.js";
import { mapColours } from "./palette.js";
import { drawn } from "./status.js";
import { activeView } from "./views/index.js";
import type { Details } from "./views/view.js";

export interface Hover extends Details {
  /** Pixels from the map's top left corner. */
  readonly at: Point;
}

export const hover = signal<Hover | null>(null);

/** Keeps the map in step with the state, for the life of the page. */
export function connectMap(map: MapLibre): void {
  const pointer = signal<Point | null>(null);
  // A tap arrives as a click.
  for (const type of ["mousemove", "click"] as const) {
    map.on(type, ({ point }) => (pointer.value = point));
  }
  for (const type of ["mouseout", "movestart"] as const) map.on(type, () => (pointer.value = null));
  map.on("idle", () => (drawn.value = true));

  effect(() => paintBasemap(map, mapColours[theme.value]));

  // Opening an edited scenario over the same ground leaves the camera where the user put it.
  let shownBounds = "";
  effect(() => {
    const bounds = study.value?.bounds ?? null;
    if (String(bounds) !== shownBounds) showBounds(map.resize(), bounds);
    shownBounds = String(bounds);
  });

  effect(() => {
    if (!study.value || !activeView.value) return undefined;
    const layers = activeView.value.addTo(map, study.value);
    const mine = study.value;
    // Effects run in no fixed order, so a new study's scene may come before these layers go.
    const whileMine = (act: () => (() => void) | void) =>
      effect(() => (scene.value?.study === mine ? act() : undefined));

    const stopDrawing = whileMine(() => {
      drawn.value = false;
      layers.draw(scene.value!);
      map.triggerRepaint();
    });
    const stopInspecting = whileMine(() => {
      const at = pointer.value;
      let current = true;
      void Promise.resolve(layers.inspect(at, scene.value!)).then((details) => {
        if (current) hover.value = at && details && { ...details, at };
      });
      return () => (current = false);
    });
    return () => {
      stopDrawing();
      stopInspecting();
      layers.remove();
      hover.value = null;
    };
  });
}
