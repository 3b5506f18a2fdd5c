import { InputError } from "@ism/core";
import type { divIcon, Map as LeafletMap, Marker, marker } from "leaflet";
import type { GlyphLayout } from "../layout/layout.js";
import { addMarkers, type GlyphMarkers, type MarkerOptions } from "./markers.js";

export type { GlyphMarkers, MarkerOptions };

/**
 * Puts each glyph on a Leaflet map as a marker. A planar layout suits `L.CRS.Simple`.
 * @example addGlyphMarkers(L, map, layout, { mark: "bars", glyphWidth: 60 })
 */
export function addGlyphMarkers(
  L: { readonly marker: typeof marker; readonly divIcon: typeof divIcon },
  map: LeafletMap,
  layout: GlyphLayout,
  options: MarkerOptions = {},
): GlyphMarkers<Marker> {
  if (typeof L?.divIcon !== "function") {
    throw new InputError("Pass the Leaflet library first: addGlyphMarkers(L, map, layout).");
  }
  return addMarkers<Marker>(
    {
      add(element, { x, y }) {
        // The icon is a point and the glyph is centred on it, so a new size needs no new anchor.
        Object.assign(element.style, { position: "absolute", transform: "translate(-50%, -50%)" });
        const icon = L.divIcon({ html: element, className: "", iconSize: [0, 0] });
        return L.marker([y, x], { icon, keyboard: false }).addTo(map);
      },
      // A map has no zoom until its view is set, which then causes a redraw.
      project: (x, y) => map.project([y, x], map.getZoom() ?? 0),
      on(event, listener) {
        map.on(event, listener);
        return () => map.off(event, listener);
      },
    },
    layout,
    options,
  );
}
