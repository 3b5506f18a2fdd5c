import { isWithin } from "../engine/limits.js";
import type { Ledger } from "../engine/limits.js";
import type { PluginContext } from "../intervention/types.js";
import type { Constraint } from "../plugins/define.js";
import { textField } from "../values/read.js";
import { Bookings, bookingsOf, totalOn } from "./bookings.js";
import type { Claim } from "./bookings.js";
import { Pot } from "./pot.js";
import type { LedgerKind } from "./pot.js";

export interface GateDefinition {
  /** The state key of the ledger. Gates that name the same one share it. */
  readonly ledger: string;
  readonly kind: LedgerKind;
  /** The field that holds an entity's group; one without is rejected. Default: one pot for all. */
  readonly groupField?: string;
  /** Divides each group's pot further: `ledger[year][season][group]`. */
  readonly season?: (entity: object, context: PluginContext) => string;
  /** The fields that `use` reads. Gates that read the same into one pot count it once. */
  readonly source: string;
  readonly use: (entity: object) => number;
  readonly limit: (context: PluginContext, group: string, season: string) => number | undefined;
  /** Whether to reject where there is no limit. If not, the entity passes and books nothing. */
  readonly strict: boolean;
  /** The limit is a target: entities pass until it is reached, so the last may cross it. */
  readonly isTarget?: boolean;
}

/**
 * A filter that says whether an entity fits now, and leaves a claim on the context. The claim is
 * checked again at the entity's turn, and booked only if the transform gives an event.
 */
export function defineGate(definition: GateDefinition): Constraint {
  const { ledger, kind, groupField, source, strict, isTarget, limit: limitOf } = definition;
  const ledgerName = `${kind} ${ledger}`;

  const allows = (used: number, use: number, limit: number) =>
    isTarget ? !isWithin(limit, used) : isWithin(used + use, limit);

  const gate: Ledger<Claim> = {
    fits({ context, pot }, use) {
      const { path } = pot;
      const limit = limitOf(context, path.at(-1) ?? "", path.at(-2) ?? "");
      const used = pot.used(context);
      return limit === undefined ? !strict : allows(used, use, limit);
    },
    book({ context, pot, leads }, use) {
      if (leads) pot.book(context, use);
    },
  };

  function potOf(bookings: Bookings, group: string, season: string): Pot {
    let pots = bookings.pots.get(ledgerName);
    if (!pots) bookings.pots.set(ledgerName, (pots = new Map<string, Pot>()));
    const key = season ? `${season}\n${group}` : group;
    let pot = pots.get(key);
    if (!pot) pots.set(key, (pot = new Pot(kind, ledger, [season, group].filter(Boolean))));
    return pot;
  }

  return (entity, context) => {
    const group = groupField === undefined ? "" : textField(entity, groupField);
    if (group === undefined) return false;
    const season = definition.season?.(entity, context) ?? "";
    let use = definition.use(entity);
    const limit = limitOf(context, group, season);
    if (limit === undefined) return !strict;

    const bookings = bookingsOf(context) ?? new Bookings();
    const earlier = bookings.pending;
    const pot = potOf(bookings, group, season);
    let leads = true;
    for (let other = earlier; other; other = other.earlier) {
      if (other.pot !== pot) continue;
      leads = false;
      if (other.source === source && other.entity === entity) use = 0;
    }
    const total = totalOn(pot, earlier) + use;
    if (!allows(pot.used(context), total, limit)) return false;
    for (let other = earlier; other; other = other.earlier) {
      if (other.pot === pot && !other.gate.fits(other, total)) return false;
    }
    bookings.pending = { gate, context, entity, pot, source, use, leads, earlier };
    return true;
  };
}
