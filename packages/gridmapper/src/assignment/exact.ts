import type { Work } from "../work.js";
import type { Costs, Solution } from "./costs.js";

/** The most costs to keep, in 48 MB. Past it, each row is worked out again when needed. */
export const MAX_STORED_COSTS = 4_000_000;

// The inner loops take bare arrays, so that their compiled code outlives each problem's objects.

/** The cheapest cell whose holder is below `below`: 0 asks for a free one. */
function cheapest(row: Float64Array, itemAt: Int32Array, below: number): number {
  let best = -1;
  let least = Infinity;
  for (let cell = 0; cell < itemAt.length; cell++) {
    if (row[cell] < least && itemAt[cell] < below) least = row[(best = cell)];
  }
  return best;
}

/** Lists the cells that cost at most `limit`. */
function listWithin(row: Float64Array, limit: number, list: Int32Array): Int32Array {
  let count = 0;
  for (let cell = 0; cell < row.length; cell++) if (row[cell] <= limit) list[count++] = cell;
  return list.subarray(0, count);
}

/** Places in a search's `state`. */
const FRONTIER_SIZE = 0;
const FREE_CELL = 1;

/** Shortens the paths that go through `item`, where they could still beat that to the free cell. */
function relax(
  item: number,
  base: number,
  row: Float64Array,
  list: Int32Array,
  price: Float64Array,
  itemAt: Int32Array,
  distance: Float64Array,
  reachedFrom: Int32Array,
  frontier: Int32Array,
  state: Int32Array,
): void {
  let limit = distance[state[FREE_CELL]];
  for (let k = 0; k < list.length; k++) {
    const cell = list[k];
    const through = base + row[cell] + price[cell];
    if (through >= limit || through >= distance[cell]) continue;
    if (itemAt[cell] < 0) {
      limit = through;
      state[FREE_CELL] = cell;
    } else if (distance[cell] === Infinity) frontier[state[FRONTIER_SIZE]++] = cell;
    distance[cell] = through;
    reachedFrom[cell] = item;
  }
}

/** Takes the nearest cell off the frontier; -1 if none is nearer than the free cell. */
function takeNearest(frontier: Int32Array, distance: Float64Array, state: Int32Array): number {
  let least = distance[state[FREE_CELL]];
  let place = -1;
  for (let k = 0, size = state[FRONTIER_SIZE]; k < size; k++) {
    if (distance[frontier[k]] < least) least = distance[frontier[(place = k)]];
  }
  if (place < 0) return -1;
  const cell = frontier[place];
  frontier[place] = frontier[--state[FRONTIER_SIZE]];
  return cell;
}

/**
 * Shortest augmenting paths (Jonker and Volgenant, 1987) for more cells than items. Items join one
 * at a time, each by the cheapest chain of moves that ends on a free cell. Prices are never
 * negative, so a search needs only the cells that cost less than the best chain so far.
 */
function matching(costs: Costs) {
  const { itemCount, cellCount } = costs;
  const cellOf = new Int32Array(itemCount).fill(-1);
  const itemAt = new Int32Array(cellCount).fill(-1);
  const price = new Float64Array(cellCount);
  const distance = new Float64Array(cellCount);
  const reachedFrom = new Int32Array(cellCount);
  const frontier = new Int32Array(cellCount);
  const state = new Int32Array(2);

  const stride = itemCount * cellCount <= MAX_STORED_COSTS ? cellCount : 0;
  const storedCosts = new Float64Array(Math.max(cellCount, itemCount * stride));
  const storedLists = new Int32Array(storedCosts.length);
  const rows = Array.from(cellOf, (_, i) =>
    storedCosts.subarray(i * stride, i * stride + cellCount),
  );
  /** Each item's cells that cost at most its `reach`. */
  const lists: Int32Array[] = [];
  const reach = new Float64Array(itemCount).fill(-Infinity);
  const leastCost = new Float64Array(itemCount);

  function extend(item: number, base: number): void {
    const limit = distance[state[FREE_CELL]] - base;
    if (stride === 0 || limit > reach[item]) {
      reach[item] = limit + 0.3 * Math.abs(limit - leastCost[item]);
      lists[item] = listWithin(rows[item], reach[item], storedLists.subarray(item * stride));
    }
    relax(
      item,
      base,
      rows[item],
      lists[item],
      price,
      itemAt,
      distance,
      reachedFrom,
      frontier,
      state,
    );
  }

  function add(newcomer: number): void {
    costs.fillRow(newcomer, rows[newcomer]);
    leastCost[newcomer] = rows[newcomer][cheapest(rows[newcomer], itemAt, itemCount)];
    const free = cheapest(rows[newcomer], itemAt, 0);
    distance.fill(Infinity)[free] = rows[newcomer][free];
    reachedFrom[free] = newcomer;
    state[FREE_CELL] = free;
    state[FRONTIER_SIZE] = 0;
    extend(newcomer, 0);

    const settled: number[] = [];
    for (let cell; (cell = takeNearest(frontier, distance, state)) >= 0;) {
      const item = itemAt[cell];
      if (stride === 0) costs.fillRow(item, rows[item]);
      const base = distance[cell] - rows[item][cell] - price[cell];
      settled.push(cell);
      // The price will rise by the final distance less this one. No later path may reopen the cell.
      price[cell] -= distance[cell];
      distance[cell] = -Infinity;
      extend(item, base);
    }
    for (const cell of settled) price[cell] += distance[state[FREE_CELL]];
    for (let cell = state[FREE_CELL]; cell >= 0;) {
      const item = reachedFrom[cell];
      const vacated = cellOf[item];
      itemAt[cell] = item;
      cellOf[item] = cell;
      cell = vacated;
    }
  }
  return { cellOf, add };
}

/** The best assignment. On clustered points the time grows with the cube of their number. */
export function* solveExactly(costs: Costs): Work<Solution> {
  const { cellOf, add } = matching(costs);
  const total = costs.itemCount;
  for (let item = 0; item < total; item++) {
    add(item);
    if (item % 16 === 15 || item === total - 1) {
      yield { task: "Allocating cells", done: item + 1, total };
    }
  }
  return { cellOf, errorBound: 0 };
}
