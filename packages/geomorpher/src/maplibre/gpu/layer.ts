import { InputError } from "@ism/core";
import { mercatorX, mercatorY } from "@ism/geo";
import type { Pixel } from "../../glyphs/source.js";
import { checkedFactor } from "../../morph/arrays.js";
import type { MorphArrays } from "../../morph/arrays.js";
import { BOTH_ENDS } from "../../morph/match-shapes.js";
import type { GeoMorpher } from "../../morpher.js";
import { required } from "../../required.js";
import { basemapEffectOn } from "../basemap-effect.js";
import type { MapLibreBasemapEffect } from "../basemap-effect.js";
import { checkBeforeId } from "../before-id.js";
import type { MapLibre } from "../library.js";
import { batchPolygons } from "./batches.js";
import { polygonBoxes } from "./boxes.js";
import type { Boxes } from "./boxes.js";
import { channelsOf, packColours } from "./colours.js";
import type { Colour, FeatureColours } from "./colours.js";
import { buildMesh, polygonOwners } from "./mesh.js";
import type { Span } from "./mesh.js";
import { polygonAt } from "./pick.js";
import { Renderer } from "./renderer.js";

export interface GpuMorphStyle {
  /** Of the whole layer. Default 1. */
  readonly opacity?: number;
  /** Default "#fff". */
  readonly outlineColour?: Colour;
  /** Default 0.75. */
  readonly outlineWidthPixels?: number;
  /** Of the highlighted feature's outline. Default "#000". */
  readonly highlightColour?: Colour;
  /** Default 2. */
  readonly highlightWidthPixels?: number;
}

export interface GpuMorphOptions extends GpuMorphStyle {
  /** Its style must have loaded, and its projection must be Mercator. */
  readonly map: MapLibre.Map;
  readonly morpher?: GeoMorpher;
  /** In place of a morpher: its `getArrays()`, perhaps from a worker. */
  readonly arrays?: MorphArrays;
  /** Default 0. */
  readonly morphFactor?: number;
  /** Default "#2ca02c". */
  readonly colours?: FeatureColours;
  /** Default "geomorpher-gpu-layer". */
  readonly layerId?: string;
  /** The layer to go under. Default: on top. */
  readonly beforeId?: string;
  readonly basemapEffect?: MapLibreBasemapEffect;
}

export interface GpuMorphController {
  readonly layerId: string;
  readonly warnings: readonly string[];
  /** Throws if the factor is not finite. */
  readonly updateMorphFactor: (factor: number) => void;
  readonly setColours: (colours: FeatureColours) => void;
  /** What is left out stays as it is. */
  readonly setStyle: (style: GpuMorphStyle) => void;
  /** Outlines one feature, or none. */
  readonly setHighlight: (id: string | null | undefined) => void;
  /** The topmost feature at a point on the screen, with its place in the morph's `ids`. */
  readonly pick: (point: Pixel) => { readonly id: string; readonly index: number } | undefined;
  /** Removes the layer, and restores the basemap. */
  readonly remove: () => void;
  readonly getState: () => { readonly layerId: string; readonly morphFactor: number };
}

const DEFAULT_STYLE = {
  opacity: 1,
  outline: { colour: [255, 255, 255, 255], width: 0.75 },
  highlight: { colour: [0, 0, 0, 255], width: 2 },
};

function restyled(old: typeof DEFAULT_STYLE, style: GpuMorphStyle): typeof DEFAULT_STYLE {
  const pen = (name: "outline" | "highlight") => {
    const colour = style[`${name}Colour`];
    return {
      colour: colour === undefined ? old[name].colour : channelsOf(colour, `the ${name}`),
      width: style[`${name}WidthPixels`] ?? old[name].width,
    };
  };
  const opacity = style.opacity ?? old.opacity;
  return { opacity, outline: pen("outline"), highlight: pen("highlight") };
}

/** A function that lists the copies of the world in which part of the morph may be in view. */
function copiesInView(map: MapLibre.Map, { from, to }: Boxes): () => number[] {
  let [west, east] = [Infinity, -Infinity];
  for (let i = 0; i < from.length; i += 4) {
    west = Math.min(west, from[i], to[i]);
    east = Math.max(east, from[i + 2], to[i + 2]);
  }
  return () => {
    const view = map.getBounds();
    // Even a map of one world needs them: what runs on past 180° belongs at its other edge.
    const limit = map.getRenderWorldCopies() ? 180 + 3 * 360 : 180;
    const first = Math.floor((Math.max(view.getWest(), -limit) - east) / 360) + 1;
    const last = Math.ceil((Math.min(view.getEast(), limit) - west) / 360) - 1;
    return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
  };
}

