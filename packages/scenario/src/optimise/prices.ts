import { sum } from "../results/sum.js";
import type { PotRows } from "./limit-rows.js";
import type { Programme } from "./programme.js";
import type { Solver } from "./solver.js";

/** Only so many pots are solved again. The rest keep their dual value, which is never lower. */
const MOST_CHECKED = 200;
/** A dual value below this is the solver's rounding. */
const NOISE = 1e-7;

/** What one more unit of a binding limit would buy. */
export interface ShadowPrice {
  readonly limit: string;
  /** `null` for a limit that has one pot. */
  readonly pot: string | null;
  /**
   * How much better the objective gets if the pot's amount is 1 higher in every step, with
   * choices allowed in part. It is a rate: a whole event may need several units at once.
   */
  readonly gain: number;
}

/**
 * Prices the pots of a solved relaxation, the highest gain of each limit first. A dual value may
 * hold for less than a unit, or only for taking one away, so each is checked by solving again.
 */
export function shadowPrices(
  relaxed: Solver,
  { programme, pots, unit }: { programme: Programme; pots: readonly PotRows[]; unit: number },
  deadline: number,
): ShadowPrice[] {
  const { model } = relaxed;
  const { rowDual } = model.getSolution();
  const base = model.getObjectiveValue();
  const binding = pots
    .map((pot) => ({ ...pot, dual: sum(pot.rows.map((row) => Math.abs(rowDual[row]))) }))
    .filter(({ dual }) => dual > NOISE)
    .sort((a, b) => b.dual - a.dual);

  const priced = binding.map(({ limit, pot, rows, dual, unit: potUnit }, rank) => {
    const raise = (by: number) => {
      for (const row of rows) model.changeRowBounds(row, -Infinity, programme.bounds[row] + by);
    };
    // A unit that is tiny beside the uses would be lost in the tolerances, so more is added.
    const extra = Math.max(1 / potUnit, 1e-3);
    let rate = dual;
    if (rank < MOST_CHECKED) {
      raise(extra);
      if (relaxed.run(deadline) === "solved") rate = (model.getObjectiveValue() - base) / extra;
      raise(0);
    }
    return {
      limit,
      pot,
      gain: rate > NOISE ? Number(((rate * unit) / potUnit).toPrecision(6)) : 0,
    };
  });
  return [...new Set(pots.map(({ limit }) => limit))].flatMap((limit) =>
    priced
      .filter((each) => each.limit === limit && each.gain > 0)
      .sort((a, b) => b.gain - a.gain || a.pot - b.pot)
      .map(({ pot, gain }) => ({ limit: limit.name, pot: limit.ids[pot], gain })),
  );
}
