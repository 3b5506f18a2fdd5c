import type { Claims } from "../engine/claims.js";
import type { Ledger } from "../engine/limits.js";
import type { PluginContext } from "../intervention/types.js";
import type { Pot } from "./pot.js";

/** One gate's request for one entity. An entity's claims are a list that runs back in time. */
export interface Claim {
  /** The gate's rule, which is asked again at the entity's turn. */
  readonly gate: Ledger<Claim>;
  readonly context: PluginContext;
  readonly entity: object;
  readonly pot: Pot;
  /** The fields that `use` was read from. */
  readonly source: string;
  readonly use: number;
  /** Whether it is the entity's first claim on this pot, and so books for the others too. */
  readonly leads: boolean;
  readonly earlier: Claim | undefined;
}

/** All that an entity asks of a pot. Each gate on it must have room for the others' uses too. */
export function totalOn(pot: Pot, claims: Claim | undefined): number {
  let total = 0;
  for (let claim = claims; claim; claim = claim.earlier) if (claim.pot === pot) total += claim.use;
  return total;
}

/** A run's pots, and the claims of the entity in hand. */
export class Bookings {
  pending: Claim | undefined = undefined;
  /** By ledger, then by group. */
  readonly pots = new Map<string, Map<string, Pot>>();

  /** Moves every pot on to the context's year, so that ledgers show what is carried into it. */
  open(context: PluginContext): void {
    for (const pots of this.pots.values()) for (const pot of pots.values()) pot.open(context);
  }

  /** Hands the pending claims to the step loop, which books all of them or none. */
  submit(claims: Claims): void {
    claims.clear();
    for (let claim = this.pending; claim; claim = claim.earlier) {
      claims.add(claim.gate, claim, totalOn(claim.pot, this.pending));
    }
  }
}

/** A symbol survives `{ ...context }`, and stays out of the user's way. */
export const BOOKINGS = Symbol.for("ism.bookings");

/** `undefined` outside a run. */
export const bookingsOf = (context: object | undefined): Bookings | undefined =>
  (context as { [BOOKINGS]?: Bookings } | undefined)?.[BOOKINGS];
