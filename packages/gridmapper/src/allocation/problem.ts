import { InputError } from "@ism/core";
import { mapPositions } from "@ism/geo";
import type { MultiPolygon } from "geojson";
import { Costs } from "../assignment/costs.js";
import { numberIn, wholeNumber } from "../checks.js";
import { completeDimensions } from "../grid/dimensions.js";
import { Grid } from "../grid/grid.js";
import type { RowCol } from "../grid/grid.js";
import { cellsOutside, maskGeometry, spacerFlags } from "../grid/spacers.js";
import { readEdges } from "../neighbours/graph.js";
import type { Edge } from "../neighbours/graph.js";
import { Objective } from "../neighbours/objective.js";
import { boundsOfPoints } from "../plane/points.js";
import type { Point, Points } from "../plane/points.js";
import { levellingTurn, turnPoints, turnPosition } from "../plane/rotation.js";
import { MAX_WEIGHT } from "./options.js";
import type { Settings } from "./options.js";

export interface Problem {
  /** The points in the grid's frame, which may be rotated. */
  readonly points: Points;
  readonly spacers: RowCol[];
  /** All of the adjacency graph. */
  readonly edges: Edge[];
  readonly objective: Objective;
}

/** An automatic grid may grow to this many cells for each item to fit enough inside a mask. */
const MAX_GROWTH = 100;

export function checkRoom(itemCount: number, cellCount: number): void {
  if (itemCount <= cellCount) return;
  throw new InputError(
    `Cannot allocate ${itemCount} points to a grid with only ${cellCount} cells.`,
  );
}

function chooseGrid(points: Points, mask: MultiPolygon | undefined, settings: Settings) {
  const count = points.x.length;
  const bounds = boundsOfPoints(points);
  const canGrow = settings.rows === undefined || settings.cols === undefined;
  const given = (settings.spacers ?? []).map((spacer) => [spacer?.[0], spacer?.[1]] as RowCol);
  for (let cells = count; ; cells = Math.ceil(cells * 1.05)) {
    const { rows, cols } = completeDimensions(settings, cells, bounds);
    const grid = new Grid(rows, cols, settings.gridType);
    const spacers = mask ? cellsOutside(mask, grid, bounds) : given;
    const fits = grid.size - spacers.length >= count;
    if (!mask || !canGrow || fits) return { grid, spacers };
    if (cells > MAX_GROWTH * count) {
      throw new InputError(
        'The "mask" covers almost none of the area that the points span. Give it in the same coordinates as the points.',
      );
    }
  }
}

function readEmbedding({ embeddingTargets, embeddingWeight: weight }: Settings, count: number) {
  if (!embeddingTargets || weight === 0) return undefined;
  const x = new Float64Array(count).fill(NaN);
  const y = x.slice();
  const entries: Iterable<[number | string, Point | undefined]> =
    embeddingTargets instanceof Map ? embeddingTargets : Object.entries(embeddingTargets);
  for (const [key, target] of entries) {
    if (!target) continue;
    const index = Number(key);
    if (!(index in x) || !Number.isFinite(target.x) || !Number.isFinite(target.y)) {
      throw new InputError(
        `Entry "${key}" of "embeddingTargets" must be a finite {x, y} under the index of an item, from 0 to ${count - 1}.`,
      );
    }
    [x[index], y[index]] = [target.x, target.y];
  }
  return { x, y, weight };
}

function pairwiseTerms({ pairwiseAdjacency }: Settings, edges: readonly Edge[]) {
  const { enabled, edgeLimit = Infinity, nearestCells = 6, weight = 1 } = pairwiseAdjacency ?? {};
  if (edgeLimit !== Infinity) wholeNumber("edgeLimit", edgeLimit, 0);
  if (nearestCells !== Infinity) wholeNumber("nearestCells", nearestCells, 1);
  numberIn("pairwiseAdjacency.weight", weight, 0, MAX_WEIGHT);
  const rewarded = (enabled ? edges : [])
    .toSorted((a, b) => b.weight - a.weight)
    .slice(0, edgeLimit)
    .map((edge) => ({ ...edge, weight: edge.weight * weight }));
  return { edges: rewarded.filter((edge) => edge.weight > 0), nearestCells };
}

/** Turns points and options into a grid and an objective. */
export function poseProblem(given: Points, settings: Settings): Problem {
  let points = given;
  let mask = settings.mask && !settings.spacers?.length ? maskGeometry(settings.mask) : undefined;
  if (settings.rotateByPCA) {
    const turn = levellingTurn(given);
    points = turnPoints(turn, given);
    mask &&= mapPositions(mask, ([x, y]) => turnPosition(turn, x, y));
  }
  const count = points.x.length;
  const { grid, spacers } = chooseGrid(points, mask, settings);
  const isSpacer = spacerFlags(spacers, grid);
  const usable = new Int32Array(grid.size)
    .map((_, cell) => cell)
    .filter((cell) => settings.spacerMode === "soft" || !isSpacer[cell]);
  checkRoom(count, usable.length);

  const costs = new Costs({
    targets: grid.targets(points, settings.compactness),
    cells: grid.centres(usable),
    penalties: Float64Array.from(usable, (cell) => isSpacer[cell] * settings.maskPenalty),
    manhattan: settings.distanceMetric === "manhattan",
    weight: settings.compactnessWeight,
    embedding: readEmbedding(settings, count),
  });
  const edges = settings.adjacencyGraph ? readEdges(settings.adjacencyGraph, count) : [];
  const objective = new Objective(costs, grid, usable, {
    clumping: settings.adjacencyWeight,
    diagonal: settings.adjacencyDiagonal ?? false,
    ...pairwiseTerms(settings, edges),
  });
  return { points, spacers, edges, objective };
}
