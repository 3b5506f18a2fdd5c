import type { Choice } from "./choices.js";
import { groupBy } from "./group-by.js";
import { isOnce } from "./linearity.js";
import type { Programme, Term } from "./programme.js";

const terms = (choices: readonly Choice[], coefficient = 1) =>
  choices.map(({ column }): Term => [column, coefficient]);

/** At most one of `own` within any lifetime. */
function addSpacing(programme: Programme, own: readonly Choice[]): void {
  const { intervention } = own[0];
  const lifetime = isOnce(intervention) ? Infinity : intervention.lifetime;
  for (let start = 0, end = 0; end < own.length; start++) {
    const covered = end;
    while (end < own.length && own[end].step < own[start].step + lifetime) end++;
    if (end > covered && end - start > 1) programme.atMost(terms(own.slice(start, end)), 1);
  }
}

/**
 * One entity's `requires` and `excludes` for the choices `own`. Where at most one of several can
 * be chosen, they share a row, which gives the solver a tighter bound than a row for each.
 */
function addOrder(programme: Programme, own: readonly Choice[], all: readonly Choice[]): void {
  const { intervention } = own[0];
  const once = isOnce(intervention);
  own.forEach((choice, i) => {
    const before = (other: number) =>
      all.filter((each) => each.intervention.index === other && each.column < choice.column);
    for (const other of intervention.requires) {
      const soFar = own.slice(once ? 0 : i, i + 1);
      programme.atMost([...terms(soFar), ...terms(before(other), -1)], 0);
    }
    for (const other of intervention.excludes) {
      const earlier = other === intervention.index ? [] : before(other);
      if (earlier.length === 0) continue;
      const fromNow = own.slice(i, once ? undefined : i + 1);
      const groups = isOnce(earlier[0].intervention) ? [earlier] : earlier.map((each) => [each]);
      for (const group of groups) programme.atMost(terms([...group, ...fromNow]), 1);
    }
  });
}

/** The rules on what one entity can have: once only, `lifetime`, `requires` and `excludes`. */
export function addHistoryRows(programme: Programme, choices: readonly Choice[]): void {
  for (const all of groupBy(choices, (choice) => choice.row).values()) {
    for (const own of groupBy(all, (choice) => choice.intervention).values()) {
      addSpacing(programme, own);
      addOrder(programme, own, all);
    }
  }
}
