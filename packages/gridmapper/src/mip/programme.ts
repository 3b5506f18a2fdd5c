import { counted, InputError } from "@ism/core";
import type { Solution } from "../assignment/costs.js";
import type { Objective } from "../neighbours/objective.js";
import type { MipSolver, Term } from "./solver.js";

const MAX_CHOICES = 250_000;

const choice = (item: number, cell: number) => `x_${item}_${cell}`;
const each = (names: readonly string[], coef: number) => names.map((name) => ({ name, coef }));

function formulate(objective: Objective, solver: MipSolver): void {
  const { costs, terms } = objective;
  const items = Array.from(costs.targets.x.keys());
  const cells = Array.from(costs.cells.x.keys());
  const goal: Term[] = [];
  const declare = (name: string, coef: number) => {
    solver.var(name, Boolean);
    goal.push({ name, coef });
  };
  /** A reward that is earned only if some choice of each group is made. */
  const reward = (name: string, amount: number, groups: readonly string[][]) => {
    declare(name, -amount);
    for (const group of groups) {
      solver.addConstraint([{ name, coef: 1 }, ...each(group, -1)], "<=", 0);
    }
  };

  for (const item of items) {
    const choices = cells.map((cell) => choice(item, cell));
    for (const cell of cells) declare(choices[cell], costs.of(item, cell));
    solver.addConstraint(each(choices, 1), "==", 1);
  }
  const occupants = cells.map((cell) => items.map((item) => choice(item, cell)));
  for (const cell of cells) solver.addConstraint(each(occupants[cell], 1), "<=", 1);

  for (const a of terms.clumping > 0 ? cells : []) {
    for (const b of objective.touching(a)) {
      if (a < b) reward(`y_${a}_${b}`, terms.clumping, [occupants[a], occupants[b]]);
    }
  }
  terms.edges.forEach(({ i, j, weight }, edge) => {
    for (const a of cells.filter((cell) => objective.counts(i, cell))) {
      const beside = objective.touching(a).filter((b) => objective.counts(j, b));
      if (beside.length === 0) continue;
      reward(`z_${edge}_${a}`, weight, [[choice(i, a)], beside.map((b) => choice(j, b))]);
    }
  });
  solver.setObjective(Math.min, goal);
}

function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Solves the whole objective as a mixed-integer programme. */
export async function solveByMip(
  objective: Objective,
  mip: () => MipSolver,
  signal: AbortSignal | undefined,
): Promise<Solution> {
  const { itemCount, cellCount } = objective.costs;
  if (itemCount * cellCount > MAX_CHOICES) {
    throw new InputError(
      `${counted(itemCount, "item")} on ${counted(cellCount, "cell")} is past the limit of ${counted(MAX_CHOICES, "choice")} for a "mip" solver. Leave "mip" out to use local search.`,
    );
  }
  signal?.throwIfAborted();
  const solver = mip();
  formulate(objective, solver);
  const { vars, status } = await unlessAborted(Promise.resolve(solver.solve()), signal);
  const cellOf = new Int32Array(itemCount).map((_, item) =>
    objective.costs.penalties.findIndex((_, cell) => vars?.[choice(item, cell)] > 0.5),
  );
  if (cellOf.includes(-1) || new Set(cellOf).size < itemCount) {
    throw new Error(
      'The "mip" solver stopped without a layout. Give it more time, or leave "mip" out to use local search.',
    );
  }
  return { cellOf, errorBound: status === "optimal" ? 0 : Infinity };
}
