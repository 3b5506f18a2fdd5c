import { controlGlyphs } from "../glyphs/controller.js";
import type { GlyphController, ZoomingCamera } from "../glyphs/controller.js";
import { markerPainter } from "../glyphs/markers.js";
import type { MarkerCounts, MarkerKit } from "../glyphs/markers.js";
import { sameOptions } from "../glyphs/normalize.js";
import type { GlyphResult, NormalizedGlyph } from "../glyphs/normalize.js";
import type { DefaultData, GlyphOptions } from "../glyphs/source.js";
import { required } from "../required.js";
import type { Leaflet } from "./library.js";

type Library = Pick<typeof Leaflet, "divIcon" | "layerGroup" | "marker">;
type MaybeMap = Leaflet.Map | undefined;

export interface LeafletGlyphOptions<Data = DefaultData> extends GlyphOptions<
  GlyphResult,
  Data,
  MaybeMap
> {
  /** The Leaflet module. Default: the global `L`. */
  readonly L?: Library;
  /** If given, the layer is added to it. `scaleWithZoom` needs it. */
  readonly map?: Leaflet.Map;
  /** Made on `map` if it is not there. */
  readonly pane?: string;
  /** For every marker. A glyph's own options win. */
  readonly markerOptions?: NormalizedGlyph["markerOptions"];
}

export interface LeafletGlyphController extends GlyphController<MarkerCounts> {
  readonly layer: Leaflet.LayerGroup;
}

/** The glyph's own `icon`, or a `divIcon` that shows it. */
export function createLeafletIcon({
  L,
  normalized,
  pane = normalized.pane,
}: {
  readonly L: Pick<Library, "divIcon">;
  readonly normalized: NormalizedGlyph;
  readonly pane?: string;
}): Leaflet.Icon | Leaflet.DivIcon {
  const { icon, element, html, className, iconSize, iconAnchor, divIconOptions } = normalized;
  if (icon) return icon as Leaflet.Icon;
  return L.divIcon({
    html: element ?? html,
    className,
    iconSize: [...iconSize],
    iconAnchor: [...iconAnchor],
    ...(pane ? { pane } : undefined),
    ...divIconOptions,
  });
}

function kitFor(L: Library, layer: Leaflet.LayerGroup, map: MaybeMap): MarkerKit<Leaflet.Marker> {
  return {
    create(normalized, [lon, lat]) {
      const { pane, markerOptions } = normalized;
      if (pane && map && !map.getPane(pane)) map.createPane(pane).style.zIndex = "600";
      const interactive = Boolean(markerOptions.interactive ?? markerOptions.draggable);
      return L.marker([lat, lon], {
        interactive,
        keyboard: interactive,
        ...(pane ? { pane } : undefined),
        ...markerOptions,
        icon: createLeafletIcon({ L, normalized }),
      }).addTo(layer);
    },
    canReuse: (before, glyph) =>
      before.pane === glyph.pane && sameOptions(before.markerOptions, glyph.markerOptions),
    update: (marker, _, [lon, lat]) => void marker.setLatLng([lat, lon]),
    restyle: (marker, normalized) => void marker.setIcon(createLeafletIcon({ L, normalized })),
    remove: (marker) => void layer.removeLayer(marker),
  };
}

/** A marker for each feature, which rides the morph. */
export async function createLeafletGlyphLayer<Data = DefaultData>(
  options: LeafletGlyphOptions<Data>,
): Promise<LeafletGlyphController> {
  const { map } = options;
  const L = required(options.L ?? (globalThis as { L?: Library }).L, "L", "the Leaflet module");
  if (options.scaleWithZoom) required(map, "map", "a Leaflet map, which scaleWithZoom needs");
  const camera: ZoomingCamera<MaybeMap> = {
    map,
    zoom: () => map?.getZoom(),
    project: ([lon, lat]) => map?.latLngToContainerPoint([lat, lon]),
    afterZoom(listener) {
      map?.on("zoomend", listener);
      return () => void map?.off("zoomend", listener);
    },
  };
  const layer = L.layerGroup();
  const controller = await controlGlyphs(options, camera, () => {
    if (map) layer.addTo(map);
    return { ...markerPainter(kitFor(L, layer, map), options), dispose: () => layer.remove() };
  });
  return { ...controller, layer };
}
