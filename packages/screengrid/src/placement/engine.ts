import { finiteNumber, InputError, seededRandom } from "@ism/core";
import {
  areaSquareMetres,
  latOfMercatorY,
  lonOfMercatorX,
  mercatorX,
  mercatorY,
  polygonsOf,
} from "@ism/geo";
import type { Feature, Geometry } from "geojson";
import { worldSize } from "../view/map.js";
import type { GridMap } from "../view/map.js";
import { View } from "../view/view.js";
import { lengthMetres, partsOf, spread } from "./geometry.js";
import { centroidOf, mostPerFeature, needView, PlacementStrategyRegistry } from "./strategies.js";
import type { Anchor, Placement, Position, Source } from "./types.js";
import { PlacementValidator } from "./validator.js";

function featuresOf(source: Source): readonly Feature<Geometry | null>[] {
  if ("features" in source) return source.features;
  return "geometry" in source ? [source] : source;
}

function isSmall(geometry: Geometry, { minArea, minLength }: Placement): boolean {
  if (polygonsOf(geometry).length > 0)
    return minArea !== undefined && areaSquareMetres(geometry) < minArea;
  return (
    minLength !== undefined &&
    geometry.type.endsWith("LineString") &&
    lengthMetres(geometry) < minLength
  );
}

function jitter(positions: Position[], pixels: number, zoom: number, seed: number): Position[] {
  const random = seededRandom(seed);
  const shift = () => ((2 * random() - 1) * pixels) / worldSize(zoom);
  return positions.map(([lon, lat]) => [
    lonOfMercatorX(mercatorX(lon) + shift()),
    latOfMercatorY(mercatorY(lat) + shift()),
  ]);
}

/** The anchors of each feature, and how many features got none although they should have. */
export function placeAnchors(
  source: Source,
  placement: Placement,
  view?: View,
): { anchors: Anchor[]; unplaced: number } {
  const strategy = PlacementStrategyRegistry.need(placement.strategy, "placement.strategy");
  let unplaced = 0;
  const anchors = featuresOf(source).flatMap(({ geometry, id, properties }, index) => {
    const parts = !geometry
      ? []
      : placement.partition === "per-part"
        ? partsOf(geometry)
        : [geometry];
    const all = parts.flatMap((part) =>
      isSmall(part, placement) ? centroidOf(part) : strategy.place(part, placement, view),
    );
    // A screen grid has nothing in a feature that is out of view, which is no loss.
    if (all.length === 0 && (!geometry || placement.strategy !== "grid-screen")) unplaced++;
    let positions = spread(all.length, mostPerFeature(placement)).map((i) => all[i]);
    if (placement.jitterPixels)
      positions = jitter(
        positions,
        placement.jitterPixels,
        needView(view, "jitterPixels").zoom,
        index,
      );
    const props = properties ?? {};
    const featureId: Anchor["featureId"] = id ?? props.id ?? null;
    const weight = finiteNumber(props.weight ?? 1);
    return positions.map((position) => ({ position, featureId, props, weight }));
  });
  return { anchors, unplaced };
}

/** What of a view the anchors depend on: while this is the same, so are they. */
export function placementKey(
  { strategy, spacing, jitterPixels, zoomAdaptive }: Placement,
  view: View,
): unknown {
  if (strategy === "grid-screen") return view.signature ?? view;
  return spacing?.pixels || jitterPixels || zoomAdaptive ? view.zoom : "fixed";
}

/** Turns GeoJSON features into anchors. A map is needed only for sizes in pixels. */
export class PlacementEngine {
  map: GridMap | null;

  constructor(map: GridMap | null = null) {
    this.map = map;
  }

  static place(source: Source, placement: Placement, map?: GridMap | null): Anchor[] {
    const { errors } = PlacementValidator.validate({ source, placement });
    if (errors.length > 0) throw new InputError(errors.join(" "));
    return placeAnchors(source, placement, map ? new View(map) : undefined).anchors;
  }

  processFeatures(features: Source, placement: Placement): Anchor[] {
    return PlacementEngine.place(features, placement, this.map);
  }
}
