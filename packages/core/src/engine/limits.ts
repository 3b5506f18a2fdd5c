/** Sums of decimals overshoot: 0.1 + 0.2 must fit in 0.3. */
const TOLERANCE = 1e-9;

/** Whether `total` is at most `amount`, give or take rounding. */
export function isWithin(total: number, amount: number): boolean {
  return total <= amount + TOLERANCE * Math.abs(amount);
}

/** Whether `use` fits beside `used`. Zero or less always fits; an `amount` of `NaN` refuses. */
export function fits(used: number, use: number, amount: number): boolean {
  return use <= 0 || isWithin(used + use, amount);
}

/** Anything that claims can be booked against. */
export interface Ledger<Pot = number> {
  fits(pot: Pot, use: number): boolean;
  book(pot: Pot, use: number): void;
}

export interface LimitOptions {
  /** How many pots there are. Default 1. */
  readonly pots?: number;
  /** A fresh amount each step, as with a budget. Default false: what is used stays used. */
  readonly renews?: boolean;
  /** With `renews`, adds what is left to the next step. Default false. */
  readonly carry?: boolean;
  /** Each pot's parent, or -1; there must be no circle. A use counts against every ancestor. */
  readonly parents?: ArrayLike<number>;
}

/** A budget or a capacity, held in one pot or many. */
export class Limit implements Ledger {
  /** What each pot holds in this step, with anything carried over; `NaN` if it has no value. */
  readonly amounts: number[] = [];
  /** What counts against each pot in this step. */
  readonly used: number[] = [];
  readonly #carried: number[] = [];
  readonly #options: LimitOptions;
  /** The state of a pot that nothing has drawn on, for pots that are added during a run. */
  readonly #untouched = { amount: NaN, carried: 0 };

  constructor(options: LimitOptions = {}) {
    this.#options = options;
    for (let pot = 0; pot < (options.pots ?? 1); pot++) this.addPot();
  }

  /** Adds a pot, as if it had been there unused from the start, and returns its index. */
  addPot(): number {
    this.amounts.push(this.#untouched.amount);
    this.#carried.push(this.#untouched.carried);
    return this.used.push(0) - 1;
  }

  /** Starts a step with one amount for all pots, or one for each. */
  open(amount: number | ArrayLike<number>): void {
    const { renews, carry } = this.#options;
    // A step without an amount spends nothing, and loses nothing that was saved before it.
    const left = (held: number, carried: number, used: number) =>
      renews && carry ? Math.max(0, (Number.isNaN(held) ? carried : held) - used) : 0;

    for (let pot = 0; pot < this.used.length; pot++) {
      this.#carried[pot] = left(this.amounts[pot], this.#carried[pot], this.used[pot]);
      this.amounts[pot] = this.#carried[pot] + (typeof amount === "number" ? amount : amount[pot]);
      if (renews) this.used[pot] = 0;
    }
    const untouched = this.#untouched;
    untouched.carried = left(untouched.amount, untouched.carried, 0);
    untouched.amount = untouched.carried + (typeof amount === "number" ? amount : NaN);
  }

  /** A pot's parent, or -1. */
  parentOf(pot: number): number {
    return this.#options.parents?.[pot] ?? -1;
  }

  fits(pot: number, use: number): boolean {
    for (; pot >= 0; pot = this.parentOf(pot)) {
      if (!fits(this.used[pot], use, this.amounts[pot])) return false;
    }
    return true;
  }

  /** Whether `use` is larger than the whole of this pot, or of one above it. */
  dwarfs(pot: number, use: number): boolean {
    for (; pot >= 0; pot = this.parentOf(pot)) {
      if (!Number.isNaN(this.amounts[pot]) && !fits(0, use, this.amounts[pot])) return true;
    }
    return false;
  }

  book(pot: number, use: number): void {
    for (; pot >= 0; pot = this.parentOf(pot)) this.used[pot] += use;
  }
}
