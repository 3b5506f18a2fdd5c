import { palettes } from "@ism/glyphmap";
import { computed } from "@preact/signals";
import type { Map as MapLibre } from "maplibre-gl";
import type { Study } from "../../engine/protocol.js";
import { plan } from "../../state/plan.js";
import type { Scene } from "../../state/view.js";
import { labelFor, quantity } from "../../words.js";
import { mapColours, tint } from "../palette.js";
import { viewStatus } from "../status.js";
import { shadedAreas, shadedDots } from "../views/shaded.js";
import type { Shader } from "../views/shaded.js";
import type { Layers, LegendItem, MapView } from "../views/view.js";
import { fillsAt, fullness, howFull, NEARLY_FULL } from "./fullness.js";
import type { PlacedLimit, PotPlaces } from "./place.js";
import { chosenLimit, followPots, pots } from "./state.js";

const BANDS = [
  { from: -Infinity, label: "Under 25%" },
  { from: 0.25, label: "25% to 50%" },
  { from: 0.5, label: "50% to 75%" },
  { from: 0.75, label: "75% to 90%" },
  { from: NEARLY_FULL, label: "90% or more" },
];

const NO_PLACES = "Its pots have no fixed places. Their figures are under Results.";

/** The limits that have a pot for each of something. */
const names = computed(() =>
  Object.entries(plan.value?.result.summary.limits ?? {})
    .filter(([, limit]) => limit.pots.some(({ id }) => id !== null))
    .map(([name]) => name),
);
const shownName = computed(
  () => names.value.find((name) => name === chosenLimit.value) ?? names.value.at(0),
);
const shown = computed(() => pots.value?.limits.find(({ name }) => name === shownName.value));

function itemsOf({ theme }: Scene, on: PotPlaces["on"]): LegendItem[] {
  const shading = mapColours[theme][on === "areas" ? "areas" : "points"];
  const bands = BANDS.map(({ label }, band) => ({
    label,
    colour: tint(palettes.negative, band / (BANDS.length - 1), shading),
  }));
  return [{ colour: shading.empty, label: "No amount" }, ...bands];
}

function shaderFor(first: PlacedLimit): Shader {
  // When the pots' places change, these layers draw once more before they go.
  const now = () => (shown.value?.places?.on === first.places!.on ? shown.value : first);
  const potAt = ({ places }: PlacedLimit, at: number) =>
    places!.on === "pots" ? at : places!.potOf[at];
  return {
    shades(scene) {
      const { places } = now();
      const bands = Uint8Array.from(
        fillsAt(now(), scene.step),
        (fill) => BANDS.findLastIndex(({ from }) => fullness(fill) + 1e-9 >= from) + 1,
      );
      const classes =
        places!.on === "pots" ? bands : new Uint8Array(places!.potOf.map((pot) => bands[pot] ?? 0));
      return { items: itemsOf(scene, places!.on), classes };
    },
    details(at, { step, study }) {
      const limit = now();
      const pot = potAt(limit, at);
      const fill = fillsAt(limit, step)[pot];
      if (!fill) return null;
      const rows = [
        [`${labelFor(limit.name)} in ${study.steps[step]}`, howFull(fill)],
        ["Used", quantity(fill.used)],
        ["Amount", quantity(fill.amount)],
      ] as const;
      return { title: limit.potNames[pot], rows };
    },
  };
}

function layersOf(map: MapLibre, { areas, points }: Study, limit?: PlacedLimit): Layers {
  if (!limit?.places) {
    return {
      draw() {
        const text = pots.value?.failure ?? (limit ? NO_PLACES : undefined);
        viewStatus.value = { failed: text !== undefined, text: text ?? "Working it out…" };
      },
      print() {},
      inspect: () => null,
      remove: () => (viewStatus.value = null),
    };
  }
  const [places, shader] = [limit.places, shaderFor(limit)];
  if (places.on === "areas") return shadedAreas(map, areas!, shader, { selects: true });
  return places.on === "pots"
    ? shadedDots(map, { points: places.points, areas }, shader, { extraPixels: 4 })
    : shadedDots(map, { points: points!, areas }, shader, { selects: true });
}

/** What the layers are built from. While it stays the same, a rerun only recolours them. */
const groundKey = computed(() => {
  if (shownName.value === undefined) return null;
  const places = shown.value?.places;
  return places?.on === "pots"
    ? String([places.points.lon, places.points.lat])
    : (places?.on ?? "");
});

/** How full each pot of one limit is at the slider's step. */
export const limitView = computed((): MapView | null => {
  if (groundKey.value === null) return null;
  const limit = shown.peek();
  const on = limit?.places?.on;
  return {
    id: "limits",
    label: "Limits",
    morphs: on === "areas",
    suits: ({ bounds }) => bounds !== null,
    choices: () => [
      {
        label: "Limit on the map",
        options: names.value.map((name) => [name, labelFor(name)]),
        value: shownName.value!,
        onChange: (name) => (chosenLimit.value = name),
      },
    ],
    legend: (scene) => ({
      title: labelFor(shownName.value ?? ""),
      caption: `How full in ${scene.study.steps[scene.step]}${on === "entities" ? ", at each place that draws on it" : ""}`,
      swatch: on === "areas" ? "area" : "point",
      items: on && itemsOf(scene, on),
    }),
    addTo(map, study) {
      const [layers, stop] = [layersOf(map, study, shown.peek()), followPots()];
      return {
        ...layers,
        remove() {
          layers.remove();
          stop();
        },
      };
    },
  };
});
