import { finiteNumber, InputError, nearestName, oneOf, seededRandom } from "@ism/core";
import { boundsOf, mapPositions } from "@ism/geo";
import type { FeatureCollection, Geometry, Polygon, Position } from "geojson";
import { itemLabel, numberIn, wholeNumber, withDefaults } from "../checks.js";
import { featurePoints, featuresOf, standIn } from "../geojson/features.js";
import type { AnyFeature, Features } from "../geojson/features.js";
import { placeRing } from "../grid/tiles.js";
import { sharedBorders } from "../neighbours/graph.js";
import { MercatorPlane } from "../plane/mercator-plane.js";
import { boundsFrom, boundsOfPoints } from "../plane/points.js";
import type { Bounds, Points } from "../plane/points.js";
import { runSync } from "../work.js";
import type { RunOptions, Work } from "../work.js";
import { Packing, spread } from "./packing.js";
import type { Forces } from "./packing.js";
import { shapes } from "./shapes.js";
import type { ShapeType } from "./shapes.js";

export interface SymbolSettings extends Forces {
  readonly shapeType: ShapeType;
  /** The largest symbol's area, as a percentage of the box around the areas' centres. */
  readonly k: number;
  /** Pull areas that share a border together. */
  readonly preserveAdjacency: boolean;
  /** End with up to `refinementIterations` of pushing alone. */
  readonly refineOverlaps: boolean;
  readonly refinementIterations: number;
  /** Spread the layout as far as it takes to leave no overlap. */
  readonly strictNoOverlap: boolean;
  /** Features with less weight are left out. */
  readonly minWeight: number | null;
  /** Decides how symbols on the same spot part. `null` acts as 1. */
  readonly seed: number | string | null;
  /** Take coordinates as WGS84, and make the symbols regular on a web map. */
  readonly geographic: boolean;
}

export interface SymbolOptions extends Partial<SymbolSettings>, RunOptions {}

/** Positions are in the input's coordinates, and so is `radius`: that of a circle of the same area. */
export interface SymbolPlacement {
  originalX: number;
  originalY: number;
  x: number;
  y: number;
  radius: number;
  weight: number;
  shapeType: ShapeType;
}

export interface SymbolCartogram extends FeatureCollection<
  Polygon,
  Record<string, unknown> & { _cartogram: SymbolPlacement }
> {
  metadata: SymbolSettings & {
    weightField: string;
    featureCount: number;
    /** The positions in the input of features left out for their weight. */
    dropped: number[];
    hasOverlaps: boolean;
    /** Of the areas' centres. */
    bounds: Bounds;
    /** A radius is this times the square root of the weight. */
    scaleFactor: number;
  };
}

const dorlingDefaults: SymbolSettings = {
  shapeType: "circle",
  k: 10,
  iterations: 2000,
  coolingFactor: 0.998,
  repulsionStrength: 1,
  anchorStrength: 0.01,
  preserveAdjacency: false,
  adjacencyStrength: 0.05,
  refineOverlaps: true,
  refinementIterations: 1200,
  strictNoOverlap: false,
  minWeight: null,
  seed: null,
  geographic: false,
};

const demersDefaults: Partial<SymbolSettings> = {
  shapeType: "square",
  repulsionStrength: 1.25,
  anchorStrength: 0.006,
  preserveAdjacency: true,
  adjacencyStrength: 0.08,
  refinementIterations: 1800,
  strictNoOverlap: true,
};

function checkSettings(settings: SymbolSettings): void {
  oneOf("shapeType", settings.shapeType, Object.keys(shapes));
  numberIn("k", settings.k, 1e-9, 100);
  wholeNumber("iterations", settings.iterations, 0);
  wholeNumber("refinementIterations", settings.refinementIterations, 0);
  numberIn("repulsionStrength", settings.repulsionStrength, 0, 2);
  numberIn("minWeight", settings.minWeight ?? 0, 0);
  for (const name of ["coolingFactor", "anchorStrength", "adjacencyStrength"] as const) {
    numberIn(name, settings[name], 0, 1);
  }
}

/** A property by its name, or by a dotted path from the properties or from the feature. */
function weightOf(feature: AnyFeature, field: string): number {
  const follow = (root: unknown) =>
    field.split(".").reduce((at, key) => (Object(at) as Record<string, unknown>)[key], root);
  return finiteNumber(feature.properties?.[field] ?? follow(feature.properties) ?? follow(feature));
}

/** The area that `k` is a share of. Centres in a line, or just one, span none. */
function referenceArea(points: Points, geometries: readonly Geometry[]): number {
  const centres = boundsOfPoints(points);
  const whole = boundsFrom(...boundsOf(geometries)!);
  const side = Math.max(whole.width, whole.height);
  const areas = [centres.width * centres.height, whole.width * whole.height, side * side];
  return areas.find((area) => area > 1e-9 * side * side) ?? 1;
}