/**
 * A MapLibre layer that blends the morph on the GPU: a new factor changes one uniform, and uploads
 * nothing. Where polygons overlap the smaller is on top, but those with no partner go underneath.
 */
export async function createMapLibreGpuMorphLayer(
  options: GpuMorphOptions,
): Promise<GpuMorphController> {
  const { layerId = "geomorpher-gpu-layer", beforeId } = options;
  const map = required(options.map, "map", "a MapLibre map");
  const arrays =
    options.arrays ??
    (await required(options.morpher, "morpher", "a GeoMorpher, or arrays").prepare()).getArrays();
  if (map.getLayer(layerId)) {
    throw new InputError(`The map has a layer "${layerId}" already. Remove it, or set layerId.`);
  }
  checkBeforeId(map, beforeId);
  if ((map.getProjection()?.type ?? "mercator") !== "mercator") {
    throw new InputError("The GPU layer needs a Mercator map. Use createMapLibreMorphLayers.");
  }
  let factor = checkedFactor(options.morphFactor ?? 0);
  let style = restyled(DEFAULT_STYLE, options);
  let colours = packColours(options.colours ?? "#2ca02c", arrays.ids);
  let highlighted: readonly Span[] = [];
  let renderer: Renderer | undefined;
  let uploaded: Uint8Array | undefined;
  let removed = false;

  const boxes = polygonBoxes(arrays);
  // Islands that are shrinking away would speckle the cell that spreads over them.
  const hasNoPartner = (polygon: number) =>
    arrays.ringEnds[arrays.polygonStarts[polygon]] !== BOTH_ENDS;
  const batches = batchPolygons(boxes, hasNoPartner);
  const mesh = buildMesh(arrays, batches);
  const [order, owners, copies] = [batches.flat(), polygonOwners(arrays), copiesInView(map, boxes)];
  const indices = new Map(arrays.ids.map((id, index) => [id, index]));
  const effect = basemapEffectOn(map, options.basemapEffect);
  effect.apply(factor);

  map.addLayer(
    {
      id: layerId,
      type: "custom",
      prerender(gl, { defaultProjectionData }) {
        if (style.opacity === 0) return;
        // Only here does MapLibre expect its WebGL state to be disturbed.
        renderer ??= new Renderer(gl as WebGL2RenderingContext, mesh);
        if (uploaded !== colours) renderer.setColours((uploaded = colours));
        const { lng, lat } = map.getCenter();
        const ratio = map.getPixelRatio();
        renderer.draw({
          matrix: defaultProjectionData.mainMatrix,
          centre: [mercatorX(lng), mercatorY(lat)],
          copies: copies(),
          factor,
          outline: { ...style.outline, width: style.outline.width * ratio },
          highlight: { ...style.highlight, width: style.highlight.width * ratio },
          highlighted,
        });
      },
      render() {
        if (style.opacity !== 0) renderer?.show(style.opacity);
      },
      onRemove() {
        renderer?.dispose();
        renderer = uploaded = undefined;
      },
    },
    beforeId,
  );

  return {
    layerId,
    warnings: effect.warnings(),
    updateMorphFactor(next) {
      factor = checkedFactor(next);
      if (!removed) effect.apply(factor);
      map.triggerRepaint();
    },
    setColours(next) {
      colours = packColours(next, arrays.ids);
      map.triggerRepaint();
    },
    setStyle(next) {
      style = restyled(style, next);
      map.triggerRepaint();
    },
    setHighlight(id) {
      const index = id == null ? undefined : indices.get(String(id));
      const { featureStarts: starts } = arrays;
      const next = index === undefined ? [] : mesh.outlines.slice(starts[index], starts[index + 1]);
      // A pointer that wanders within one feature must not repaint the map.
      if (next[0] !== highlighted[0]) map.triggerRepaint();
      highlighted = next;
    },
    pick({ x, y }) {
      if (removed) return undefined;
      const { lng, lat } = map.unproject([x, y]);
      const polygon = polygonAt(arrays, boxes, order, [lng, lat], factor);
      if (polygon === undefined) return undefined;
      return { id: arrays.ids[owners[polygon]], index: owners[polygon] };
    },
    remove() {
      if (!removed && map.getLayer(layerId)) map.removeLayer(layerId);
      removed = true;
      effect.reset();
    },
    getState: () => ({ layerId, morphFactor: factor }),
  };
}
