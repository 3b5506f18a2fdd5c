import type { Feature, FeatureCollection } from "geojson";
import { checkedFactor } from "../morph/arrays.js";
import type { GeoMorpher } from "../morpher.js";
import type { MorphCollection } from "../options.js";
import { required } from "../required.js";
import { basemapEffectOn } from "./basemap-effect.js";
import type { LeafletBasemapEffect } from "./basemap-effect.js";
import type { Leaflet } from "./library.js";

type Style = Leaflet.GeoJSONOptions["style"];

export interface LeafletMorphOptions {
  readonly morpher: GeoMorpher;
  /** The Leaflet module. Default: the global `L`. */
  readonly L?: Pick<typeof Leaflet, "geoJSON" | "layerGroup" | "GeoJSON">;
  /** Default 0. */
  readonly morphFactor?: number;
  readonly regularStyle?: Style;
  readonly cartogramStyle?: Style;
  readonly tweenStyle?: Style;
  /** Called once for each feature of each of the three layers. `layer.feature` stays current. */
  readonly onEachFeature?: Leaflet.GeoJSONOptions["onEachFeature"];
  readonly basemapLayer?: Leaflet.Layer;
  readonly basemapEffect?: LeafletBasemapEffect;
}

export interface LeafletMorphController {
  /** The three layers. Add it to the map. */
  readonly group: Leaflet.LayerGroup;
  readonly regularLayer: Leaflet.GeoJSON;
  readonly cartogramLayer: Leaflet.GeoJSON;
  readonly tweenLayer: Leaflet.GeoJSON;
  /** Moves the tween layer and the basemap effect. Throws if the factor is not finite. */
  readonly updateMorphFactor: (factor: number) => MorphCollection;
  /** Takes the group off the map, and restores the basemap. */
  readonly remove: () => void;
}

/** GeoJSON layers for the geography, the cartogram and the morph between them. */
export async function createLeafletMorphLayers(
  options: LeafletMorphOptions,
): Promise<LeafletMorphController> {
  const library = options.L ?? (globalThis as Pick<LeafletMorphOptions, "L">).L;
  const L = required(library, "L", "the Leaflet module");
  const morpher = await required(options.morpher, "morpher", "a GeoMorpher").prepare();
  const first = checkedFactor(options.morphFactor ?? 0);
  const layerOf = (collection: MorphCollection, style: Style) =>
    L.geoJSON(collection as FeatureCollection, { style, onEachFeature: options.onEachFeature });
  const regularLayer = layerOf(morpher.getRegularFeatureCollection(), options.regularStyle);
  const cartogramLayer = layerOf(morpher.getCartogramFeatureCollection(), options.cartogramStyle);
  const tweenLayer = layerOf(morpher.getInterpolatedFeatureCollection(first), options.tweenStyle);
  const group = L.layerGroup([regularLayer, cartogramLayer, tweenLayer]);
  const effect = basemapEffectOn(options.basemapLayer, options.basemapEffect ?? undefined);
  effect.apply(first);
  let removed = false;

  /** Reshapes the polygons that are there, so that open tooltips and listeners last. */
  function reshape({ features }: MorphCollection): void {
    const waiting = new Map(features.map((feature) => [feature.properties.code, feature]));
    for (const layer of tweenLayer.getLayers() as Leaflet.Polygon[]) {
      const code: unknown = layer.feature?.properties.code;
      const feature = waiting.get(code);
      const geometry = feature?.geometry;
      const isArea = geometry?.type === "Polygon" || geometry?.type === "MultiPolygon";
      if (!isArea || geometry.type !== layer.feature?.geometry.type) {
        tweenLayer.removeLayer(layer);
        continue;
      }
      const depth = geometry.type === "Polygon" ? 1 : 2;
      layer.feature = { ...feature!, geometry };
      layer.setLatLngs(L.GeoJSON.coordsToLatLngs(geometry.coordinates, depth));
      if (typeof options.tweenStyle === "function") tweenLayer.resetStyle(layer);
      waiting.delete(code);
    }
    for (const feature of waiting.values()) {
      if (feature.geometry) tweenLayer.addData(feature as Feature);
    }
  }

  return {
    group,
    regularLayer,
    cartogramLayer,
    tweenLayer,
    updateMorphFactor(next) {
      const factor = checkedFactor(next);
      const collection = morpher.getInterpolatedFeatureCollection(factor);
      reshape(collection);
      if (!removed) effect.apply(factor);
      return collection;
    },
    remove() {
      removed = true;
      group.remove();
      effect.remove();
    },
  };
}
