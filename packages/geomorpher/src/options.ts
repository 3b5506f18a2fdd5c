import type { LonLat } from "@ism/geo";
import type { Feature, Geometry } from "geojson";
import type { Aggregation } from "./enrichment/aggregations.js";
import type { CartogramInput } from "./input/cartogram.js";
import type { AnyCollection, AnyFeature } from "./input/features.js";
import type { GridOptions } from "./input/grid-options.js";
import type { Projection } from "./input/projection.js";

export interface GeoMorpherOptions {
  /** The true geography. */
  readonly regularGeoJSON: AnyCollection;
  /** The same areas as a cartogram, in the same coordinate system. */
  readonly cartogramGeoJSON: CartogramInput;
  /** Rows to aggregate onto the areas. */
  readonly data?: readonly object[] | null;
  /** Fetches the rows, if `data` is no array. */
  readonly getData?: (() => readonly object[] | Promise<readonly object[]>) | null;
  /** The id in the rows. Default "lsoa". */
  readonly joinColumn?: string;
  /** The id in the features' properties. Default "code". */
  readonly geoJSONJoinColumn?: string;
  /** How each column's rows become a property. Other columns are not copied. */
  readonly aggregations?: Readonly<Record<string, Aggregation>>;
  /**
   * True (the default) rescales numeric results to 0–1, over every id in the data, on the map or
   * not. "area" divides them by square metres.
   */
  readonly normalize?: boolean | "area";
  /** A projection, an EPSG code or a proj string. Default: detected. */
  readonly projection?: Projection | string | number | null;
  /** For a cartogram given as rows and columns. */
  readonly cartogramGridOptions?: GridOptions;
}

export const MORPHER_OPTIONS: Record<keyof GeoMorpherOptions, true> = {
  regularGeoJSON: true,
  cartogramGeoJSON: true,
  data: true,
  getData: true,
  joinColumn: true,
  geoJSONJoinColumn: true,
  aggregations: true,
  normalize: true,
  projection: true,
  cartogramGridOptions: true,
};

/** A feature in WGS84. Its geometry is null at an end of the morph where it has no shape. */
export interface MorphFeature extends Feature<Geometry | null, Record<string, unknown>> {
  /** Its centre of mass if that is inside, else a point on it. */
  centroid: LonLat | null;
}

export interface MorphCollection {
  type: "FeatureCollection";
  features: MorphFeature[];
}

export interface KeyData {
  readonly code: string;
  /** The `population` property as a number, else 0. */
  readonly population: number;
  /** The enriched feature of the geography, in its own coordinates. */
  readonly data: AnyFeature;
}

/** Ids that were found in one input and not in another. */
export interface Unmatched {
  readonly regularOnly: readonly string[];
  readonly cartogramOnly: readonly string[];
  readonly dataOnly: readonly string[];
}
