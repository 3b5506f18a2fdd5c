import { clamp, pow, seededRandom } from "@ism/core";
import Flatbush from "flatbush";
import { featurePoints, featuresOf } from "./geojson/features.js";
import type { Features } from "./geojson/features.js";
import { calculateAutoDimensions } from "./grid/dimensions.js";
import { Grid } from "./grid/grid.js";
import type { GridType } from "./grid/grid.js";
import { boxOf, computeAdjacencyGraph } from "./neighbours/graph.js";
import type { AdjacencyGraph, Edge } from "./neighbours/graph.js";
import { nearestOthers } from "./plane/nearest.js";
import { boundsOfPoints, length, mean, readPoints } from "./plane/points.js";
import type { Accessors, Bounds, Point, Points } from "./plane/points.js";
import { levellingTurn, turnPoints } from "./plane/rotation.js";
import { Packing } from "./symbols/packing.js";
import { shapes } from "./symbols/shapes.js";
import { runSync } from "./work.js";

/** Options to spread into `allocate`. They come from rules of thumb, so look at the result. */
export interface Estimate {
  rows: number;
  cols: number;
  compactness: number;
  rotateByPCA: boolean;
  adjacencyGraph?: AdjacencyGraph;
  /** In grid units, one for each feature. */
  embeddingTargets?: Point[];
}

/** Accessors are allowed, so that one object can serve both estimates, but geometry is what is read. */
export interface EstimateOptions extends Accessors<never> {
  /** Add `adjacencyGraph` and `embeddingTargets`. Default false. */
  computeEmbedding?: boolean;
  /** The grid that the embedding is for. Default `"rect"`. */
  gridType?: GridType;
}

const areaOf = ({ width, height }: Bounds) => width * height;

const elongationOf = ({ width, height }: Bounds) =>
  Math.max(width, height) / Math.min(width, height) || 1;

/** The points, levelled if that fits them into a markedly tighter box. */
function bestFrame(given: Points) {
  const turned = turnPoints(levellingTurn(given), given);
  const [before, after] = [boundsOfPoints(given), boundsOfPoints(turned)];
  const shrinkage = areaOf(before) / areaOf(after);
  const rotateByPCA =
    shrinkage > 1.1 ||
    elongationOf(after) > 1.5 * elongationOf(before) ||
    (elongationOf(before) > 1.5 && shrinkage > 1.05);
  return {
    rotateByPCA,
    points: rotateByPCA ? turned : given,
    bounds: rotateByPCA ? after : before,
  };
}

/** A grid that just holds the points, more compact the more evenly they lie about their middle. */
export function estimateParametersFromData<T>(
  data: readonly T[],
  accessors: Accessors<T> = {},
): Estimate {
  const { rotateByPCA, points, bounds } = bestFrame(readPoints(data, accessors));
  const [midX, midY] = [mean(points.x), mean(points.y)];
  const distances = points.x.map((x, i) =>
    length((x - midX) / (bounds.width || 1), (points.y[i] - midY) / (bounds.height || 1)),
  );
  const usual = mean(distances);
  const deviation = Math.sqrt(mean(distances.map((d) => (d - usual) * (d - usual))));
  const compactness = 0.7 - 0.4 * Math.min(1, deviation / 0.4);
  return { ...calculateAutoDimensions(data.length, bounds), compactness, rotateByPCA };
}

/** How much of the map the features' boxes cover, and how many others each box meets. */
function crowdingOf(boxes: readonly Bounds[]) {
  const index = new Flatbush(boxes.length);
  for (const { minX, minY, maxX, maxY } of boxes) index.add(minX, minY, maxX, maxY);
  index.finish();
  const mapArea = (index.maxX - index.minX) * (index.maxY - index.minY);
  const met = Float64Array.from(
    boxes,
    ({ minX, minY, maxX, maxY }) => index.search(minX, minY, maxX, maxY).length - 1,
  );
  const covered = boxes.reduce((sum, box) => sum + areaOf(box), 0);
  return { mapArea, coverage: Math.min(1, covered / mapArea || 0), degree: mean(met) };
}

/** Clark and Evans's index: below 1 for clustered points, and above it for evenly spaced ones. */
function nearestNeighbourIndex(points: Points, mapArea: number): number {
  const { x, y } = points;
  if (x.length < 2 || mapArea === 0) return 1;
  const gaps = nearestOthers(points, 1).map(([j], i) => length(x[j] - x[i], y[j] - y[i]));
  return mean(Float64Array.from(gaps)) / (0.5 * Math.sqrt(mapArea / x.length));
}

/** Each point as a disc one cell wide, drawn towards its neighbours. */
function embed(points: Points, edges: readonly Edge[], grid: Grid): Point[] {
  const radii = points.x.map(() => 0.5);
  const packing = new Packing(grid.targets(points, 0.5), radii, shapes.circle(), seededRandom(1));
  const forces = { repulsionStrength: 1, anchorStrength: 0.02, adjacencyStrength: 0.1 };
  runSync(packing.settle(edges, { ...forces, iterations: 300, coolingFactor: 0.99 }));
  return Array.from(packing.x, (x, i) => ({
    x: clamp(x, 0, grid.spanX),
    y: clamp(packing.y[i], 0, grid.spanY),
  }));
}

/** A grid with room for the map's shape, judged from how long, full and clustered the map is. */
export function estimateParameters(input: Features, options: EstimateOptions = {}): Estimate {
  const features = featuresOf(input);
  const count = features.length;
  const { rotateByPCA, points, bounds } = bestFrame(featurePoints(features));
  const { mapArea, coverage, degree } = crowdingOf(
    features.map(({ geometry }) => boxOf(geometry)!),
  );
  const elongation = elongationOf(bounds);

  const [rate, most, power] = rotateByPCA ? [0.55, 1.6, 0.85] : [0.35, 1, 0.75];
  const forShape = clamp(rate * (elongation - 1.3), 0, most);
  const forBorders = Math.max(0, coverage - 0.35) + 0.1 * clamp(degree - 2.5, 0, 10);
  const leastSide = Math.ceil(Math.sqrt(count));
  const tallness = bounds.width === bounds.height ? 1 : bounds.height / bounds.width;
  const { rows, cols } = calculateAutoDimensions(count, bounds, {
    targetCellCount: count * (1 + forShape + 0.45 * forBorders),
    aspectRatio: pow(clamp(tallness, 1 / count, count), power),
    minRows: leastSide,
    minCols: leastSide,
  });

  const spacing = nearestNeighbourIndex(points, mapArea);
  const ideal =
    0.55 +
    (spacing < 0.7 ? 0.05 : spacing > 1.2 ? -0.03 : 0) +
    (coverage > 0.5 ? 0.03 : coverage < 0.1 ? 0.05 : 0) +
    (degree > 3.5 ? 0.02 : degree < 1.5 ? 0.03 : 0);
  const compactness = ideal + (0.5 - ideal) * clamp((elongation - 2.3) / 2, 0, 1);

  const estimate = { rows, cols, compactness, rotateByPCA };
  if (!options.computeEmbedding) return estimate;
  const adjacencyGraph = computeAdjacencyGraph(features);
  const grid = new Grid(rows, cols, options.gridType);
  return {
    ...estimate,
    adjacencyGraph,
    embeddingTargets: embed(points, adjacencyGraph.edges, grid),
  };
}
