import type { Highs } from "highs";
import type { Plan } from "../plan/plan.js";
import { sum } from "../results/sum.js";
import type { Run } from "../run/run.js";
import { listChoices, withoutIdle } from "./choices.js";
import type { Choice } from "./choices.js";
import { reaches, totalOf } from "./goal.js";
import type { Goal } from "./goal.js";
import { addHistoryRows } from "./history-rows.js";
import { addLimitRows } from "./limit-rows.js";
import type { PotRows } from "./limit-rows.js";
import { shadowPrices } from "./prices.js";
import type { ShadowPrice } from "./prices.js";
import { Programme, unitFor } from "./programme.js";
import { replay } from "./replay.js";
import { Solver } from "./solver.js";
import type { Status } from "./solver.js";

/** How often to ask again when the engine refuses part of the solver's plan. */
const MOST_RETRIES = 20;
/** The share of the time that pricing the limits may take. */
const PRICING_SHARE = 0.25;

/** The search for one goal's best plan. Inside it, more is always better: minimising flips signs. */
export class Search {
  readonly programme = new Programme();
  readonly pots: readonly PotRows[];
  /** What one of the solver's units of the objective stands for. */
  readonly unit: number;
  /** The best plan so far that meets the targets. It has been through the engine. */
  best: Run | undefined;
  /** `undefined` until the relaxation is solved. */
  prices: ShadowPrice[] | undefined;
  readonly #plan: Plan;
  readonly #goal: Goal;
  readonly #choices: readonly Choice[];
  readonly #gains: number[];
  #ceiling: number;

  constructor(plan: Plan, goal: Goal) {
    const { programme } = this;
    const { objective, targets } = (this.#goal = goal);
    this.#plan = plan;
    const choices = (this.#choices = listChoices(plan, [objective, ...targets]));
    for (let i = 0; i < choices.length; i++) programme.addBinary();
    addHistoryRows(programme, choices);
    this.pots = addLimitRows(programme, plan, choices);
    targets.forEach(({ sign, total }, t) => {
      const unit = -sign * unitFor(choices.map(({ values }) => values[t + 1]));
      const terms = choices.map(({ column, values }) => [column, values[t + 1] / unit] as const);
      programme.atMost(terms, total / unit);
    });
    this.unit = unitFor(choices.map(({ values }) => values[0]));
    this.#gains = choices.map(({ values }) => (objective.sign * values[0]) / this.unit);
    this.#ceiling = this.unit * sum(this.#gains.filter((gain) => gain > 0));
  }

  /** A total of the objective that no plan can better. */
  get bound(): number {
    const reached = this.best ? this.#score(this.best) : -Infinity;
    // The solver's sums and the engine's differ in their last bits.
    const proved = this.#ceiling - reached <= 1e-10 * Math.abs(this.#ceiling);
    return this.#goal.objective.sign * (proved ? reached : this.#ceiling) + 0;
  }

  /** How far the best plan is from the bound, as a share of the larger. */
  get gap(): number {
    if (!this.best) return Infinity;
    const [value, bound] = [totalOf(this.best.summary, this.#goal.objective.outcome), this.bound];
    return Math.abs(bound - value) / (Math.max(Math.abs(bound), Math.abs(value)) || 1);
  }

  /** Keeps `run` if it meets the targets and beats the best so far. Says whether it meets them. */
  consider(run: Run): boolean {
    const meets = this.#goal.targets.every((each) =>
      reaches(totalOf(run.summary, each.outcome), each),
    );
    if (meets && (!this.best || this.#score(run) > this.#score(this.best))) this.best = run;
    return meets;
  }

  run(highs: Highs, deadline: number, onTick?: () => void): Status {
    this.consider(replay(this.#plan, []));
    if (this.#choices.length === 0) {
      this.prices = [];
      return this.best ? "solved" : "infeasible";
    }
    const status = this.#using(highs, false, (solver) => this.#relax(solver, deadline));
    if (status !== "solved" || this.gap <= this.#goal.gap) return status;
    return this.#using(highs, true, (solver) => this.#branch(solver, deadline, onTick));
  }

  #using(highs: Highs, whole: boolean, work: (solver: Solver) => Status): Status {
    const solver = new Solver(highs, this.programme, this.#gains, whole);
    try {
      return work(solver);
    } finally {
      solver.model.dispose();
    }
  }

  /** The relaxation gives a bound, the prices and, once rounded, often a plan that is good enough. */
  #relax(solver: Solver, deadline: number): Status {
    const status = solver.run(deadline);
    if (status !== "solved") return status;
    this.#ceiling = this.unit * solver.model.getObjectiveValue();
    const { colValue: shares } = solver.model.getSolution();
    const wanted = withoutIdle(this.#choices.filter(({ column }) => shares[column] > 1e-6));
    this.consider(
      replay(
        this.#plan,
        wanted.sort((a, b) => shares[b.column] - shares[a.column]),
      ),
    );
    const now = performance.now();
    this.prices = shadowPrices(solver, this, now + PRICING_SHARE * (deadline - now));
    return status;
  }

  #branch(solver: Solver, deadline: number, onTick?: () => void): Status {
    const { model } = solver;
    const indices = this.#choices.map(({ column }) => column);
    model.options.set("mip_rel_gap", this.#goal.gap);
    for (let retries = 0; ; retries++) {
      if (this.best) model.setSolution({ indices, values: this.#asSolution(this.best) });
      const status = solver.run(deadline, onTick);
      if (status === "infeasible") return status;
      // A plan that is ruled out below might have fitted in another order, so later bounds prove nothing.
      if (retries === 0) this.#ceiling = Math.min(this.#ceiling, this.unit * solver.bound());
      const values = solver.solution();
      if (!values) return status;

      const taken = (column: number) => values[column] > 0.5;
      const chosen = withoutIdle(this.#choices.filter(({ column }) => taken(column)));
      const run = replay(this.#plan, chosen);
      const whole = this.consider(run) && run.events.count === chosen.length;
      if (whole || this.gap <= this.#goal.gap || retries === MOST_RETRIES) return status;
      const signs = indices.map((column) => (taken(column) ? 1 : -1));
      model.addRow(-Infinity, indices.filter(taken).length - 1, { indices, values: signs });
    }
  }

  #asSolution({ events }: Run): number[] {
    const key = (row: number, intervention: number, step: number) =>
      `${row} ${intervention} ${step}`;
    const happened = new Set(
      Array.from(events.row, (row, i) => key(row, events.intervention[i], events.step[i])),
    );
    return this.#choices.map(({ row, intervention, step }) =>
      Number(happened.has(key(row, intervention.index, step))),
    );
  }

  #score({ summary }: Run): number {
    const { outcome, sign } = this.#goal.objective;
    return sign * totalOf(summary, outcome);
  }
}
