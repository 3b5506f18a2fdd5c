import type { Costs } from "../assignment/costs.js";
import type { Grid } from "../grid/grid.js";
import { indexPoints } from "../plane/nearest.js";
import type { Edge } from "./graph.js";

interface NeighbourTerms {
  /** The reward for each pair of occupied cells that touch. */
  readonly clumping: number;
  readonly diagonal: boolean;
  /** Each edge's weight is the reward if its ends touch. */
  readonly edges: readonly Edge[];
  /** An edge counts only while each end is on one of this many cells nearest to its target. */
  readonly nearestCells: number;
}

/** The whole objective. Cells are numbered among those that may be used, as in `Costs`. */
export class Objective {
  /** For each cell of the grid, its number here, or -1. */
  readonly #numbers: Int32Array;
  readonly #touching: (number[] | undefined)[];
  readonly #nearest: number[][] | undefined;

  constructor(
    readonly costs: Costs,
    readonly grid: Grid,
    /** For each cell here, its number in the grid. */
    readonly gridCells: Int32Array,
    readonly terms: NeighbourTerms,
  ) {
    this.#numbers = new Int32Array(grid.size).fill(-1);
    gridCells.forEach((cell, number) => (this.#numbers[cell] = number));
    this.#touching = Array.from({ length: gridCells.length });
    if (terms.edges.length > 0 && terms.nearestCells < costs.cellCount) {
      const index = indexPoints(costs.cells);
      const { x, y } = costs.targets;
      this.#nearest = Array.from(x, (east, i) => index.neighbors(east, y[i], terms.nearestCells));
    }
  }

  get isLinear(): boolean {
    return this.terms.clumping === 0 && this.terms.edges.length === 0;
  }

  #usable(cells: readonly number[]): number[] {
    return cells.map((cell) => this.#numbers[cell]).filter((cell) => cell >= 0);
  }

  around(cell: number, reach: number): number[] {
    return this.#usable(this.grid.around(this.gridCells[cell], reach));
  }

  touching(cell: number): readonly number[] {
    return (this.#touching[cell] ??= this.#usable(
      this.grid.neighbours(this.gridCells[cell], this.terms.diagonal),
    ));
  }

  /** Whether an item's edges count while it is on this cell. */
  counts(item: number, cell: number): boolean {
    return this.#nearest === undefined || this.#nearest[item].includes(cell);
  }

  touches({ i, j }: Edge, cellOf: Int32Array): boolean {
    return this.touching(cellOf[i]).includes(cellOf[j]);
  }

  reward(edge: Edge, cellOf: Int32Array): number {
    const { i, j, weight } = edge;
    const earned = this.touches(edge, cellOf) && this.counts(i, cellOf[i]);
    return earned && this.counts(j, cellOf[j]) ? weight : 0;
  }

  score(cellOf: Int32Array): number {
    let score = this.costs.total(cellOf);
    for (const edge of this.terms.edges) score -= this.reward(edge, cellOf);
    if (this.terms.clumping === 0) return score;
    const occupied = new Set(cellOf);
    let pairs = 0;
    for (const cell of cellOf) {
      for (const other of this.touching(cell)) if (other > cell && occupied.has(other)) pairs++;
    }
    return score - this.terms.clumping * pairs;
  }
}
