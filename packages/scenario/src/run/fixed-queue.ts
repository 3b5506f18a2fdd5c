import { rankByScore } from "@ism/core";
import { isFixed } from "../expression/formula.js";
import type { Formula } from "../expression/formula.js";
import { chunks, valuesOf } from "../expression/program.js";
import { shortlist } from "./queue.js";
import type { Queue } from "./queue.js";
import { Screen } from "./screen.js";
import type { ScreenContext } from "./screen.js";

interface Block {
  rows: Int32Array;
  /** For each use, a figure that none in the block is below. */
  readonly least: number[];
}

function leastOf(values: Float64Array, length: number): number {
  let least = Infinity;
  for (let i = 0; i < length; i++) if (values[i] < least) least = values[i];
  return least;
}

/**
 * The queue for a priority that never changes. It is sorted once and kept in blocks, and a block
 * is passed over unread when even its smallest use cannot fit.
 */
export class FixedQueue implements Queue {
  readonly screen: Screen;
  readonly #context: ScreenContext;
  readonly #blocks: Block[];

  constructor(context: ScreenContext, priority: Formula | undefined) {
    const { plan, formulas } = (this.#context = context);
    const order =
      priority &&
      formulas.remember(`order ${priority.id}`, () => rankByScore(valuesOf(priority, formulas)));
    const [candidates, shortlisted] = shortlist(context, order);
    this.screen = new Screen(shortlisted);
    this.#blocks = Array.from(chunks(candidates), (rows) => ({
      rows,
      least: plan.uses.map(() => -Infinity),
    }));
  }

  *chunks(skippable: number): Generator<Int32Array> {
    const { plan, accounts } = this.#context;
    for (const block of this.#blocks) {
      const { rows, least } = block;
      if (rows.length === 0) continue;
      if (least.some((use, u) => u < skippable && use > 0 && !accounts[u].mayFit(use))) continue;
      this.screen.run(rows);
      plan.uses.forEach(({ amount }, u) => {
        if (isFixed(amount)) least[u] = leastOf(this.screen.uses[u], rows.length);
      });
      yield rows;
      block.rows = this.#withoutFinished(rows);
    }
  }

  #withoutFinished(rows: Int32Array): Int32Array {
    const { screen } = this;
    let count = 0;
    for (let i = 0; i < rows.length; i++)
      if (!screen.isFinal(screen.verdicts[i])) rows[count++] = rows[i];
    return rows.subarray(0, count);
  }
}
