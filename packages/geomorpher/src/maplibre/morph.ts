import { InputError, unknownName } from "@ism/core";
import type { FeatureCollection } from "geojson";
import { checkedFactor } from "../morph/arrays.js";
import type { GeoMorpher } from "../morpher.js";
import type { MorphCollection } from "../options.js";
import { required } from "../required.js";
import { basemapEffectOn } from "./basemap-effect.js";
import type { MapLibreBasemapEffect } from "./basemap-effect.js";
import { checkBeforeId } from "./before-id.js";
import { latestData } from "./latest-data.js";
import type { MapLibre } from "./library.js";

/** Bottom to top. */
const PAINTS = {
  regular: { "fill-color": "#1f77b4", "fill-opacity": 0.4 },
  cartogram: { "fill-color": "#ff7f0e", "fill-opacity": 0.35 },
  interpolated: { "fill-color": "#2ca02c", "fill-opacity": 0.6 },
};

type Kind = keyof typeof PAINTS;
const KINDS = Object.keys(PAINTS) as Kind[];

/** Part of a MapLibre layer. The paint of a fill is laid over the default. */
export interface MorphLayerStyle {
  /** Default "fill". */
  readonly type?: string;
  readonly paint?: Readonly<Record<string, unknown>>;
  readonly layout?: Readonly<Record<string, unknown>>;
  readonly filter?: unknown;
  readonly metadata?: unknown;
  readonly minzoom?: number;
  readonly maxzoom?: number;
}

export interface MapLibreMorphOptions {
  readonly morpher: GeoMorpher;
  /** Its style must have loaded. */
  readonly map: MapLibre.Map;
  /** Default 0. */
  readonly morphFactor?: number;
  /** Ids are `<idBase>-<kind>-source` and `-layer`. Default "geomorpher". */
  readonly idBase?: string;
  readonly regularStyle?: MorphLayerStyle;
  readonly cartogramStyle?: MorphLayerStyle;
  readonly interpolatedStyle?: MorphLayerStyle;
  /** The layer to go under. Default: on top. */
  readonly beforeId?: string;
  readonly basemapEffect?: MapLibreBasemapEffect;
}

interface Ids {
  readonly sourceIds: Readonly<Record<Kind, string>>;
  readonly layerIds: Readonly<Record<Kind, string>>;
}

export interface MapLibreMorphController extends Ids {
  /** Such as a basemap layer that the effect names and the style lacks. */
  readonly warnings: readonly string[];
  /** Moves the interpolated layer and the basemap effect. Throws if the factor is not finite. */
  readonly updateMorphFactor: (factor: number) => MorphCollection;
  readonly setLayerVisibility: (
    visibility: Partial<Record<Kind, boolean | "visible" | "none">>,
  ) => void;
  readonly applyBasemapEffect: (factor: number) => void;
  /** Removes the layers and sources, and restores the basemap. */
  readonly remove: () => void;
  readonly getState: () => Ids & { readonly morphFactor: number };
}

const byKind = <T>(make: (kind: Kind) => T) =>
  Object.fromEntries(KINDS.map((kind) => [kind, make(kind)])) as Record<Kind, T>;

/** Adds a GeoJSON source and a layer each for the geography, the cartogram and the morph. */
export async function createMapLibreMorphLayers(
  options: MapLibreMorphOptions,
): Promise<MapLibreMorphController> {
  const { idBase = "geomorpher", beforeId } = options;
  const map = required(options.map, "map", "a MapLibre map");
  const morpher = await required(options.morpher, "morpher", "a GeoMorpher").prepare();
  let morphFactor = checkedFactor(options.morphFactor ?? 0);
  const sourceIds = byKind((kind) => `${idBase}-${kind}-source`);
  const layerIds = byKind((kind) => `${idBase}-${kind}-layer`);
  if (KINDS.some((kind) => map.getSource(sourceIds[kind]) || map.getLayer(layerIds[kind]))) {
    throw new InputError(`The map has "${idBase}" layers already. Remove them, or set idBase.`);
  }
  checkBeforeId(map, beforeId);
  const effect = basemapEffectOn(map, options.basemapEffect ?? undefined);
  const send = latestData(map, sourceIds.interpolated);
  let removed = false;

  function remove(): void {
    if (removed) return;
    removed = true;
    for (const kind of KINDS) {
      if (map.getLayer(layerIds[kind])) map.removeLayer(layerIds[kind]);
      if (map.getSource(sourceIds[kind])) map.removeSource(sourceIds[kind]);
    }
    effect.reset();
  }

  function applyBasemapEffect(factor: number): void {
    if (!removed) effect.apply(checkedFactor(factor));
  }

  const collections = {
    regular: morpher.getRegularFeatureCollection(),
    cartogram: morpher.getCartogramFeatureCollection(),
    interpolated: morpher.getInterpolatedFeatureCollection(morphFactor),
  };
  try {
    for (const kind of KINDS) {
      const [id, source] = [layerIds[kind], sourceIds[kind]];
      const { type = "fill", paint: own, ...rest } = options[`${kind}Style`] ?? {};
      const paint = { ...(type === "fill" ? PAINTS[kind] : undefined), ...own };
      map.addSource(source, { type: "geojson", data: collections[kind] as FeatureCollection });
      map.addLayer({ ...rest, id, source, type, paint } as MapLibre.LayerSpecification, beforeId);
      if (!map.getLayer(id)) {
        throw new InputError(`MapLibre refused ${kind}Style. The map's error event says why.`);
      }
    }
    applyBasemapEffect(morphFactor);
  } catch (error) {
    remove();
    throw error;
  }

  return {
    sourceIds,
    layerIds,
    warnings: effect.warnings(),
    updateMorphFactor(factor) {
      morphFactor = checkedFactor(factor);
      const collection = morpher.getInterpolatedFeatureCollection(morphFactor);
      if (!removed) send(collection);
      applyBasemapEffect(morphFactor);
      return collection;
    },
    setLayerVisibility(visibility) {
      for (const [kind, wanted] of Object.entries(visibility)) {
        if (!Object.hasOwn(PAINTS, kind)) throw new InputError(unknownName("layer", kind, KINDS));
        if (wanted === undefined || removed) continue;
        const value = wanted && wanted !== "none" ? "visible" : "none";
        map.setLayoutProperty(layerIds[kind as Kind], "visibility", value);
      }
    },
    applyBasemapEffect,
    remove,
    getState: () => ({ sourceIds, layerIds, morphFactor }),
  };
}
