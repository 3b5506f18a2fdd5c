import { InputError, oneOf } from "@ism/core";
import { DEFAULT_TOLERANCE } from "../assignment/solve.js";
import { numberIn, wholeNumber, withDefaults } from "../checks.js";
import type { GridType } from "../grid/grid.js";
import type { Mask } from "../grid/spacers.js";
import type { MipSolver } from "../mip/solver.js";
import type { GraphInput } from "../neighbours/graph.js";
import type { Accessors, Point } from "../plane/points.js";
import type { RunOptions } from "../work.js";

export interface PairwiseAdjacency {
  enabled?: boolean;
  /** How many of the heaviest edges count. Default: all. */
  edgeLimit?: number;
  /** An edge counts only while each end is on one of its nearest cells. Default 6; may be `Infinity`. */
  nearestCells?: number;
  /** Multiplies each edge's weight. Default 1. */
  weight?: number;
}

export interface LayoutOptions extends RunOptions {
  /** Whichever of `rows` and `cols` is left out is chosen to fit. */
  rows?: number;
  cols?: number;
  /** 0 sends items to the edges, 0.5 (default) places them as on the map, 1 packs them centrally. */
  compactness?: number;
  /** Default `"rect"`. */
  gridType?: GridType;
  /** `"euclidean"` (default) is the squared distance. */
  distanceMetric?: "euclidean" | "manhattan";
  /** Multiplies the distance term. Default 1. */
  compactnessWeight?: number;
  /** Turn the points so that their long axis is level. Default false. */
  rotateByPCA?: boolean;
  /** Cells to leave empty, as `[row, col]`. */
  spacers?: readonly (readonly number[])[];
  /** Cells outside it are spacers. It is used only if there are no `spacers`. */
  mask?: Mask | null;
  /** `"hard"` (default) forbids a spacer; `"soft"` charges `maskPenalty` (default 1000) for it. */
  spacerMode?: "hard" | "soft";
  maskPenalty?: number;
  /** The reward for each pair of occupied cells that touch. Default 0. */
  adjacencyWeight?: number;
  /** Whether squares also touch at corners. Default false. */
  adjacencyDiagonal?: boolean;
  /** A second place for each item to be near, by its index, in grid units. */
  embeddingTargets?:
    Readonly<Record<number, Point | undefined>> | ReadonlyMap<number, Point> | null;
  /** Multiplies the distance from that place. Default 0. */
  embeddingWeight?: number;
  /** Which items are neighbours, as from `computeAdjacencyGraph`. */
  adjacencyGraph?: GraphInput | null;
  /** A reward for each pair of the graph's neighbours that touch. */
  pairwiseAdjacency?: PairwiseAdjacency | null;
  /** Take improving swaps, for at most `maxSwapIter` (default 1000) passes over the items. */
  runPostProcess?: boolean;
  maxSwapIter?: number;
  /** Anneal, keeping the best layout. Defaults: 2000 steps, from 1, cooling by 0.995 a step. */
  runSA?: boolean;
  saIter?: number;
  saInitialTemp?: number;
  saCooling?: number;
  /** Make more of the graph's neighbours touch, in at most `adjFixIter` (default 500) passes. */
  runAdjacencyFix?: boolean;
  adjFixIter?: number;
  /** For annealing and local search. Default 1. */
  seed?: number | string;
  /** Makes a fresh solver, which finds the best layout when there are adjacency terms. */
  mip?: () => MipSolver;
  /** `"auto"` (default) is exact up to 1,000 items, then an auction; `mip` for adjacency terms. */
  solver?: "auto" | "exact" | "auction" | "mip";
  /** The auction ends within this of the best score for each cell, in distance units. Default 0.001. */
  tolerance?: number;
}

export interface AllocateOptions<T> extends LayoutOptions, Accessors<T> {}

const defaults = {
  compactness: 0.5,
  gridType: "rect" as GridType,
  distanceMetric: "euclidean" as string,
  compactnessWeight: 1,
  spacerMode: "hard" as string,
  maskPenalty: 1000,
  adjacencyWeight: 0,
  embeddingWeight: 0,
  maxSwapIter: 1000,
  saIter: 2000,
  saInitialTemp: 1,
  saCooling: 0.995,
  adjFixIter: 500,
  seed: 1 as number | string,
  solver: "auto" as string,
  tolerance: DEFAULT_TOLERANCE,
};

export type Settings = typeof defaults & LayoutOptions;

/** Past this, a weight swamps the other terms in floating point. */
export const MAX_WEIGHT = 1e12;

export function readSettings(options: LayoutOptions): Settings {
  const settings = withDefaults(defaults, options);
  numberIn("compactness", settings.compactness, 0, 1);
  numberIn("saCooling", settings.saCooling, 0, 1);
  numberIn("saInitialTemp", settings.saInitialTemp, 0);
  numberIn("tolerance", settings.tolerance, 1e-9, MAX_WEIGHT);
  const weights = [
    "compactnessWeight",
    "maskPenalty",
    "adjacencyWeight",
    "embeddingWeight",
  ] as const;
  for (const name of weights) numberIn(name, settings[name], 0, MAX_WEIGHT);
  for (const name of ["maxSwapIter", "saIter", "adjFixIter"] as const) {
    wholeNumber(name, settings[name], 0);
  }
  oneOf("distanceMetric", settings.distanceMetric, ["euclidean", "manhattan"]);
  oneOf("spacerMode", settings.spacerMode, ["hard", "soft"]);
  oneOf("solver", settings.solver, ["auto", "exact", "auction", "mip"]);
  if ((settings.solver === "mip" || settings.mip) && typeof settings.mip !== "function") {
    throw new InputError('"mip" must be a function such as () => new GLPKSolver(glpk).');
  }
  if (
    !settings.adjacencyGraph &&
    (settings.runAdjacencyFix || settings.pairwiseAdjacency?.enabled)
  ) {
    const option = settings.runAdjacencyFix ? "runAdjacencyFix" : "pairwiseAdjacency";
    throw new InputError(`"${option}" needs an "adjacencyGraph". See computeAdjacencyGraph.`);
  }
  return settings;
}
