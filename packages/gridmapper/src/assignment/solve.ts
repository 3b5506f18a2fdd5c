import type { Work } from "../work.js";
import { solveByAuction } from "./auction.js";
import type { Costs, Solution } from "./costs.js";
import { MAX_STORED_COSTS, solveExactly } from "./exact.js";

type LinearSolver = "exact" | "auction";

export const DEFAULT_TOLERANCE = 0.001;
const MAX_EXACT_ITEMS = 1000;

export const linearSolverFor = ({ itemCount, cellCount }: Costs): LinearSolver =>
  itemCount <= MAX_EXACT_ITEMS && itemCount * cellCount <= MAX_STORED_COSTS ? "exact" : "auction";

/** `tolerance` is in units of the distance term, so that its weight does not change the effort. */
export function solveLinear(
  costs: Costs,
  solver = linearSolverFor(costs),
  tolerance = DEFAULT_TOLERANCE,
): Work<Solution> {
  if (solver === "exact") return solveExactly(costs);
  return solveByAuction(costs, tolerance * (costs.weight || 1));
}
