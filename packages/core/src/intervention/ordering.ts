import { rankByScore } from "../engine/rank.js";

/** Puts a step's eligible rows, given in row order, into the order of their turns. */
export type Ordering = (eligible: Int32Array) => Int32Array;

/** How many entities to fetch ahead: few enough to stay in the processor's nearest cache. */
export const BATCH = 128;

/**
 * Ranked entities lie scattered in memory. Touching a batch in one tight loop lets the processor
 * fetch them all at once, where a callback would wait for each in turn. The count is returned only
 * so that the loop is not optimised away.
 */
export function prefetch(entities: readonly unknown[], order: Int32Array, start: number): number {
  const end = Math.min(start + BATCH, order.length);
  let count = 0;
  for (let i = start; i < end; i++) if (typeof entities[order[i]] === "object") count++;
  return count;
}

/** Remembers one step's order, as a first guess at the next. */
class LastOrder {
  #order: Int32Array = new Int32Array(0);
  readonly #waiting: Uint8Array;
  /** How many rows of the latest guess were not in the order before it. */
  newcomers = 0;

  constructor(rowCount: number) {
    this.#waiting = new Uint8Array(rowCount);
  }

  /** The eligible rows as they last stood, and then any others. Correct it in place. */
  guess(eligible: Int32Array): Int32Array {
    const [last, waiting] = [this.#order, this.#waiting];
    const order = new Int32Array(eligible.length);
    let count = 0;
    for (let i = 0; i < eligible.length; i++) waiting[eligible[i]] = 1;
    for (let i = 0; i < last.length; i++) {
      if (waiting[last[i]]) order[count++] = last[i];
      waiting[last[i]] = 0;
    }
    this.newcomers = order.length - count;
    for (let i = 0; count < order.length; i++) {
      if (waiting[eligible[i]]) order[count++] = eligible[i];
      waiting[eligible[i]] = 0;
    }
    return (this.#order = order);
  }
}

/** Scores every eligible row at every step, and sorts again only if a score or a row is new. */
export function orderByScore(rowCount: number, scoreAt: (row: number) => number): Ordering {
  const last = new LastOrder(rowCount);
  const lastScores = new Float64Array(rowCount);
  const scores = new Float64Array(rowCount);
  return (eligible) => {
    let changed = false;
    for (let i = 0; i < eligible.length; i++) {
      const row = eligible[i];
      const score = scoreAt(row);
      if (!Object.is(score, lastScores[row])) changed = true;
      lastScores[row] = scores[i] = score;
    }
    const order = last.guess(eligible);
    if (!changed && last.newcomers === 0) return order;
    const ranked = rankByScore(scores.subarray(0, eligible.length));
    for (let i = 0; i < order.length; i++) order[i] = eligible[ranked[i]];
    return order;
  };
}

/**
 * The order that a stable sort from row order would give, found by starting from the last step's.
 * Nothing is assumed: every neighbouring pair is compared again, and with ties broken by row only
 * one order passes. If little has changed that takes n comparisons rather than n log n.
 */
export function orderByComparator(
  entities: readonly unknown[],
  compareRows: (a: number, b: number) => number,
): Ordering {
  const last = new LastOrder(entities.length);
  /** `NaN` ties with everything, so no one order is right, and history must not pick it. */
  let ambiguous = false;

  /** Always asks whether the later row overtakes the earlier, as a stable sort does. */
  function strictly(a: number, b: number): number {
    const sign = a > b ? compareRows(a, b) : compareRows(b, a);
    if (Number.isNaN(sign)) ambiguous = true;
    return sign < 0 === a > b ? -1 : 1;
  }

  /** How many neighbours are the wrong way round; `Infinity` once it is clear that many are. */
  function countSlips(order: Int32Array): number {
    let slips = 0;
    for (let i = 1; i < order.length; i++) {
      if (i % BATCH === 1) prefetch(entities, order, i);
      if (strictly(order[i - 1], order[i]) > 0 && ++slips > 16 + i / 8) return Infinity;
    }
    return slips;
  }

  return (eligible) => {
    const order = last.guess(eligible);
    ambiguous = false;
    const slips = countSlips(order);
    // An array's sort merges runs that are in order, so it gains from a good guess. After a poor
    // one, row order is the better start, as it reads entities where they lie together.
    if (slips > 0 && slips < Infinity && !ambiguous) order.set(Array.from(order).sort(strictly));
    if (slips === Infinity || ambiguous) order.set(Array.from(eligible).sort(compareRows));
    return order;
  };
}
