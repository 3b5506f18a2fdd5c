import { InputError } from "@ism/core";
import type { LonLat } from "@ism/geo";
import type { Geometry } from "geojson";
import { blend, clampFactor } from "./morph/arrays.js";
import type { MorphArrays } from "./morph/arrays.js";
import {
  copyGeometry,
  geometryOf,
  isMidway,
  moveGeometry,
  ownGeometry,
  polygonsAt,
} from "./morph/geometry.js";
import type { GeoMorpherOptions, KeyData, MorphCollection } from "./options.js";
import type { MorphFeature, Unmatched } from "./options.js";
import { prepare } from "./prepare.js";
import type { Prepared } from "./prepare.js";

const copyFeature = (feature: MorphFeature): MorphFeature => ({
  ...feature,
  properties: { ...feature.properties },
  geometry: copyGeometry(feature.geometry),
  centroid: feature.centroid && [...feature.centroid],
});

const collectionOf = (features: ReadonlyMap<string, MorphFeature>): MorphCollection => ({
  type: "FeatureCollection",
  features: Array.from(features.values(), copyFeature),
});

const lookupOf = (features: ReadonlyMap<string, MorphFeature>) =>
  Object.fromEntries(Array.from(features, ([id, feature]) => [id, copyFeature(feature)]));

function featureAt({ arrays, morphing }: Prepared, index: number, t: number): MorphFeature {
  const { id, multi, ends, properties: shared } = morphing[index];
  const { from, to } = arrays.centroids;
  const i = 2 * index;
  let centroid: LonLat | null = Number.isNaN(from[i])
    ? null
    : [from[i] + (to[i] - from[i]) * t, from[i + 1] + (to[i + 1] - from[i + 1]) * t];
  let geometry: Geometry | null;
  if (t === 0 || t === 1) {
    const end = ends[t];
    geometry = ownGeometry(end.geometry, multi);
    if (end.centroid) centroid = [...end.centroid];
  } else if (arrays.featureStarts[index] < arrays.featureStarts[index + 1]) {
    geometry = geometryOf(polygonsAt(arrays, index, t), multi);
  } else {
    geometry = centroid && { type: "Point", coordinates: [...centroid] };
  }
  // Copying an object and then setting a field that it has is much faster than adding the field.
  const properties = { ...shared };
  properties.morph_factor = t;
  return id === undefined
    ? { type: "Feature", properties, geometry, centroid }
    : { type: "Feature", id, properties, geometry, centroid };
}

function moveFeatures(prepared: Prepared, features: MorphFeature[], t: number): void {
  const { from, to } = prepared.arrays.centroids;
  features.forEach(({ geometry, centroid, properties }, index) => {
    if (!geometry || !centroid || geometry.type === "Point") {
      features[index] = featureAt(prepared, index, t);
      return;
    }
    moveGeometry(prepared.arrays, index, t, geometry);
    const i = 2 * index;
    centroid[0] = from[i] + (to[i] - from[i]) * t;
    centroid[1] = from[i + 1] + (to[i + 1] - from[i + 1]) * t;
    properties.morph_factor = t;
  });
}

/**
 * Morphs areas between their geography, at factor 0, and a cartogram, at 1. Factors are clamped to
 * that range. All output is in WGS84, and the inputs are never changed.
 * @example (await new GeoMorpher({ regularGeoJSON, cartogramGeoJSON }).prepare()).getFrame(0.5)
 */
export class GeoMorpher {
  /** The property that holds each feature's id. */
  readonly geoJSONJoinColumn: string;
  readonly #options: GeoMorpherOptions;
  /** The features of frames that were made midway, which can be moved in place. */
  readonly #movable = new WeakSet<MorphFeature[]>();
  #preparing: Promise<void> | undefined;
  #prepared: Prepared | undefined;

  constructor(options: GeoMorpherOptions) {
    for (const name of ["regularGeoJSON", "cartogramGeoJSON"] as const) {
      if (options?.[name] == null) throw new InputError(`GeoMorpher needs the option ${name}.`);
    }
    this.#options = options;
    this.geoJSONJoinColumn = options.geoJSONJoinColumn ?? "code";
  }

  /** Projects, joins and matches, once however often it is called. After a failure it tries again. */
  async prepare(): Promise<this> {
    this.#preparing ??= prepare(this.#options).then(
      (prepared) => void (this.#prepared = prepared),
      (error: unknown) => {
        this.#preparing = undefined;
        throw error;
      },
    );
    await this.#preparing;
    return this;
  }

  isPrepared(): boolean {
    return this.#prepared !== undefined;
  }

  get #ready(): Prepared {
    if (this.#prepared) return this.#prepared;
    throw new Error("GeoMorpher.prepare() must be called before accessing data");
  }

  getRegularFeatureCollection(): MorphCollection {
    return collectionOf(this.#ready.regular);
  }

  getCartogramFeatureCollection(): MorphCollection {
    return collectionOf(this.#ready.cartogram);
  }

  /**
   * Each feature has the geography's properties, with its id as `code` and `morph_factor`. Pass an
   * earlier frame, with its features' order and shapes unchanged, as `out` to have it overwritten.
   */
  getInterpolatedFeatureCollection(factor = 0.5, out?: MorphCollection): MorphCollection {
    const [prepared, t] = [this.#ready, clampFactor(factor)];
    const frame: MorphCollection = out ?? { type: "FeatureCollection", features: [] };
    if (isMidway(t) && this.#movable.has(frame.features)) {
      moveFeatures(prepared, frame.features, t);
      return frame;
    }
    frame.features = prepared.morphing.map((_, index) => featureAt(prepared, index, t));
    if (isMidway(t)) this.#movable.add(frame.features);
    return frame;
  }

  getGeographyLookup(): Record<string, MorphFeature> {
    return lookupOf(this.#ready.regular);
  }

  getCartogramLookup(): Record<string, MorphFeature> {
    return lookupOf(this.#ready.cartogram);
  }

  getInterpolatedLookup(factor = 0.5): Record<string, MorphFeature> {
    const { features } = this.getInterpolatedFeatureCollection(factor);
    return Object.fromEntries(this.#ready.arrays.ids.map((id, index) => [id, features[index]]));
  }

  getKeyData(): Record<string, KeyData> {
    return this.#ready.keyData;
  }

  /** The morph itself, not a copy. It says which ring and feature each vertex of a frame is in. */
  getArrays(): MorphArrays {
    return this.#ready.arrays;
  }

  /** Every vertex's longitude and latitude. Pass `out` to reuse an array from frame to frame. */
  getFrame(factor = 0.5, out?: Float64Array): Float64Array {
    return blend(this.#ready.arrays, factor, out);
  }

  getUnmatched(): Unmatched {
    return this.#ready.unmatched;
  }

  /** What was assumed or left out, in words fit to show. */
  getWarnings(): readonly string[] {
    return this.#ready.warnings;
  }
}
