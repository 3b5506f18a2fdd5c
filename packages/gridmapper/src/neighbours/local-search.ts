import { exp } from "@ism/core";
import type { Work } from "../work.js";
import type { Edge } from "./graph.js";
import type { Objective } from "./objective.js";

/** Up to this many pairs of item and cell, a pass tries them all; past it, only nearby cells. */
const MAX_FULL_PASS = 100_000;
const REACH = 2;
const NOISE = 1e-9;
/** A rise of this many temperatures would be taken once in 20,000 times. */
const HOPELESS = 10;

export interface SearchCounts {
  iterations: number;
  swaps: number;
}

interface Annealing {
  readonly steps: number;
  readonly temperature: number;
  /** The temperature is multiplied by this after each step. */
  readonly cooling: number;
  readonly random: () => number;
}

function edgesByItem(edges: readonly Edge[], itemCount: number): Edge[][] {
  const lists = Array.from({ length: itemCount }, (): Edge[] => []);
  for (const edge of edges) for (const end of [edge.i, edge.j]) lists[end].push(edge);
  return lists;
}

/** Improves a layout in place. Its one move sends an item to a cell, and any occupant the other way. */
export class LocalSearch {
  readonly #objective: Objective;
  readonly #cellOf: Int32Array;
  readonly #itemAt: Int32Array;
  readonly #edgesOf: Edge[][];

  constructor(objective: Objective, cellOf: Int32Array) {
    this.#objective = objective;
    this.#cellOf = cellOf;
    this.#itemAt = new Int32Array(objective.costs.cellCount).fill(-1);
    cellOf.forEach((cell, item) => (this.#itemAt[cell] = item));
    this.#edgesOf = edgesByItem(objective.terms.edges, cellOf.length);
  }

  #move(item: number, cell: number): void {
    const from = this.#cellOf[item];
    const other = this.#itemAt[cell];
    this.#itemAt[from] = other;
    if (other >= 0) this.#cellOf[other] = from;
    this.#itemAt[cell] = item;
    this.#cellOf[item] = cell;
  }

  /** The terms of the score that involve `item`, but for its edges to `except`. */
  readonly #share = (item: number, except: number): number => {
    const objective = this.#objective;
    const cell = this.#cellOf[item];
    let share = objective.costs.of(item, cell);
    for (const edge of this.#edgesOf[item]) {
      if (edge.i !== except && edge.j !== except) share -= objective.reward(edge, this.#cellOf);
    }
    const { clumping } = objective.terms;
    if (clumping === 0) return share;
    for (const other of objective.touching(cell)) if (this.#itemAt[other] >= 0) share -= clumping;
    return share;
  };

  /** How a move would change the sum of `share` over the items it shifts. */
  #change(item: number, cell: number, share = this.#share): number {
    const from = this.#cellOf[item];
    const other = this.#itemAt[cell];
    const before = share(item, -1) + (other < 0 ? 0 : share(other, item));
    this.#move(item, cell);
    const after = share(item, -1) + (other < 0 ? 0 : share(other, item));
    this.#move(item, from);
    return Math.abs(after - before) > NOISE + 1e-14 * Math.abs(before) ? after - before : 0;
  }

  /** The cells beside those of an item's neighbours. */
  #besideNeighbours(item: number, edgesOf: readonly Edge[][]): number[] {
    return edgesOf[item].flatMap(({ i, j }) =>
      this.#objective.touching(this.#cellOf[i === item ? j : i]),
    );
  }

  /** Passes over the items, sending each to the cell that `choose` gives, until none moves. */
  *#sweep(task: string, maxPasses: number, choose: (item: number) => number): Work<SearchCounts> {
    const counts = { iterations: 0, swaps: 0 };
    const total = this.#cellOf.length;
    for (let before = -1; counts.swaps > before && counts.iterations < maxPasses;) {
      before = counts.swaps;
      counts.iterations++;
      for (let item = 0; item < total; item++) {
        if (item % 256 === 0)
          yield { task: `${task}, pass ${counts.iterations}`, done: item, total };
        const cell = choose(item);
        if (cell < 0) continue;
        this.#move(item, cell);
        counts.swaps++;
      }
    }
    return counts;
  }

  /** Takes moves that lower the score until none is left. */
  descend(maxPasses: number): Work<SearchCounts> {
    const { itemCount, cellCount } = this.#objective.costs;
    const all = itemCount * cellCount <= MAX_FULL_PASS ? [...this.#itemAt.keys()] : undefined;
    return this.#sweep("Swapping cells", maxPasses, (item) => {
      const from = this.#cellOf[item];
      const cells = all ?? [
        ...this.#objective.around(from, REACH),
        ...this.#besideNeighbours(item, this.#edgesOf),
      ];
      let [best, least] = [-1, 0];
      for (const cell of cells) {
        const change = cell === from ? 0 : this.#change(item, cell);
        if (change < least) [best, least] = [cell, change];
      }
      return best;
    });
  }

  /** Takes moves that make more of `edges` touch, choosing among them by the score. */
  joinNeighbours(edges: readonly Edge[], maxPasses: number): Work<SearchCounts> {
    const edgesOf = edgesByItem(edges, this.#cellOf.length);
    // An edge between the two items of a swap touches after it if it did before.
    const apart = (item: number) =>
      edgesOf[item].reduce((sum, edge) => sum + +!this.#objective.touches(edge, this.#cellOf), 0);
    return this.#sweep("Joining neighbours", maxPasses, (item) => {
      let [best, fewest, least] = [-1, -1, Infinity];
      for (const cell of this.#besideNeighbours(item, edgesOf)) {
        const parted = cell === this.#cellOf[item] ? 0 : this.#change(item, cell, apart);
        if (parted > fewest) continue;
        const change = this.#change(item, cell);
        if (parted < fewest || change < least) [best, fewest, least] = [cell, parted, change];
      }
      return best;
    });
  }

  /** Simulated annealing over nearby cells. It ends on the best layout that it met. */
  *anneal({ steps, temperature, cooling, random }: Annealing): Work<SearchCounts> {
    const pick = (count: number) => Math.floor(random() * count);
    const nearby: (number[] | undefined)[] = Array.from({ length: this.#itemAt.length });
    const best = this.#cellOf.slice();
    const movedSinceBest = new Set<number>();
    let [aboveBest, swaps] = [0, 0];
    for (let step = 0; step < steps; step++, temperature *= cooling) {
      if (step % 8192 === 0) yield { task: "Annealing", done: step, total: steps };
      const item = pick(best.length);
      const from = this.#cellOf[item];
      const cells = (nearby[from] ??= this.#objective.around(from, REACH));
      if (cells.length === 0) continue;
      const cell = cells[pick(cells.length)];
      const change = this.#change(item, cell);
      if (change > HOPELESS * temperature) continue;
      if (change > 0 && random() >= exp(-change / temperature)) continue;
      if (this.#itemAt[cell] >= 0) movedSinceBest.add(this.#itemAt[cell]);
      movedSinceBest.add(item);
      this.#move(item, cell);
      swaps++;
      aboveBest += change;
      if (aboveBest >= -NOISE) continue;
      for (const moved of movedSinceBest) best[moved] = this.#cellOf[moved];
      movedSinceBest.clear();
      aboveBest = 0;
    }
    for (const item of movedSinceBest) this.#move(item, best[item]);
    return { iterations: steps, swaps };
  }
}
