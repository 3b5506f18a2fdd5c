import { effect } from "@preact/signals";
import { addProtocol } from "maplibre-gl";
import type { Map as MapLibre } from "maplibre-gl";
import { theme } from "../../state/theme.js";
import { morphed } from "../views/index.js";
import { streetsFailed, streetsOn, tiles } from "./tiles.js";

const ID = "streets";
const PREFIX = `${ID}://`;

/** Where black and white go. Streets are pale and grey under the data, and inverted in the dark. */
const BRIGHTNESS = { light: [0.25, 1], dark: [0.75, 0.07] };

// MapLibre says nothing of a tile that is not found, which is how a wrong address shows itself.
addProtocol(ID, async ({ url }, { signal }) => {
  const response = await fetch(url.slice(PREFIX.length), { signal, credentials: "omit" });
  if (!response.ok) throw new Error(`The tile server answered ${response.status}.`);
  return { data: await response.arrayBuffer() };
});

/** Lays the street map under a view's layers while it is switched on. Returns what stops that. */
export function addStreets(map: MapLibre): () => void {
  map.on("error", (event) => {
    if (!("sourceId" in event && event.sourceId === ID)) return reportError(event.error);
    streetsFailed.value = streetsOn.peek();
    map.triggerRepaint();
  });
  return effect(() => {
    // A cartogram has no streets.
    if (!tiles || !streetsOn.value || morphed.value) return undefined;
    const [black, white] = BRIGHTNESS[theme.value];
    const order = map.getLayersOrder();
    map.addSource(ID, { type: "raster", tiles: [PREFIX + tiles.url], tileSize: 256, maxzoom: 19 });
    map.addLayer(
      {
        id: ID,
        type: "raster",
        source: ID,
        paint: {
          "raster-saturation": -1,
          "raster-brightness-min": black,
          "raster-brightness-max": white,
          "raster-fade-duration": 0,
        },
      },
      order[order.indexOf("borders") + 1],
    );
    return () => {
      map.removeLayer(ID);
      map.removeSource(ID);
      streetsFailed.value = false;
    };
  });
}
