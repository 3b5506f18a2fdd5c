import { clamp } from "@ism/core";
import type { Model } from "../model/model.js";

/** Past this many cells, bands are by step and by area but not by both. */
export const MAX_CROSSED_CELLS = 200_000;

/** Bins for all the cells of one kind to share, and the fewest and most that one may have. */
const BINS = { shared: 1 << 17, fewest: 32, most: 1024 };

/**
 * The figures that a sweep keeps a band for. Each measure has a block of them: one for each step,
 * then one for each area, then one for each area and step.
 */
export class Cells {
  /** The outcomes, or `events` for a scenario that has none. */
  readonly measures: readonly string[];
  readonly steps: number;
  readonly areas: number;
  readonly crossed: boolean;
  readonly perMeasure: number;
  readonly count: number;

  constructor({ outcomes, steps, areas }: Model) {
    this.measures = outcomes.length > 0 ? outcomes : ["events"];
    this.steps = steps.length;
    this.areas = areas?.ids.length ?? 0;
    const both = this.steps * this.areas;
    this.crossed = both * this.measures.length <= MAX_CROSSED_CELLS;
    this.perMeasure = this.steps + this.areas + (this.crossed ? both : 0);
    this.count = this.perMeasure * this.measures.length;
  }

  /** A cell's area and step; -1 stands for all of them. */
  locate(cell: number): { area: number; step: number } {
    const at = cell % this.perMeasure;
    if (at < this.steps) return { area: -1, step: at };
    const inBoth = at - this.steps - this.areas;
    if (inBoth < 0) return { area: at - this.steps, step: -1 };
    return { area: Math.floor(inBoth / this.steps), step: inBoth % this.steps };
  }

  /** How many bins a cell's sketch may have. */
  capacity(cell: number): number {
    const { area, step } = this.locate(cell);
    const alike = this.measures.length * (area < 0 ? 1 : this.areas) * (step < 0 ? 1 : this.steps);
    return clamp(Math.floor(BINS.shared / alike), BINS.fewest, BINS.most);
  }
}
