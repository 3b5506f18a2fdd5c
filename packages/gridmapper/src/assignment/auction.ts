import { clamp } from "@ism/core";
import { boundsOfPoints } from "../plane/points.js";
import type { Work } from "../work.js";
import { CellTree } from "./cell-tree.js";
import type { Costs, Solution } from "./costs.js";
import { Prices } from "./prices.js";

/** How many cells an item remembers between searches. */
const SHORTLIST = 12;
const EPSILON_DIVISOR = 5;
const BIDS_BETWEEN_PAUSES = 4096;

/**
 * Bertsekas's auction. An item without a cell takes its cheapest, raising the price until the
 * runner-up is better by ε, and whoever held it bids in turn.
 */
class Auction {
  readonly cellOf: Int32Array;
  readonly #costs: Costs;
  readonly #prices: Prices;
  readonly #tree: CellTree;
  readonly #itemAt: Int32Array;
  readonly #listLength: number;
  readonly #listedCells: Int32Array;
  readonly #listedCosts: Float64Array;
  /** No cell off an item's shortlist is worth less than this by more than the slack, now or later. */
  readonly #unlisted: Float64Array;
  /** A ring of the items without a cell. */
  readonly #queue: Int32Array;
  #head = 0;
  #epsilon = NaN;
  #slack = 0;
  waiting = 0;

  constructor(costs: Costs) {
    const { itemCount, cellCount } = costs;
    this.#costs = costs;
    this.#prices = new Prices(cellCount, itemCount);
    this.#listLength = Math.min(SHORTLIST, cellCount);
    this.#tree = new CellTree(costs, this.#prices, this.#listLength + 1);
    this.cellOf = new Int32Array(itemCount);
    this.#itemAt = new Int32Array(cellCount);
    this.#listedCells = new Int32Array(itemCount * this.#listLength);
    this.#listedCosts = new Float64Array(itemCount * this.#listLength);
    this.#unlisted = new Float64Array(itemCount).fill(-Infinity);
    this.#queue = new Int32Array(itemCount);
  }

  /**
   * Starts a round: everyone gives up their cell, and the prices stay. Rounds before the last only
   * prepare prices, so their searches may be rough.
   */
  open(epsilon: number, isLast: boolean): void {
    for (let item = 0; item < this.#unlisted.length; item++) this.#unlisted[item] -= this.#slack;
    this.#slack = isLast ? 0 : epsilon;
    this.#epsilon = epsilon;
    this.#prices.open(epsilon);
    this.#itemAt.fill(-1);
    for (let item = 0; item < this.#queue.length; item++) this.#queue[item] = item;
    this.#head = 0;
    this.waiting = this.#queue.length;
  }

  #relist(item: number): void {
    const count = this.#listLength;
    this.#tree.search(item, this.#slack);
    for (let k = 0; k < count; k++) {
      const cell = this.#tree.found[k];
      this.#listedCells[item * count + k] = cell;
      this.#listedCosts[item * count + k] = this.#costs.of(item, cell);
    }
    this.#unlisted[item] = this.#tree.values[count];
  }

  #evict(cell: number): void {
    const item = this.#itemAt[cell];
    if (item < 0) return;
    this.#itemAt[cell] = -1;
    this.#queue[(this.#head + this.waiting++) % this.#queue.length] = item;
  }

  #bid(item: number): void {
    const cells = this.#listedCells;
    const costs = this.#listedCosts;
    const prices = this.#prices;
    let cell = -1;
    let best = Infinity;
    let second = Infinity;
    for (let fresh = false; ; fresh = true) {
      best = second = Infinity;
      for (let k = item * this.#listLength, end = k + this.#listLength; k < end; k++) {
        const value = costs[k] + prices.of(cells[k]);
        if (value < best) {
          second = best;
          best = value;
          cell = cells[k];
        } else if (value < second) second = value;
      }
      if (fresh || best <= this.#unlisted[item]) break;
      this.#relist(item);
    }
    second = Math.min(second, this.#unlisted[item]);
    const margin = second < Infinity ? Math.max(0, second - best) : 0;
    this.#evict(cell);
    this.#itemAt[cell] = item;
    this.cellOf[item] = cell;
    const spared = prices.raise(cell, margin + this.#epsilon, this.#epsilon);
    if (spared >= 0) this.#evict(spared);
  }

  takeBids(limit: number): void {
    for (let bids = 0; bids < limit && this.waiting > 0; bids++) {
      const item = this.#queue[this.#head];
      this.#head = (this.#head + 1) % this.#queue.length;
      this.waiting--;
      this.#bid(item);
    }
  }

  /** The duality gap: what all would save if each could have its cheapest cell at these prices. */
  gap(): number {
    return this.cellOf.reduce((gap, cell, item) => {
      this.#tree.search(item);
      const paid = this.#costs.of(item, cell) + this.#prices.of(cell);
      return gap + Math.max(0, paid - this.#tree.values[0]);
    }, this.#prices.overpayment());
  }
}

/** The greatest cost, and about the greatest difference that a choice of cell makes to one item. */
function scaleOf(costs: Costs): { greatest: number; range: number } {
  const { minX, maxX, minY, maxY } = boundsOfPoints(costs.cells);
  const penalty = costs.penalties.reduce((most, value) => Math.max(most, value), 0);
  let [greatest, range] = [0, 0];
  for (let item = 0; item < costs.itemCount; item++) {
    const at = (x: number, y: number) => costs.at(item, x, y);
    const far = Math.max(at(minX, minY), at(minX, maxY), at(maxX, minY), at(maxX, maxY)) + penalty;
    const { x, y } = costs.targets;
    greatest = Math.max(greatest, far);
    range = Math.max(range, far - at(clamp(x[item], minX, maxX), clamp(y[item], minY, maxY)));
  }
  return { greatest, range };
}

/** An assignment within `tolerance` for each cell of the best, in memory that grows linearly. */
export function* solveByAuction(costs: Costs, tolerance: number): Work<Solution> {
  const { greatest, range } = scaleOf(costs);
  // A rise too small to change a price would never end the bidding.
  const epsilons = [Math.max(tolerance, greatest * 1e-14)];
  while (epsilons[0] * EPSILON_DIVISOR < range / 50)
    epsilons.unshift(epsilons[0] * EPSILON_DIVISOR);

  const auction = new Auction(costs);
  const total = epsilons.length * costs.itemCount;
  for (const [round, epsilon] of epsilons.entries()) {
    auction.open(epsilon, round === epsilons.length - 1);
    while (auction.waiting > 0) {
      auction.takeBids(BIDS_BETWEEN_PAUSES);
      const done = (round + 1) * costs.itemCount - auction.waiting;
      yield { task: "Allocating cells", done, total };
    }
  }
  return { cellOf: auction.cellOf, errorBound: auction.gap() };
}
