import { rowRange } from "@ism/core";
import { isFixed } from "../expression/formula.js";
import { valuesOf } from "../expression/program.js";
import type { Screen, ScreenContext } from "./screen.js";

/** Hands out an intervention's candidates in priority order. */
export interface Queue {
  readonly screen: Screen;
  /**
   * Chunks of rows, each just screened by `screen`. A row may be left out if one of the first
   * `skippable` uses is sure to refuse it.
   */
  chunks(skippable: number): Iterable<Int32Array>;
}

/** Rows are met out of order, and one bit for each stays in the cache where a double would not. */
function toBits(tests: Float64Array): Int32Array {
  const bits = new Int32Array((tests.length >> 5) + 1);
  for (let row = 0; row < tests.length; row++) if (tests[row] === 1) bits[row >> 5] |= 1 << row;
  return bits;
}

function keepSet(rows: Int32Array, bits: Int32Array): Int32Array {
  let count = 0;
  for (let i = 0; i < rows.length; i++)
    if ((bits[rows[i] >> 5] >> rows[i]) & 1) rows[count++] = rows[i];
  return rows.subarray(0, count);
}

/**
 * A copy of `order` (default: row order) without the rows that a filter which never changes rules
 * out, and the context in which to screen those that are left.
 */
export function shortlist(context: ScreenContext, order?: Int32Array): [Int32Array, ScreenContext] {
  const { plan, formulas } = context;
  const rows = order?.slice() ?? rowRange(formulas.rowCount);
  if (!isFixed(plan.filter) || plan.filter.constant === true) return [rows, context];
  const kept = keepSet(rows, toBits(valuesOf(plan.filter, formulas)));
  return [kept, { ...context, plan: { ...plan, filter: formulas.constant(true) } }];
}
