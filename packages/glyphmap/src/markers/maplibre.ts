import { InputError } from "@ism/core";
import { mercatorX, mercatorY } from "@ism/geo";
import type { Map as MapLibreMap, Marker } from "maplibre-gl";
import type { GlyphLayout } from "../layout/layout.js";
import { addMarkers, type GlyphMarkers, type MarkerOptions } from "./markers.js";

export type { GlyphMarkers, MarkerOptions };

const TILE_PIXELS = 512;

/**
 * Puts each glyph on a MapLibre map as a marker.
 * @example addGlyphMarkers(maplibregl, map, layout, { mark: "bars", glyphWidth: 60 })
 */
export function addGlyphMarkers(
  maplibregl: { readonly Marker: typeof Marker },
  map: MapLibreMap,
  layout: GlyphLayout,
  options: MarkerOptions = {},
): GlyphMarkers<Marker> {
  if (typeof maplibregl?.Marker !== "function") {
    throw new InputError(
      "Pass the MapLibre library first: addGlyphMarkers(maplibregl, map, layout).",
    );
  }
  if (layout.planar) {
    throw new InputError('MapLibre needs longitude and latitude, but this layout is "planar".');
  }
  return addMarkers<Marker>(
    {
      add: (element, { x, y }) => new maplibregl.Marker({ element }).setLngLat([x, y]).addTo(map),
      // Not map.project: markers stay upright and face the viewer under pitch and bearing.
      project(x, y) {
        const world = TILE_PIXELS * 2 ** map.getZoom();
        return { x: mercatorX(x) * world, y: mercatorY(y) * world };
      },
      on(event, listener) {
        map.on(event, listener);
        return () => map.off(event, listener);
      },
    },
    layout,
    options,
  );
}
