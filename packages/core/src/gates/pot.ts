import type { StepLabel } from "../engine/steps.js";
import type { PluginContext } from "../intervention/types.js";
import { entry, setEntry, subTable, toNumber } from "../values/read.js";
import { periodOf } from "./tables.js";

/**
 * - `physical`: `ledger[year][group]`. Bookings stay for later years, and are written to the state.
 * - `yearly`: `ledger[year][group]`. It restarts each year, and is only read.
 * - `running`: one number for the whole run, which is only read.
 */
export type LedgerKind = "physical" | "yearly" | "running";

/**
 * One group's part of a ledger in the state. A transform may record there what a gate has booked,
 * so what is used is the greater of the state's figure and the pot's own, never their sum.
 */
export class Pot {
  readonly #kind: LedgerKind;
  readonly #stateKey: string;
  /** The keys under the year: none, a group, or a season and a group. */
  readonly path: readonly string[];
  #period: StepLabel | undefined;
  #opening = 0;
  #booked = 0;
  /** The state's figure when it was last checked, which tells whether a transform has written. */
  #checked = 0;
  #nextYearWasBlank = false;

  constructor(kind: LedgerKind, stateKey: string, path: readonly string[]) {
    this.#kind = kind;
    this.#stateKey = stateKey;
    this.path = path;
  }

  open(context: PluginContext): void {
    const { state } = context;
    const period = this.#kind === "running" ? 0 : periodOf(context);
    if (Object.is(period, this.#period)) return;
    const given = this.#read(state, period);
    if (this.#kind === "physical") {
      // A hook that copied last year's figure forward has counted the earlier bookings already.
      const copied = this.#nextYearWasBlank && given === this.#read(state, this.#period!);
      this.#opening = copied ? (given ?? 0) - this.#booked : (given ?? 0);
      this.#nextYearWasBlank = this.#read(state, Number(period) + 1) === undefined;
    } else {
      this.#opening = given ?? 0;
      this.#booked = 0;
    }
    this.#period = period;
    if (this.#booked !== 0) this.#write(state, this.#opening + this.#booked);
  }

  used(context: PluginContext): number {
    this.open(context);
    this.#checked = this.#read(context.state, this.#period!) ?? 0;
    return Math.max(this.#checked, this.#opening + this.#booked);
  }

  book({ state }: PluginContext, use: number): void {
    this.#booked += use;
    if (this.#kind !== "physical") return;
    const value = this.#read(state, this.#period!) ?? 0;
    const recorded = value === this.#checked ? value + use : value;
    this.#write(state, Math.max(recorded, this.#opening + this.#booked));
  }

  #read(state: object, period: StepLabel): number | undefined {
    let value = entry(state, this.#stateKey);
    if (this.#kind !== "running") value = entry(value, period);
    for (let i = 0; i < this.path.length; i++) value = entry(value, this.path[i]);
    return toNumber(value, this.#stateKey);
  }

  #write(state: object, value: number): void {
    const keys = [this.#stateKey, this.#period!, ...this.path];
    const last = keys.pop()!;
    setEntry(keys.reduce<object>(subTable, state), last, value);
  }
}
