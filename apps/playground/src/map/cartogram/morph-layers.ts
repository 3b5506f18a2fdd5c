import type { CanvasGlyph } from "@ism/geomorpher";
import type { Feature } from "geojson";
import type { Map as MapLibre, Point } from "maplibre-gl";
import type { Cartogram } from "./lay-out.js";

const WORLD_PIXELS = 512;

/** The land has nothing to do with a cartogram, so it goes early. */
const FADING_LAND = {
  layers: ["land", "borders"],
  properties: { "fill-opacity": 0, "line-opacity": 0 },
  easing: (factor: number) => Math.min(1, 2 * factor),
};

export interface AreaPaint {
  /** By area. */
  readonly fills: readonly string[];
  readonly edge: string;
  readonly highlight: string;
  /** What rides on each area, given a cell's width on the screen; null for nothing on any. */
  readonly glyphs: (cellPixels: number, factor: number) => ((area: number) => CanvasGlyph) | null;
}

export type MorphLayers = Awaited<ReturnType<typeof addMorphLayers>>;

/** The areas on the GPU, under a canvas of glyphs. At factor 0 only the glyphs show. */
export async function addMorphLayers(
  library: typeof import("./library.js"),
  map: MapLibre,
  { arrays, cellDegrees }: Cartogram,
) {
  let paint: AreaPaint | undefined;
  let glyphOf: ReturnType<AreaPaint["glyphs"]> = null;

  function anchors(factor: number): Feature[] {
    const cellPixels = (cellDegrees / 360) * WORLD_PIXELS * 2 ** map.getZoom();
    glyphOf = paint?.glyphs(cellPixels, factor) ?? null;
    if (!glyphOf) return [];
    const centres = library.blend(arrays.centroids, factor);
    return arrays.ids.map((id, i) => {
      const centroid = [centres[2 * i], centres[2 * i + 1]];
      const geometry = { type: "Point", coordinates: centroid } as const;
      return { type: "Feature", id, properties: null, geometry, centroid };
    });
  }

  const [shapes, glyphs] = await Promise.all([
    library.createMapLibreGpuMorphLayer({
      map,
      arrays,
      opacity: 0,
      outlineWidthPixels: 0.6,
      highlightWidthPixels: 1.5,
      basemapEffect: FADING_LAND,
    }),
    library.createMapLibreCustomGlyphLayer({
      map,
      scaleWithZoom: true,
      featureProvider: ({ morphFactor }) => ({
        type: "FeatureCollection",
        features: anchors(morphFactor),
      }),
      drawGlyph: ({ featureId }) => glyphOf?.(Number(featureId)),
    }),
  ]);

  return {
    paint(next: AreaPaint): void {
      paint = next;
      shapes.setColours((id) => next.fills[Number(id)]);
      shapes.setStyle({ outlineColour: next.edge, highlightColour: next.highlight });
      glyphs.updateGlyphs();
    },
    moveTo(morphFactor: number): void {
      shapes.setStyle({ opacity: morphFactor > 0 ? 1 : 0 });
      shapes.updateMorphFactor(morphFactor);
      glyphs.updateGlyphs({ morphFactor });
    },
    areaAt(point: Point): number | undefined {
      const id = glyphs.pick(point) ?? shapes.pick(point)?.id;
      return id === undefined ? undefined : Number(id);
    },
    highlight: (area: number | undefined) => shapes.setHighlight(area?.toString()),
    remove(): void {
      glyphs.destroy();
      shapes.remove();
    },
  };
}
