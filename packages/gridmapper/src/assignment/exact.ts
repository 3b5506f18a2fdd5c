import type { Work } from "../work.js";
import type { Costs, Solution } from "./costs.js";

/** The most costs to keep, 32 MB of them. Past it, each row is worked out again when needed. */
export const MAX_STORED_COSTS = 4_000_000;

/**
 * Shortest augmenting paths (Jonker and Volgenant, 1987) for more cells than items. Items join one
 * at a time, each by the cheapest chain of moves that ends on a free cell.
 */
class Matching {
  readonly cellOf: Int32Array;
  readonly #costs: Costs;
  readonly #itemAt: Int32Array;
  readonly #price: Float64Array;
  readonly #distance: Float64Array;
  readonly #reachedFrom: Int32Array;
  /** Cells not yet settled by the search, then those that are. */
  readonly #order: Int32Array;
  readonly #stored: Float64Array;
  readonly #stride: number;

  constructor(costs: Costs) {
    const { itemCount, cellCount } = costs;
    this.#costs = costs;
    this.cellOf = new Int32Array(itemCount).fill(-1);
    this.#itemAt = new Int32Array(cellCount).fill(-1);
    this.#price = new Float64Array(cellCount);
    this.#distance = new Float64Array(cellCount);
    this.#reachedFrom = new Int32Array(cellCount);
    this.#order = this.#itemAt.map((_, cell) => cell);
    this.#stride = itemCount * cellCount <= MAX_STORED_COSTS ? cellCount : 0;
    this.#stored = new Float64Array(Math.max(cellCount, itemCount * this.#stride));
  }

  /** Where the item's costs start in the store. */
  #row(item: number): number {
    const start = item * this.#stride;
    if (this.#stride > 0 && this.cellOf[item] >= 0) return start;
    const costs = this.#costs;
    const stored = this.#stored;
    for (let cell = 0; cell < costs.cellCount; cell++) stored[start + cell] = costs.of(item, cell);
    return start;
  }

  add(newcomer: number): void {
    const stored = this.#stored;
    const price = this.#price;
    const order = this.#order;
    const itemAt = this.#itemAt;
    const reachedFrom = this.#reachedFrom;
    const distance = this.#distance.fill(Infinity);
    let open = order.length;
    let cell = -1;
    for (let item = newcomer; item >= 0; item = itemAt[cell]) {
      const row = this.#row(item);
      const base = cell < 0 ? 0 : distance[cell] - stored[row + cell] - price[cell];
      let least = Infinity;
      let nearest = 0;
      for (let k = 0; k < open; k++) {
        const other = order[k];
        const through = base + stored[row + other] + price[other];
        let known = distance[other];
        if (through < known) {
          distance[other] = known = through;
          reachedFrom[other] = item;
        }
        if (known <= least && (known < least || itemAt[other] < 0)) {
          least = known;
          nearest = k;
        }
      }
      cell = order[nearest];
      order[nearest] = order[--open];
      order[open] = cell;
    }
    for (let k = open; k < order.length; k++)
      price[order[k]] += distance[cell] - distance[order[k]];
    while (cell >= 0) {
      const item = reachedFrom[cell];
      const vacated = this.cellOf[item];
      itemAt[cell] = item;
      this.cellOf[item] = cell;
      cell = vacated;
    }
  }
}

/** The best assignment. On clustered points the time grows with the cube of their number. */
export function* solveExactly(costs: Costs): Work<Solution> {
  const matching = new Matching(costs);
  const total = costs.itemCount;
  for (let item = 0; item < total; item++) {
    matching.add(item);
    if (item % 16 === 15 || item === total - 1) {
      yield { task: "Allocating cells", done: item + 1, total };
    }
  }
  return { cellOf: matching.cellOf, errorBound: 0 };
}
