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
import { drawn, reporting } from "./status.js";
import { addStreets } from "./streets/layer.js";
import { activeView, deciding } from "./views/index.js";
import type { Details, Layers, MapView } from "./views/view.js";

export interface Hover extends Details {
  /** Pixels from the first map's top left corner. */
  readonly at: { readonly x: number; readonly y: number };
}

export const hover = signal<Hover | null>(null);

/** The maps that show a view now, with their layers: one, or two side by side. */
export const shownLayers = new Map<MapLibre, Layers>();

const sameGround = (a?: Study | null, b?: Study | null) =>
  a?.points === b?.points && a?.areas === b?.areas;

let lastGround: Study | null = null;

/** The study as it was when its points or areas last changed. An edit to the rules leaves it. */
const ground = computed(() => {
  if (!sameGround(study.value, lastGround)) lastGround = study.value;
  return lastGround;
});

const paired = computed(() => activeView.value?.sides !== undefined);

/** Makes the map, and keeps it in step with the state for the life of the page. */
export async function openMaps(container: HTMLElement, beside: HTMLElement): Promise<void> {
  const map = await createMap(container, {
    boxZoom: { boxZoomEnd: (_, from, to, event) => selectBox(from, to, event) },
  });
  // A decision's rows need not be the plan's, so nothing can be selected on its maps.
  const selectBox = listenForSelection(map, () =>
    deciding.value ? undefined : shownLayers.get(map),
  );
  const steer = frame(map);
  connectMap(map, 0);
  effect(() => {
    if (!paired.value) return undefined;
    const job = new AbortController();
    void reporting("Opening the second map…", job.signal, () =>
      openSecond(map, beside, steer, job.signal),
    );
    return () => job.abort();
  });
}

/** Keeps the data in view as panels take and give back room, until the function it returns is called. */
function frame(map: MapLibre): () => void {
  const bounds = () => activeView.value?.bounds ?? study.value?.bounds ?? null;
  const fit = () => untracked(() => showBounds(map, bounds(), { besideLegend: !paired.value }));
  // Opening an edited scenario over the same ground leaves the camera where the user put it.
  let shownBounds = "";
  let steered = false;
  effect(() => {
    if (String(bounds()) === shownBounds) return;
    [shownBounds, steered] = [String(bounds()), false];
    // Resizing fits it.
    map.resize();
  });
  map.on("move", ({ originalEvent }) => (steered ||= originalEvent !== undefined));
  map.on("resize", () => steered || fit());
  return () => (steered = true);
}

/** A map that moves with the first, and moves it, until `stop` aborts. */
async function openSecond(
  first: MapLibre,
  within: HTMLElement,
  steer: () => void,
  stop: AbortSignal,
) {
  // A map that is being removed may still hold its container.
  const container = within.appendChild(document.createElement("div"));
  stop.addEventListener("abort", () => container.remove());
  const second = await createMap(container, {
    boxZoom: false,
    locale: { "Map.Title": "Second map" },
  });
  if (stop.aborted) return second.remove();

  let isFollowing = false;
  function follow(leader: MapLibre, follower: MapLibre): void {
    if (isFollowing) return;
    isFollowing = true;
    follower.jumpTo({ center: leader.getCenter(), zoom: leader.getZoom() });
    isFollowing = false;
  }
  const following = first.on("move", () => follow(first, second));
  second.on("move", ({ originalEvent }) => {
    if (originalEvent) steer();
    follow(second, first);
  });
  follow(first, second);
  const disconnect = connectMap(second, 1);
  stop.addEventListener("abort", () => {
    following.unsubscribe();
    disconnect();
    second.remove();
  });
}

function connectMap(map: MapLibre, side: number): () => void {
  const pointer = signal<Point | null>(null);
  // A tap arrives as a click.
  for (const type of ["mousemove", "click"] as const) {
    map.on(type, ({ point }) => (pointer.value = point));
  }
  for (const type of ["mouseout", "movestart"] as const) map.on(type, () => (pointer.value = null));
  map.on("idle", () => {
    drawn.value = [...shownLayers.keys()].every((each) => each === map || each.loaded());
  });

  function show(view: MapView, mine: Study): () => void {
    const layers = view.addTo(map, mine, side);
    shownLayers.set(map, layers);
    const removeRings = !deciding.value && mine.points ? addRings(map, mine.points) : undefined;
    // Effects run in no fixed order, so a new study's scene may come before these layers go.
    const whileMine = (act: () => (() => void) | void) =>
      effect(() => (sameGround(scene.value?.study, mine) ? act() : undefined));

    const stopDrawing = whileMine(() => {
      drawn.value = false;
      layers.draw(scene.value!);
      map.triggerRepaint();
    });
    let hasTooltip = false;
    const stopInspecting = whileMine(() => {
      const at = pointer.value;
      let current = true;
      void Promise.resolve(layers.inspect(at, scene.value!)).then((details) => {
        // The tooltip may be the other map's.
        if (!current || !(at || hasTooltip)) return;
        hasTooltip = at !== null;
        const { offsetLeft, offsetTop } = map.getContainer();
        hover.value = at &&
          details && { ...details, at: { x: at.x + offsetLeft, y: at.y + offsetTop } };
      });
      return () => (current = false);
    });
    return () => {
      stopDrawing();
      stopInspecting();
      removeRings?.();
      layers.remove();
      shownLayers.delete(map);
      hover.value = null;
    };
  }

  const stops = [
    effect(() => paintBasemap(map, mapColours[theme.value])),
    addStreets(map),
    effect(() => {
      const [mine, view] = [ground.value, activeView.value];
      if (!mine || !view || (side > 0 && !view.sides)) return undefined;
      return untracked(() => show(view, mine));
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