function* pack(
  points: Points,
  radii: Float64Array,
  room: number,
  geometries: readonly Geometry[],
  settings: SymbolSettings,
): Work<Packing> {
  // Symbols that cannot fit the map start further apart, or they would barge past each other.
  const crowding = radii.reduce((sum, radius) => sum + Math.PI * radius * radius, 0) / room;
  const factor = Math.sqrt(crowding);
  const start = factor > 1 ? { x: spread(points.x, factor), y: spread(points.y, factor) } : points;
  const shape = shapes[settings.shapeType]();
  const packing = new Packing(start, radii, shape, seededRandom(settings.seed ?? 1));
  const edges = settings.preserveAdjacency ? yield* sharedBorders(geometries) : [];
  yield* packing.settle(edges, settings);
  if (settings.refineOverlaps) yield* packing.separate(settings.refinementIterations);
  if (settings.strictNoOverlap) yield* packing.loosen();
  return packing;
}

/**
 * A circle for each feature, with an area in proportion to its weight, moved as little as it takes
 * to clear the others. Features whose weight is missing or not positive are left out.
 */
export function createDorlingCartogram(
  input: Features,
  weightField: string,
  { onProgress, signal, ...options }: SymbolOptions = {},
): SymbolCartogram {
  const settings: SymbolSettings = withDefaults(dorlingDefaults, options);
  checkSettings(settings);
  const all = featuresOf(input).map((feature, index) => ({
    feature,
    index,
    weight: weightOf(feature, String(weightField)),
  }));
  const counts = ({ weight }: { weight: number }) =>
    weight > 0 && weight < Infinity && weight >= (settings.minWeight ?? 0);
  const kept = all.filter(counts);
  if (kept.length === 0) {
    const nearest = nearestName(String(weightField), Object.keys(all[0].feature.properties ?? {}));
    const remedy =
      nearest && nearest !== weightField
        ? `Did you mean "${nearest}"?`
        : 'Check it, and "minWeight".';
    throw new InputError(`No feature has a positive weight in "${weightField}". ${remedy}`);
  }

  const features = kept.map(({ feature }) => feature);
  const label = (i: number) => itemLabel(features[i], kept[i].index, "Feature");
  const centres = featurePoints(features, label);
  const plane = settings.geographic ? new MercatorPlane(centres, label) : undefined;
  const unproject = (ring: Position[]) => plane?.unproject(ring) ?? ring;
  const points = plane?.points ?? centres;
  const geometries = features.map(({ geometry }) =>
    plane ? mapPositions(geometry!, plane.project) : geometry!,
  );

  const room = referenceArea(points, geometries);
  const heaviest = kept.reduce((most, { weight }) => Math.max(most, weight), 0);
  const scaleFactor = Math.sqrt((settings.k * room) / 100 / Math.PI) / Math.sqrt(heaviest);
  const radii = Float64Array.from(kept, ({ weight }) => scaleFactor * Math.sqrt(weight));
  const packing = runSync(pack(points, radii, room, geometries, settings), { onProgress, signal });

  const { shapeType } = settings;
  const { ring } = shapes[shapeType]();
  if (plane && !plane.holds(packing)) {
    throw new InputError(`With a "k" of ${settings.k}, the symbols outgrow the world. Lower it.`);
  }
  return {
    type: "FeatureCollection",
    features: kept.map(({ feature, weight }, i) => {
      const [[x, y]] = unproject([[packing.x[i], packing.y[i]]]);
      const [originalX, originalY, radius] = [centres.x[i], centres.y[i], radii[i]];
      const _cartogram = { originalX, originalY, x, y, radius, weight, shapeType };
      const outline = unproject(placeRing(ring, packing.x[i], packing.y[i], radius));
      return standIn(feature, { _cartogram }, outline);
    }),
    metadata: {
      ...settings,
      weightField,
      featureCount: kept.length,
      dropped: all.filter((entry) => !counts(entry)).map(({ index }) => index),
      hasOverlaps: packing.hasOverlaps(),
      bounds: boundsOfPoints(centres),
      scaleFactor,
    },
  };
}

/** The same with squares, which keep to their neighbours and never overlap. */
export const createDemersCartogram = (
  input: Features,
  weightField: string,
  options: SymbolOptions = {},
): SymbolCartogram =>
  createDorlingCartogram(input, weightField, withDefaults(demersDefaults, options));

/** Options for {@link createDorlingCartogram}, kept to be used again. */
export class DorlingCartogram {
  #options: SymbolOptions;

  constructor(options: SymbolOptions = {}) {
    this.#options = { ...options };
  }

  #set(options: SymbolOptions): this {
    this.#options = withDefaults(this.#options, options);
    return this;
  }

  setShapeType(shapeType: ShapeType): this {
    return this.#set({ shapeType });
  }

  setScale(k: number): this {
    return this.#set({ k });
  }

  setAdjacencyPreservation(preserveAdjacency: boolean, adjacencyStrength?: number): this {
    return this.#set({ preserveAdjacency, adjacencyStrength });
  }

  setIterations(iterations: number): this {
    return this.#set({ iterations });
  }

  create(input: Features, weightField: string, options: SymbolOptions = {}): SymbolCartogram {
    return createDorlingCartogram(input, weightField, withDefaults(this.#options, options));
  }
}
