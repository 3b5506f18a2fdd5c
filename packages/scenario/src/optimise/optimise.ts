import { InputError } from "@ism/core";
import type { Highs } from "highs";
import type { Model } from "../model/model.js";
import { compilePlan } from "../plan/plan.js";
import type { Plan } from "../plan/plan.js";
import type { Summary } from "../results/summary.js";
import { runScenario } from "../run/run.js";
import type { Run } from "../run/run.js";
import { reaches, readGoal, totalOf } from "./goal.js";
import type { Goal, OptimiseOptions, Target } from "./goal.js";
import { checkLinear } from "./linearity.js";
import type { ShadowPrice } from "./prices.js";
import { Search } from "./search.js";
import { loadHighs } from "./solver.js";

const TICK_MS = 200;

export interface OptimisedSummary extends Summary {
  readonly objective: {
    readonly outcome: string;
    readonly direction: "maximise" | "minimise";
    /** The plan's total, and the ranking rule's. */
    readonly value: number;
    readonly byPriority: number;
  };
  /** A total of the objective that no plan can better. */
  readonly bound: number;
  /** How far the plan is from `bound`, as a share of the larger of the two. */
  readonly gap: number;
  /** The totals that the ranking rule gives. */
  readonly byPriority: Record<string, number>;
  /** The binding pots. */
  readonly shadowPrices: ShadowPrice[];
}

export interface OptimisedRun extends Run {
  readonly summary: OptimisedSummary;
  /** The run that the ranking rule gives, to compare with. */
  readonly byPriority: Run;
}

const figure = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 8 });
const describe = ({ outcome, sign, total }: Target) =>
  `"${outcome}" at ${sign > 0 ? "least" : "most"} ${figure(total)}`;

/** Says which target is out of reach, and how near a plan can come. */
function infeasible(highs: Highs, plan: Plan, goal: Goal, deadline: number): InputError {
  const { targets } = goal;
  const place = { file: plan.model.file.name };
  for (const target of targets) {
    const alone = new Search(plan, { ...goal, objective: target, targets: [] });
    alone.run(highs, deadline);
    if (targets.length > 1 && reaches(alone.bound, target)) continue;
    const [found, bound] = [totalOf(alone.best!.summary, target.outcome), alone.bound].map(figure);
    const reach = found === bound ? found : `between ${found} and ${bound}`;
    return new InputError(
      `The target is infeasible: no plan has ${describe(target)}. The nearest that the filters ` +
        `and limits allow is ${reach}. Ease the target, or raise a limit.`,
      place,
    );
  }
  const all = targets.map(describe).join(" and ");
  return new InputError(
    `The targets are infeasible together: no plan has ${all}. Ease one.`,
    place,
  );
}

function* warningsOf(search: Search, goal: Goal, timedOut: boolean, rankingMeets: boolean) {
  const percent = (share: number) => `${Number((100 * share).toPrecision(3))}%`;
  if (search.gap > goal.gap + 1e-6) {
    const short = `The plan is proved only to be within ${percent(search.gap)} of the best`;
    yield timedOut
      ? `${short}, as the time limit of ${goal.seconds} s was reached.`
      : `${short}, as better ones that the solver found did not fit the limits when replayed.`;
  }
  if (!search.prices) yield "There was no time to find what more of each limit would buy.";
  if (!rankingMeets) yield "The ranking rule misses the targets, so its totals are no yardstick.";
  if (search.best!.events.count === 0 && goal.objective.sign < 0 && goal.targets.length === 0) {
    yield `Doing nothing gives the least "${goal.objective.outcome}". Add a target to reach.`;
  }
}

/**
 * Finds the best plan that a model's filters and limits allow, in place of its ranking. Solving
 * holds the thread, so a page should call this in a worker.
 * @example (await optimise(model, { minimise: "cost", atLeast: { carbon: 9000 } })).summary.gap
 */
export async function optimise(model: Model, options: OptimiseOptions): Promise<OptimisedRun> {
  const goal = readGoal(model, options);
  const { outcome, sign } = goal.objective;
  const plan = compilePlan(model, options.set);
  checkLinear(plan, [outcome, ...goal.targets.map((target) => target.outcome)]);
  const search = new Search(plan, goal);
  const byPriority = runScenario(model, { set: options.set });
  const rankingMeets = search.consider(byPriority);

  const highs = await loadHighs(options.wasmUrl);
  const start = performance.now();
  const deadline = start + 1000 * goal.seconds;
  let shown = -Infinity;
  const tick = () => {
    const elapsed = performance.now() - start;
    if (elapsed - shown < TICK_MS) return;
    shown = elapsed;
    const done = Math.min(elapsed / 1000, goal.seconds);
    options.onProgress?.({ task: "Optimising", done, total: goal.seconds });
  };
  tick();
  const status = search.run(highs, deadline, options.onProgress && tick);
  const { best } = search;
  if (!best && status !== "timeLimit") throw infeasible(highs, plan, goal, deadline);
  if (!best) {
    throw new InputError(
      `No plan with ${goal.targets.map(describe).join(" and ")} was found in ${goal.seconds} s. ` +
        "Allow more time, or ease the target.",
      { file: model.file.name },
    );
  }

  const { warnings, ...figures } = best.summary;
  const summary: OptimisedSummary = {
    ...figures,
    objective: {
      outcome,
      direction: sign > 0 ? "maximise" : "minimise",
      value: totalOf(best.summary, outcome),
      byPriority: totalOf(byPriority.summary, outcome),
    },
    bound: search.bound,
    gap: search.gap,
    byPriority: byPriority.summary.totals,
    shadowPrices: search.prices ?? [],
    warnings: [...warnings, ...warningsOf(search, goal, status === "timeLimit", rankingMeets)],
  };
  return { ...best, summary, byPriority };
}
