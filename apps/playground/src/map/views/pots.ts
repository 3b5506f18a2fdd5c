import { palettes } from "@ism/glyphmap";
import { effect, signal } from "@preact/signals";
import { study } from "../../state/plan.js";
import { service } from "../../state/service.js";
import type { Scene } from "../../state/view.js";
import { labelFor, quantity } from "../../words.js";
import { AreaLayers } from "../area-layers.js";
import { mapColours } from "../palette.js";
import { PointLayer } from "../point-layer.js";
import type { LocatedLimit } from "../service.js";
import type { LegendItem, MapView } from "./view.js";

const BANDS = [
  { from: 0, label: "Under 25%" },
  { from: 0.25, label: "25% to 50%" },
  { from: 0.5, label: "50% to 75%" },
  { from: 0.75, label: "75% to 90%" },
  { from: 0.9, label: "90% or more" },
];

function itemsOf({ theme }: Scene): LegendItem[] {
  const { empty, least, most } = mapColours[theme].points;
  const bands = BANDS.map(({ label }, band) => ({
    label,
    colour: palettes.negative(least + (band / (BANDS.length - 1)) * (most - least)),
  }));
  return [{ colour: empty, label: "Unused or unknown" }, ...bands];
}

/** A dot for each of a limit's pots, coloured by the most of it that was ever in use. */
function potsView({ name, ids, points }: LocatedLimit): MapView {
  const potsIn = ({ result }: Scene) => result.summary.limits[name]?.pots ?? [];
  return {
    id: `limit:${name}`,
    label: labelFor(name),
    ignoresMeasure: true,
    suits: () => true,
    legend: (scene) => ({
      caption: "How full, at its peak in the plan",
      swatch: "point",
      items: itemsOf(scene),
    }),

    addTo(map, { areas }) {
      const outlines = areas && new AreaLayers(map, areas);
      const dots = new PointLayer(map, points, { id: "pots", extraPixels: 4 });
      map.addLayer(dots);
      return {
        draw(scene) {
          const { outline, highlight } = mapColours[scene.theme];
          outlines?.paintEdges(outline, highlight);
          const classes = Uint8Array.from(potsIn(scene), ({ fullness }) =>
            fullness ? BANDS.findLastIndex(({ from }) => fullness >= from) + 1 : 0,
          );
          const colours = itemsOf(scene).map(({ colour }) => colour);
          dots.colour(classes, colours);
        },
        inspect(point, scene) {
          const at = point ? dots.rowAt(point) : undefined;
          const pot = at === undefined ? undefined : potsIn(scene)[at];
          if (!pot) return null;
          const { fullness, used, amount } = pot;
          const rows = [
            ["At its peak", fullness === null ? "Unknown" : `${Math.floor(100 * fullness)}% full`],
            ["Used", quantity(used)],
            ["Amount", amount === null ? "Missing" : quantity(amount)],
          ] as const;
          return { title: ids[at!], rows };
        },
        remove() {
          map.removeLayer(dots.id);
          outlines?.remove();
        },
      };
    },
  };
}

/** A view for each limit whose pots have places. */
export const potViews = signal<readonly MapView[]>([]);

effect(() => {
  if (!study.value) return undefined;
  let wanted = true;
  // The plan's worker is put in place just after the plan.
  queueMicrotask(() => {
    service<typeof import("../service.js")>("map")
      .locatedLimits()
      .then((limits) => wanted && (potViews.value = limits.map(potsView)))
      .catch(() => {});
  });
  return () => void (wanted = false);
});
