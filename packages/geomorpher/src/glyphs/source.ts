import { clamp, InputError, oneOf } from "@ism/core";
import { boundsOf } from "@ism/geo";
import type { LonLat } from "@ism/geo";
import { isCollection } from "../input/features.js";
import type { AnyCollection, AnyFeature } from "../input/features.js";
import { fieldOf, keyOf } from "../input/values.js";
import { checkedFactor } from "../morph/arrays.js";
import { centroidOf } from "../morph/centroid.js";
import type { GeoMorpher } from "../morpher.js";
import type { KeyData } from "../options.js";

const NAMES = ["regular", "cartogram", "interpolated"] as const;

/** The shapes that glyphs sit on. */
export type GlyphGeometry =
  | (typeof NAMES)[number]
  | ((state: { morpher: GeoMorpher | undefined; morphFactor: number }) => AnyCollection);

/** What can be changed after a glyph layer is made. A change holds until the next. */
export interface GlyphUpdate {
  /** Default "interpolated". */
  readonly geometry?: GlyphGeometry;
  /** Default 0. */
  readonly morphFactor?: number;
  /** Gives the features at each update, in place of `featureCollection` or the morpher. */
  readonly featureProvider?:
    ((state: { geometry: GlyphGeometry; morphFactor: number }) => AnyCollection) | null;
  /** Fixed features, in place of the morpher's. */
  readonly featureCollection?: AnyCollection | null;
}

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** A feature's box on the screen, in pixels. */
export interface FeatureBounds {
  readonly width: number;
  readonly height: number;
  readonly center: Pixel;
  readonly bounds: { readonly min: Pixel; readonly max: Pixel };
}

export interface GlyphContext<Data, MapType> {
  readonly feature: AnyFeature & { readonly centroid?: LonLat | null };
  readonly featureId: string;
  /** What `getGlyphData` gave, or else the morpher's key data. */
  readonly data: Data;
  readonly morpher: GeoMorpher | undefined;
  readonly geometry: GlyphGeometry;
  readonly morphFactor: number;
  readonly map: MapType;
  readonly zoom: number | undefined;
  /** Only with `scaleWithZoom`. */
  readonly featureBounds: FeatureBounds | undefined;
}

export type DefaultData = KeyData | null;

export interface GlyphOptions<Result, Data, MapType> extends GlyphUpdate {
  readonly morpher?: GeoMorpher;
  /** Called for each feature at each update. */
  readonly drawGlyph: (context: GlyphContext<Data, MapType>) => Result;
  /** Default: the morpher's join property, `code`, `id`, the feature's id, or its index. */
  readonly getFeatureId?: (feature: AnyFeature) => string | number | null | undefined;
  readonly getGlyphData?: (context: Omit<GlyphContext<Data, MapType>, "data">) => Data;
  /** Return false for no glyph. */
  readonly filterFeature?: (context: GlyphContext<Data, MapType>) => boolean;
  /** Gives `featureBounds`, and draws again after each zoom. Default false. */
  readonly scaleWithZoom?: boolean;
}

/** What the glyph layers need of a map library. */
export interface Camera<MapType> {
  readonly map: MapType;
  zoom(): number | undefined;
  project(position: LonLat): Pixel | undefined;
}

export interface PlacedGlyph<Result> {
  readonly id: string;
  readonly position: LonLat;
  readonly result: Result;
}

function boxOnScreen(feature: AnyFeature, camera: Camera<unknown>): FeatureBounds | undefined {
  const [west, south, east, north] = boundsOf([feature.geometry]) ?? [];
  if (west === undefined) return undefined;
  // All four corners, because the map may be turned.
  const corners = [west, east].flatMap((lon) =>
    [south, north].flatMap((lat) => camera.project([lon, lat] as LonLat) ?? []),
  );
  if (corners.length === 0) return undefined;
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const min = { x: Math.min(...xs), y: Math.min(...ys) };
  const max = { x: Math.max(...xs), y: Math.max(...ys) };
  const center = { x: (min.x + max.x) / 2, y: (min.y + max.y) / 2 };
  return { width: max.x - min.x, height: max.y - min.y, center, bounds: { min, max } };
}

