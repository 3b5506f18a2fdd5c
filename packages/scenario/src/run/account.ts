import { fits, Limit } from "@ism/core";
import type { StepLabel } from "@ism/core";
import { isFixed } from "../expression/formula.js";
import type { Formulas, Frame } from "../expression/formula.js";
import { CHUNK, Program, valuesOf } from "../expression/program.js";
import type { LimitPlan } from "../plan/limit.js";

export interface PotSummary {
  /** `null` for a limit that has one pot. */
  readonly id: string | null;
  /** Summed over the steps if the limit renews, else at the last step. `null`: it had no value. */
  readonly amount: number | null;
  readonly used: number;
  /** The highest share of it in use at the end of a step. A pot that never held anything is full. */
  readonly fullness: number | null;
}

export interface LimitSummary {
  readonly renews: boolean;
  readonly pots: PotSummary[];
  /** The sums at the end of each step, over the pots that have no parent. */
  readonly steps: { readonly step: StepLabel; readonly amount: number; readonly used: number }[];
}

const orNull = (value: number) => (Number.isFinite(value) ? value : null);
const plus = (sum: number, value: number) => (Number.isNaN(sum) ? value : sum + (value || 0));

/** One limit during a run: it opens the pots each step, and keeps their history. */
export class Account {
  readonly plan: LimitPlan;
  readonly limit: Limit;
  /** The pots whose amount had no value in some step. */
  readonly lacking = new Set<number>();
  readonly #amount: Program;
  /** What each pot was given over the run; without a file, one figure serves them all. */
  readonly #given: Float64Array;
  readonly #spent: number[] = [];
  readonly #peak: number[] = [];
  readonly #steps: LimitSummary["steps"] = [];

  constructor(plan: LimitPlan, formulas: Formulas, frame: Frame) {
    this.plan = plan;
    // Finding every entity's pot first lists the pots in row order.
    if (!isFixed(plan.pot)) new Program([plan.pot], frame).evaluate(formulas.rowCount);
    else if (plan.pot.varies) valuesOf(plan.pot, formulas);
    const { renews, carry, ids, source } = plan;
    this.limit = new Limit({ pots: ids.length, renews, carry, parents: source?.parents });
    this.#amount = new Program([plan.amount], frame);
    this.#given = new Float64Array(source ? ids.length : 1).fill(NaN);
  }

  /** Adds the pots that have been met since the last call. */
  grow(): void {
    while (this.limit.used.length < this.plan.ids.length) this.limit.addPot();
  }

  open(): void {
    const [amounts] = this.#amount.evaluate(this.#given.length);
    this.limit.open(this.plan.source ? amounts : amounts[0]);
    amounts.forEach((amount, pot) => {
      this.#given[pot] = this.plan.renews ? plus(this.#given[pot], amount) : amount;
      if (Number.isNaN(amount)) this.lacking.add(pot);
    });
  }

  /** False only if no entity's pot could take `use` now. */
  mayFit(use: number): boolean {
    const { used, amounts } = this.limit;
    // With very many pots, asking each would cost more than it saves.
    if (used.length > CHUNK || !isFixed(this.plan.pot)) return true;
    return used.some((taken, pot) => fits(taken, use, amounts[pot]));
  }

  close(step: StepLabel): void {
    const total = { step, amount: 0, used: 0 };
    this.limit.used.forEach((used, pot) => {
      const amount = this.limit.amounts[pot];
      this.#spent[pot] = used + (this.plan.renews ? (this.#spent[pot] ?? 0) : 0);
      if (amount > 0) this.#peak[pot] = Math.max(this.#peak[pot] ?? 0, used / amount);
      if (this.limit.parentOf(pot) >= 0) return;
      total.amount += amount || 0;
      total.used += used;
    });
    this.#steps.push(total);
  }

  summary(): LimitSummary {
    const { ids, renews, source } = this.plan;
    const pots = ids.map((id, pot) => {
      const amount = orNull(this.#given[source ? pot : 0]);
      const fullness = this.#peak[pot] ?? (amount === null ? null : Number(amount <= 0));
      return { id, amount, used: this.#spent[pot] ?? 0, fullness };
    });
    return { renews, pots, steps: this.#steps };
  }
}
