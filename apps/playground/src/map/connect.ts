import { computed, effect, signal, untracked } from "@preact/signals";
import type { Map as MapLibre, Point } from "maplibre-gl";
import type { Study } from "../engine/protocol.js";
import { study } from "../state/plan.js";
import { theme } from "../state/theme.js";
import { scene } from "../state/view.js";
import { createMap, paintBasemap, showBounds } from "./basemap.js";
import { listenForSelection } from "./gestures.js";
import { mapColours } from "./palette.js";
import { addRings } from "./rings.js";
import { drawn } from "./status.js";
import { activeView } from "./views/index.js";
import type { Details, Layers } from "./views/view.js";

export interface Hover extends Details {
  /** Pixels from the map's top left corner. */
  readonly at: Point;
}

export const hover = signal<Hover | null>(null);

const sameGround = (a?: Study | null, b?: Study | null) =>
  a?.points === b?.points && a?.areas === b?.areas;

let lastGround: Study | null = null;

/** The study as it was when its points or areas last changed. An edit to the rules leaves it. */
const ground = computed(() => {
  if (!sameGround(study.value, lastGround)) lastGround = study.value;
  return lastGround;
});

let shownLayers: Layers | undefined;

/** Makes the map, and keeps it in step with the state for the life of the page. */
export async function openMap(container: HTMLElement): Promise<void> {
  const map = await createMap(container, {
    boxZoom: { boxZoomEnd: (_, from, to, event) => selectBox(from, to, event) },
  });
  const selectBox = listenForSelection(map, () => shownLayers);
  connectMap(map);
}

function connectMap(map: MapLibre): void {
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
  let steered = false;
  effect(() => {
    const bounds = study.value?.bounds ?? null;
    if (String(bounds) === shownBounds) return;
    [shownBounds, steered] = [String(bounds), false];
    showBounds(map.resize(), bounds);
  });
  // Until then, the data stays in view as the drawer and the panels take and give back room.
  map.on("move", ({ originalEvent }) => (steered ||= originalEvent !== undefined));
  map.on("resize", () => steered || showBounds(map, study.peek()?.bounds ?? null));

  effect(() => {
    const [mine, view] = [ground.value, activeView.value];
    if (!mine || !view) return undefined;
    const layers = (shownLayers = untracked(() => view.addTo(map, mine)));
    const removeRings = mine.points && addRings(map, mine.points);
    // Effects run in no fixed order, so a new study's scene may come before these layers go.
    const whileMine = (act: () => (() => void) | void) =>
      effect(() => (sameGround(scene.value?.study, mine) ? act() : undefined));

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
      removeRings?.();
      layers.remove();
      shownLayers = undefined;
      hover.value = null;
    };
  });
}