/** The part of a glyph layer that knows no map library: which glyphs there are, and where. */
export class GlyphSource<Result, Data, MapType> {
  readonly #options: GlyphOptions<Result, Data, MapType>;
  readonly #camera: Camera<MapType>;
  #state: Required<GlyphUpdate> = {
    geometry: "interpolated",
    morphFactor: 0,
    featureProvider: null,
    featureCollection: null,
  };

  constructor(options: GlyphOptions<Result, Data, MapType>, camera: Camera<MapType>) {
    if (typeof options.drawGlyph !== "function") {
      throw new InputError("A glyph layer needs a drawGlyph function.");
    }
    this.#options = options;
    this.#camera = camera;
    this.change(options);
  }

  get state(): { geometry: GlyphGeometry; morphFactor: number } {
    return { geometry: this.#state.geometry, morphFactor: this.#state.morphFactor };
  }

  change(update: GlyphUpdate): void {
    const old = this.#state;
    const { geometry = old.geometry, morphFactor = old.morphFactor } = update;
    const { featureCollection = old.featureCollection } = update;
    // An earlier provider must not hide the collection that is given now.
    const { featureProvider = update.featureCollection ? null : old.featureProvider } = update;
    if (typeof geometry !== "function") oneOf("geometry", geometry, NAMES);
    const checked = checkedFactor(morphFactor);
    this.#state = { geometry, morphFactor: checked, featureProvider, featureCollection };
  }

  #collection(): unknown {
    const { geometry, morphFactor, featureProvider, featureCollection } = this.#state;
    const { morpher } = this.#options;
    if (featureProvider) return featureProvider({ geometry, morphFactor });
    if (featureCollection) return featureCollection;
    if (typeof geometry === "function") return geometry({ morpher, morphFactor });
    if (geometry === "regular") return morpher?.getRegularFeatureCollection();
    if (geometry === "cartogram") return morpher?.getCartogramFeatureCollection();
    return morpher?.getInterpolatedFeatureCollection(morphFactor);
  }

  #idOf(feature: AnyFeature): string | undefined {
    const { morpher, getFeatureId } = this.#options;
    if (getFeatureId) return keyOf(getFeatureId(feature));
    const own = (name: string) => keyOf(fieldOf(feature.properties, name));
    return (
      own(morpher?.geoJSONJoinColumn ?? "code") ?? own("code") ?? own("id") ?? keyOf(feature.id)
    );
  }

  glyphs(): PlacedGlyph<Result>[] {
    const collection = this.#collection();
    if (!isCollection(collection)) {
      throw new InputError(
        "A glyph layer needs a morpher, a featureCollection, or a featureProvider that returns one.",
      );
    }
    const { morpher, drawGlyph, getGlyphData, filterFeature, scaleWithZoom } = this.#options;
    const { geometry, morphFactor } = this.#state;
    const [keyData, map, zoom] = [morpher?.getKeyData(), this.#camera.map, this.#camera.zoom()];
    const placed: PlacedGlyph<Result>[] = [];
    collection.features.forEach((feature: AnyFeature & { centroid?: LonLat | null }, index) => {
      const position = feature.geometry && (feature.centroid ?? centroidOf(feature.geometry));
      if (!position || !Number.isFinite(position[0] + position[1])) return;
      const featureId = this.#idOf(feature) ?? String(index);
      const featureBounds = scaleWithZoom ? boxOnScreen(feature, this.#camera) : undefined;
      const known = {
        feature,
        featureId,
        morpher,
        geometry,
        morphFactor,
        map,
        zoom,
        featureBounds,
      };
      const data = getGlyphData?.(known) ?? (getGlyphData ? null : fieldOf(keyData, featureId));
      const context = { ...known, data: (data ?? null) as Data };
      if (filterFeature && !filterFeature(context)) return;
      placed.push({ id: featureId, position: onGlobe(position), result: drawGlyph(context) });
    });
    return placed;
  }
}

/** MapLibre refuses a latitude past a pole, where a cartogram of the world may reach. */
const onGlobe = ([lon, lat]: LonLat): LonLat => [lon, clamp(lat, -90, 90)];
