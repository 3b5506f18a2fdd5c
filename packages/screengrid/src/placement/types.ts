import type { Feature, FeatureCollection, Geometry } from "geojson";
import type { View } from "../view/view.js";

export type Source =
  | Feature<Geometry | null>
  | readonly Feature<Geometry | null>[]
  | FeatureCollection<Geometry | null>;

/** Longitude, then latitude. */
export type Position = [number, number];

export interface Spacing {
  readonly meters?: number;
  readonly pixels?: number;
}

/** How features become points. */
export interface Placement {
  readonly strategy:
    "point" | "centroid" | "polylabel" | "line-sample" | "grid-geo" | "grid-screen" | (string & {});
  readonly spacing?: Spacing;
  /** "per-part" treats each part of a multi-part geometry on its own. Default "union". */
  readonly partition?: "union" | "per-part";
  /** More anchors than this are thinned evenly. Default 1000 for grid-geo, 500 for grid-screen. */
  readonly maxPerFeature?: number;
  /** A polygon under this many m², or a line under this many metres, gets only its centroid. */
  readonly minArea?: number;
  readonly minLength?: number;
  /** Moves each anchor by up to this much each way, the same on every frame. */
  readonly jitterPixels?: number;
  /** Widens a spacing in metres, by doubling, until samples are 8 pixels apart. */
  readonly zoomAdaptive?: boolean;
}

/** A point that stands for a feature. */
export interface Anchor {
  readonly position: Position;
  readonly featureId: string | number | null;
  readonly props: Readonly<Record<string, unknown>>;
  /** The feature's `weight` property, else 1. */
  readonly weight: number;
}

export interface PlacementStrategy {
  /** The positions for one geometry. `view` is absent when there is no map. */
  place(geometry: Geometry, placement: Placement, view?: View): Position[];
}
