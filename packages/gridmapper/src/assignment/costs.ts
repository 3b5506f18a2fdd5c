import { length } from "../plane/points.js";
import type { Points } from "../plane/points.js";

interface CostTerms {
  /** Where each item would like to be, in grid units. */
  readonly targets: Points;
  /** The centres of the cells that may be used. */
  readonly cells: Points;
  /** A charge for using each of those cells. Default: none. */
  readonly penalties?: Float64Array;
  readonly manhattan?: boolean;
  readonly weight?: number;
  /** A second place for each item to be near, or `NaN`. */
  readonly embedding?: (Points & { readonly weight: number }) | undefined;
}

function fillSquared(
  row: Float64Array,
  x: number,
  y: number,
  weight: number,
  xs: Float64Array,
  ys: Float64Array,
  penalties: Float64Array,
): void {
  for (let cell = 0; cell < xs.length; cell++) {
    const dx = x - xs[cell];
    const dy = y - ys[cell];
    row[cell] = weight * (dx * dx + dy * dy) + penalties[cell];
  }
}

/** A linear assignment problem. Its costs are worked out when asked for, not stored. */
export class Costs {
  readonly itemCount: number;
  readonly cellCount: number;
  readonly targets: Points;
  readonly cells: Points;
  readonly penalties: Float64Array;
  readonly manhattan: boolean;
  readonly weight: number;
  readonly embedding: CostTerms["embedding"];

  constructor({ targets, cells, penalties, manhattan = false, weight = 1, embedding }: CostTerms) {
    this.itemCount = targets.x.length;
    this.cellCount = cells.x.length;
    this.targets = targets;
    this.cells = cells;
    this.penalties = penalties ?? new Float64Array(this.cellCount);
    this.manhattan = manhattan;
    this.weight = weight;
    this.embedding = embedding;
  }

  /** The cost of putting an item at a position, before any penalty. */
  at(item: number, x: number, y: number): number {
    const dx = this.targets.x[item] - x;
    const dy = this.targets.y[item] - y;
    const cost = this.weight * (this.manhattan ? Math.abs(dx) + Math.abs(dy) : dx * dx + dy * dy);
    const { embedding } = this;
    if (embedding === undefined || Number.isNaN(embedding.x[item])) return cost;
    return cost + embedding.weight * length(embedding.x[item] - x, embedding.y[item] - y);
  }

  of(item: number, cell: number): number {
    return this.at(item, this.cells.x[cell], this.cells.y[cell]) + this.penalties[cell];
  }

  /** Writes the item's cost on every cell. */
  fillRow(item: number, row: Float64Array): void {
    const { targets, cells, penalties, weight } = this;
    if (this.manhattan || this.embedding) {
      for (let cell = 0; cell < this.cellCount; cell++) row[cell] = this.of(item, cell);
    } else fillSquared(row, targets.x[item], targets.y[item], weight, cells.x, cells.y, penalties);
  }

  total(cellOf: Int32Array): number {
    return cellOf.reduce((sum, cell, item) => sum + this.of(item, cell), 0);
  }
}

export interface Solution {
  /** Each item's position among the problem's cells. */
  readonly cellOf: Int32Array;
  /** The score is at most this far above the least possible; `Infinity` if that is unknown. */
  readonly errorBound: number;
}
