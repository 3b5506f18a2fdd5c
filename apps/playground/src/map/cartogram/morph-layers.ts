import type { MorphArrays } from "@ism/geomorpher";
import { canvasSurface } from "@ism/glyphmap";
import type { PanelPainter, Surface } from "@ism/glyphmap";
import type { Feature, MultiPolygon } from "geojson";
import type { Map as MapLibre, Point } from "maplibre-gl";
import { worldPixels } from "../basemap.js";
import type { Cartogram } from "./lay-out.js";

/** The land has nothing to do with a cartogram, so it goes early. */
const FADING_LAND = {
  layers: ["land", "borders"],
  properties: { "fill-opacity": 0, "line-opacity": 0 },
  easing: (factor: number) => Math.min(1, 2 * factor),
};

interface AreaGlyph {
  readonly width: number;
  readonly height: number;
  /** Draws it round a point. */
  draw(surface: Surface, x: number, y: number): void;
}

export interface AreaPaint {
  /** By area. */
  readonly fills: readonly string[];
  readonly edge: string;
  readonly highlight: string;
  /** What rides on each area, given a cell's width on the screen; null for nothing on any. */
  readonly glyphs: (cellPixels: number, factor: number) => ((area: number) => AreaGlyph) | null;
}

export type MorphLayers = Awaited<ReturnType<typeof addMorphLayers>>;

/** Each area's shape, from the positions of one frame. */
function shapesOf(arrays: MorphArrays, positions: Float64Array): MultiPolygon[] {
  const parts = <Part>(starts: Uint32Array, at: number, part: (index: number) => Part) =>
    Array.from({ length: starts[at + 1] - starts[at] }, (_, i) => part(starts[at] + i));
  const vertex = (i: number) => [positions[2 * i], positions[2 * i + 1]];
  const ring = (i: number) => parts(arrays.ringStarts, i, vertex);
  const polygon = (i: number) => parts(arrays.polygonStarts, i, ring);
  const shapes: MultiPolygon[] = [];
  arrays.ids.forEach((id, i) => {
    shapes[Number(id)] = {
      type: "MultiPolygon",
      coordinates: parts(arrays.featureStarts, i, polygon),
    };
  });
  return shapes;
}

/** The areas on the GPU, under a canvas of glyphs. At factor 0 only the glyphs show. */
export async function addMorphLayers(
  library: typeof import("./library.js"),
  map: MapLibre,
  { arrays, cellDegrees }: Cartogram,
) {
  let paint: AreaPaint | undefined;
  let glyphOf: ReturnType<AreaPaint["glyphs"]> = null;

  function anchors(factor: number): (Feature & { centroid: number[] })[] {
    const cellPixels = (cellDegrees / 360) * worldPixels(map);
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
      drawGlyph({ featureId }) {
        const glyph = glyphOf?.(Number(featureId));
        return (
          glyph && {
            width: glyph.width,
            height: glyph.height,
            customRender: (context, x, y) => glyph.draw(canvasSurface(context), x, y),
          }
        );
      },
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
    shapesAt: (factor: number) => shapesOf(arrays, library.blend(arrays, factor)),
    printGlyphs(painter: PanelPainter, factor: number): void {
      for (const { id, centroid } of anchors(factor)) {
        const at = painter.locate(centroid);
        if (at) glyphOf!(Number(id)).draw(painter.surface, at[0], at[1]);
      }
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
