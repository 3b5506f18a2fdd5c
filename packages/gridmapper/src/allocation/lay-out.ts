import { pow, seededRandom } from "@ism/core";
import type { Solution } from "../assignment/costs.js";
import { linearSolverFor, solveLinear } from "../assignment/solve.js";
import type { Grid, GridType, RowCol } from "../grid/grid.js";
import { solveByMip } from "../mip/programme.js";
import { LocalSearch } from "../neighbours/local-search.js";
import type { SearchCounts } from "../neighbours/local-search.js";
import type { Objective } from "../neighbours/objective.js";
import { boundsOfPoints } from "../plane/points.js";
import type { Bounds, Points } from "../plane/points.js";
import { measureQuality } from "../quality.js";
import type { Quality } from "../quality.js";
import { run } from "../work.js";
import type { Work } from "../work.js";
import { readSettings } from "./options.js";
import type { LayoutOptions, Settings } from "./options.js";
import { poseProblem } from "./problem.js";
import type { Problem } from "./problem.js";

/** `iterations` counts passes and annealing steps, and `swaps` the moves that were taken. */
export interface PostProcess extends SearchCounts {
  adjFix?: SearchCounts;
}

export interface AllocationMeta {
  rows: number;
  cols: number;
  gridType: GridType;
  /** The objective's value for the final layout. Lower is better. */
  score: number;
  /** Always true: a layout that cannot be made is an error. */
  isFeasible: boolean;
  /** Of the points as they were given, before any rotation. */
  bounds: Bounds;
  spacers: RowCol[];
  postProcess: PostProcess | null;
  solver: "exact" | "auction" | "local-search" | "mip";
  /** `score` is proven to be at most this far above the best possible; `null` if it is not known. */
  errorBound: number | null;
  quality: Quality;
}

interface Layout {
  readonly grid: Grid;
  /** Each point's cell of the grid. */
  readonly cells: Int32Array;
  readonly meta: AllocationMeta;
}

/** Brings in the adjacency terms, starting from the best layout without them. */
function* searchLocally(
  objective: Objective,
  cellOf: Int32Array,
  seed: number | string,
): Work<void> {
  const { clumping, edges } = objective.terms;
  const reward = edges.reduce((sum, { weight }) => sum + weight / edges.length, clumping);
  const steps = Math.min(2_000_000, 1000 * cellOf.length);
  const search = new LocalSearch(objective, cellOf);
  yield* search.descend(Infinity);
  const cooling = pow(0.1, 1 / steps);
  yield* search.anneal({ steps, temperature: 0.7 * reward, cooling, random: seededRandom(seed) });
  yield* search.descend(Infinity);
}

async function solve(
  objective: Objective,
  settings: Settings,
): Promise<Solution & Pick<AllocationMeta, "solver">> {
  const { mip, solver: asked } = settings;
  if (mip && (asked === "mip" || (asked === "auto" && !objective.isLinear))) {
    settings.onProgress?.({ task: "Solving the programme", done: 0, total: 1 });
    return { ...(await solveByMip(objective, mip, settings.signal)), solver: "mip" };
  }
  const solver =
    asked === "exact" || asked === "auction" ? asked : linearSolverFor(objective.costs);
  const linear = await run(solveLinear(objective.costs, solver, settings.tolerance), settings);
  if (objective.isLinear) return { ...linear, solver };
  await run(searchLocally(objective, linear.cellOf, settings.seed), settings);
  return { cellOf: linear.cellOf, errorBound: Infinity, solver: "local-search" };
}

function* postProcess(
  { objective, edges }: Problem,
  cellOf: Int32Array,
  settings: Settings,
): Work<PostProcess | null> {
  if (!settings.runPostProcess && !settings.runSA && !settings.runAdjacencyFix) return null;
  const search = new LocalSearch(objective, cellOf);
  const counts: PostProcess = settings.runPostProcess
    ? yield* search.descend(settings.maxSwapIter)
    : { iterations: 0, swaps: 0 };
  if (settings.runSA) {
    const { iterations, swaps } = yield* search.anneal({
      steps: settings.saIter,
      temperature: settings.saInitialTemp,
      cooling: settings.saCooling,
      random: seededRandom(settings.seed),
    });
    counts.iterations += iterations;
    counts.swaps += swaps;
  }
  if (settings.runAdjacencyFix) {
    counts.adjFix = yield* search.joinNeighbours(edges, settings.adjFixIter);
  }
  return counts;
}

/** Gives each point a cell of its own. */
export async function layOut(points: Points, options: LayoutOptions): Promise<Layout> {
  const settings = readSettings(options);
  const problem = poseProblem(points, settings);
  const { objective } = problem;
  const { grid } = objective;
  const { cellOf, errorBound, solver } = await solve(objective, settings);
  const solved = objective.score(cellOf);
  const counts = await run(postProcess(problem, cellOf, settings), settings);
  const score = counts ? objective.score(cellOf) : solved;
  const cells = cellOf.map((cell) => objective.gridCells[cell]);
  const meta = {
    rows: grid.rows,
    cols: grid.cols,
    gridType: settings.gridType,
    score,
    isFeasible: true,
    bounds: boundsOfPoints(points),
    spacers: problem.spacers,
    postProcess: counts,
    solver,
    errorBound: errorBound < Infinity ? Math.max(0, errorBound + (score - solved)) : null,
    quality: measureQuality(problem.points, grid, cells, problem.edges),
  };
  return { grid, cells, meta };
}
