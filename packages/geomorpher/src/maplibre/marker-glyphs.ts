import { controlGlyphs } from "../glyphs/controller.js";
import type { GlyphController } from "../glyphs/controller.js";
import { markerPainter } from "../glyphs/markers.js";
import type { MarkerCounts, MarkerKit } from "../glyphs/markers.js";
import { sameOptions } from "../glyphs/normalize.js";
import type { GlyphResult, NormalizedGlyph } from "../glyphs/normalize.js";
import type { DefaultData, GlyphOptions } from "../glyphs/source.js";
import { required } from "../required.js";
import { cameraOf } from "./camera.js";
import type { MapLibre } from "./library.js";

type Namespace = { readonly Marker: typeof MapLibre.Marker };

export interface MapLibreGlyphOptions<Data = DefaultData> extends GlyphOptions<
  GlyphResult,
  Data,
  MapLibre.Map
> {
  readonly map: MapLibre.Map;
  /** The maplibre-gl module. Default: the global `maplibregl`. */
  readonly maplibreNamespace?: Namespace;
  /** For every marker. A glyph's own options win. */
  readonly markerOptions?: NormalizedGlyph["markerOptions"];
}

const classesOf = ({ className }: NormalizedGlyph) => className.split(/\s+/).filter(Boolean);

function dress(element: HTMLElement, glyph: NormalizedGlyph, before?: NormalizedGlyph): void {
  if (!glyph.element && glyph.html !== before?.html) element.innerHTML = glyph.html;
  // MapLibre has classes of its own on the element.
  if (before) element.classList.remove(...classesOf(before));
  element.classList.add(...classesOf(glyph));
  element.style.width = `${glyph.iconSize[0]}px`;
  element.style.height = `${glyph.iconSize[1]}px`;
}

function optionsOf({ iconAnchor: [x, y], markerOptions }: NormalizedGlyph): MapLibre.MarkerOptions {
  // Markers otherwise snap to whole pixels, and shiver as they morph.
  return {
    anchor: "top-left",
    offset: [0 - x, 0 - y],
    subpixelPositioning: true,
    ...markerOptions,
  };
}

/** The element and the options for `new Marker({ element, ...markerOptions })`. */
export function createMapLibreMarkerData({
  normalized,
}: {
  readonly normalized: NormalizedGlyph;
}): {
  element: HTMLElement;
  markerOptions: MapLibre.MarkerOptions;
} {
  const element = normalized.element ?? document.createElement("div");
  dress(element, normalized);
  const { interactive, draggable } = normalized.markerOptions;
  if (!interactive && !draggable) element.style.pointerEvents ||= "none";
  return { element, markerOptions: optionsOf(normalized) };
}

/** The options that a live marker can change. */
const LIVE = { offset: 0, rotation: 0, pitchAlignment: 0, rotationAlignment: 0 };

function kitFor(map: MapLibre.Map, { Marker }: Namespace): MarkerKit<MapLibre.Marker> {
  return {
    create(normalized, position) {
      const { element, markerOptions } = createMapLibreMarkerData({ normalized });
      return new Marker({ ...markerOptions, element }).setLngLat(position).addTo(map);
    },
    canReuse: (before, glyph) =>
      before.element === glyph.element &&
      sameOptions({ ...before.markerOptions, ...LIVE }, { ...glyph.markerOptions, ...LIVE }),
    update(marker, glyph, position, before) {
      const options = optionsOf(glyph);
      if (!sameOptions(options, optionsOf(before))) {
        marker.setOffset(options.offset!).setRotation(options.rotation);
        marker.setRotationAlignment(options.rotationAlignment);
        marker.setPitchAlignment(options.pitchAlignment);
      }
      marker.setLngLat(position);
    },
    restyle: (marker, glyph, before) => dress(marker.getElement(), glyph, before),
    remove: (marker) => void marker.remove(),
  };
}

/** A DOM marker for each feature, which rides the morph. Past some hundreds, use the canvas layer. */
export async function createMapLibreGlyphLayer<Data = DefaultData>(
  options: MapLibreGlyphOptions<Data>,
): Promise<GlyphController<MarkerCounts>> {
  const camera = cameraOf(options.map);
  const library =
    options.maplibreNamespace ?? (globalThis as { maplibregl?: Namespace }).maplibregl;
  const kit = kitFor(camera.map, required(library, "maplibreNamespace", "the maplibre-gl module"));
  return controlGlyphs(options, camera, () => markerPainter(kit, options));
}
