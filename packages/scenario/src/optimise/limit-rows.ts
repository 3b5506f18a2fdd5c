import { Program, TIMELESS } from "../expression/program.js";
import type { LimitPlan } from "../plan/limit.js";
import type { Plan } from "../plan/plan.js";
import type { Choice } from "./choices.js";
import { groupBy } from "./group-by.js";
import { unitFor } from "./programme.js";
import type { Programme, Term } from "./programme.js";

/** Where one pot's amount stands in the programme. */
export interface PotRows {
  readonly limit: LimitPlan;
  readonly pot: number;
  /** Those whose bound rises with the amount, in multiples of `unit`. */
  readonly rows: readonly number[];
  readonly unit: number;
}

/**
 * One pot's rows, written turn by turn. The engine checks a pot only when something draws on it,
 * so a pot whose amount has fallen below what is in use breaks no rule until then.
 */
class PotLedger {
  readonly rows: number[] = [];
  readonly #programme: Programme;
  readonly #limit: LimitPlan;
  /** What is in use, less what was carried in. */
  #used: Term[] = [];
  /** The most that `#used` can be without a further draw. */
  #ceiling = 0;
  /** An amount that `#used` must fit. Its row waits, as a later one may make it needless. */
  #pending: number | undefined;
  #mostFreed = 0;
  #mostGiven = 0;

  constructor(programme: Programme, limit: LimitPlan) {
    this.#programme = programme;
    this.#limit = limit;
  }

  /** Books one intervention's uses in one step. What frees room is served before what draws. */
  book(uses: readonly Term[], amount: number): void {
    const { renews, carry } = this.#limit;
    const draws = uses.filter(([, use]) => use > 0);
    if (this.#pending !== undefined && (draws.length < uses.length || amount !== this.#pending)) {
      if (!renews) this.#shorten();
      this.settle();
    }
    this.#used = this.#used.concat(uses);
    for (const [, use] of uses) this.#mostFreed -= Math.min(use, 0);
    if (draws.length === 0) return;

    if (Number.isNaN(amount) || (amount < 0 && this.#mostFreed === 0 && !carry)) {
      for (const [column] of draws) this.#programme.upper[column] = 0;
    } else if (amount >= this.#ceiling) {
      this.#pending = amount;
      if (!renews) this.#ceiling = amount;
    } else {
      const drawn = this.#programme.addBinary();
      const counts = draws.map(([column]): Term => [column, 1]);
      this.#programme.atMost([...counts, [drawn, -draws.length]], 0);
      this.#fit([...this.#used, [drawn, this.#ceiling - amount]], this.#ceiling);
    }
  }

  /** Ends a step that is not the last. */
  close(amount: number): void {
    if (!this.#limit.renews) return;
    if (!this.#limit.carry) {
      this.settle();
      this.#used = [];
      return;
    }
    const programme = this.#programme;
    const left = programme.addContinuous(0);
    const balance: Term[] = [...this.#used, [left, 1]];
    if (Number.isNaN(amount)) programme.atMost(balance, 0);
    else if (amount >= 0) this.#fit(balance, amount);
    else {
      // A debt is not carried: either the balance stands, or it is wiped and nothing is left.
      const [wiped, most] = [programme.addBinary(), this.#mostGiven + this.#mostFreed];
      this.#fit([...balance, [wiped, amount]], amount);
      programme.atMost(
        [
          [left, 1],
          [wiped, most],
        ],
        most,
      );
    }
    if (amount > 0) this.#mostGiven += amount;
    this.#pending = undefined;
    this.#used = [[left, -1]];
  }

  settle(): void {
    if (this.#pending !== undefined) this.#fit(this.#used, this.#pending);
    this.#pending = undefined;
  }

  /** Lets one variable stand for all that is in use, so that rows do not grow with each step. */
  #shorten(): void {
    const total = this.#programme.addContinuous(-Infinity);
    this.#programme.atMost([...this.#used, [total, -1]], 0);
    this.#used = [[total, 1]];
  }

  #fit(terms: readonly Term[], amount: number): void {
    this.rows.push(this.#programme.atMost(terms, amount));
  }
}

/** Each use of `limit`, once for its pot and once for every ancestor. */
function* bookingsOf(limit: LimitPlan, choices: readonly Choice[]) {
  for (const choice of choices) {
    const u = choice.intervention.uses.findIndex((use) => use.limit === limit);
    if (u < 0 || choice.uses[u] === 0) continue;
    for (let pot = choice.pots[u]; pot >= 0; pot = limit.source?.parents?.[pot] ?? -1) {
      yield { choice, pot, use: choice.uses[u] };
    }
  }
}

/** The rules of every pot that some choice uses. */
export function addLimitRows(
  programme: Programme,
  plan: Plan,
  choices: readonly Choice[],
): PotRows[] {
  return plan.limits.flatMap((limit) => {
    const amounts = plan.model.steps.map(({ year }, step) => {
      const program = new Program([limit.amount], { ...TIMELESS, step, year: year ?? NaN });
      return program.evaluate(limit.source?.ids.length ?? 1)[0];
    });
    const byPot = groupBy(bookingsOf(limit, choices), ({ pot }) => pot);
    return Array.from(byPot, ([pot, bookings]) => {
      const unit = unitFor(bookings.map(({ use }) => use));
      const ledger = new PotLedger(programme, limit);
      const byStep = groupBy(bookings, ({ choice }) => choice.step);
      const last = bookings.at(-1)!.choice.step;
      for (let step = 0; step <= last; step++) {
        const amount = amounts[step][limit.source ? pot : 0] / unit;
        const turns = groupBy(byStep.get(step) ?? [], ({ choice }) => choice.intervention);
        for (const turn of turns.values()) {
          ledger.book(
            turn.map(({ choice, use }) => [choice.column, use / unit]),
            amount,
          );
        }
        if (step < last) ledger.close(amount);
      }
      ledger.settle();
      return { limit, pot, rows: ledger.rows, unit };
    });
  });
}
