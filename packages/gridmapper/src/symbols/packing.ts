import Flatbush from "flatbush";
import type { Edge } from "../neighbours/graph.js";
import { length, mean } from "../plane/points.js";
import type { Points } from "../plane/points.js";
import type { Work } from "../work.js";
import type { Shape } from "./shapes.js";

export interface Forces {
  readonly iterations: number;
  /** The pulls are multiplied by this after each iteration, so that in the end only pushes remain. */
  readonly coolingFactor: number;
  /** The share of an overlap that one push removes. */
  readonly repulsionStrength: number;
  /** The share of the way back to its start that a symbol is pulled in an iteration. */
  readonly anchorStrength: number;
  /** The share of the gap between neighbours that one pull closes. */
  readonly adjacencyStrength: number;
}

/** Pushing to a little beyond contact ends the overlaps, instead of halving them for ever. */
const CLEARANCE = 1.002;

/** Listing the near pairs costs many iterations, and a contact missed for a few does no harm. */
const RELIST_EVERY = 10;

/** Symbols that push each other apart, one pair at a time. */
export class Packing {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly #start: Points;
  readonly #radii: Float64Array;
  readonly #shape: Shape;
  readonly #random: () => number;
  /** Pairs that are near, which hold until some symbol has moved `slack` from where it was listed. */
  #pairs: number[] = [];
  #listed: Points;
  readonly #slack: number;
  /** The direction in which the pair last measured is best parted. */
  #normalX = NaN;
  #normalY = NaN;

  constructor(start: Points, radii: Float64Array, shape: Shape, random: () => number) {
    this.x = start.x.slice();
    this.y = start.y.slice();
    this.#start = start;
    this.#radii = radii;
    this.#shape = shape;
    this.#random = random;
    this.#slack = 0.3 * mean(radii);
    this.#listed = { x: radii.map(() => Infinity), y: start.y };
  }

  #nearPairs(): readonly number[] {
    const { x, y } = this;
    const slack = this.#slack;
    const listed = this.#listed;
    let stale = false;
    for (let i = 0; i < x.length && !stale; i++) {
      stale = Math.abs(x[i] - listed.x[i]) > slack || Math.abs(y[i] - listed.y[i]) > slack;
    }
    if (!stale) return this.#pairs;
    const box = (i: number): [number, number, number, number] => {
      const reach = this.#radii[i] * this.#shape.reach * CLEARANCE + slack;
      return [x[i] - reach, y[i] - reach, x[i] + reach, y[i] + reach];
    };
    const index = new Flatbush(x.length);
    for (let i = 0; i < x.length; i++) index.add(...box(i));
    index.finish();
    const pairs: number[] = [];
    for (let i = 0; i < x.length; i++) {
      for (const j of index.search(...box(i))) if (j > i) pairs.push(i, j);
    }
    this.#listed = { x: x.slice(), y: y.slice() };
    return (this.#pairs = pairs);
  }

  /** The gap between two symbols grown by `scale`; negative if they overlap. */
  #gap(i: number, j: number, scale: number): number {
    const dx = this.x[j] - this.x[i];
    const dy = this.y[j] - this.y[i];
    const size = (this.#radii[i] + this.#radii[j]) * scale;
    const { sides } = this.#shape;
    if (sides.length === 0) {
      const distance = length(dx, dy);
      this.#normalX = dx / distance;
      this.#normalY = dy / distance;
      return distance - size;
    }
    let widest = -Infinity;
    for (const side of sides) {
      const along = dx * side.x + dy * side.y;
      const gap = Math.abs(along) - side.reach * size;
      if (gap <= widest) continue;
      widest = gap;
      this.#normalX = along < 0 ? -side.x : side.x;
      this.#normalY = along < 0 ? -side.y : side.y;
    }
    return widest;
  }

  /** Moves the pair last measured apart by `distance`. The smaller goes further. */
  #part(i: number, j: number, distance: number): void {
    const share = this.#radii[j] / (this.#radii[i] + this.#radii[j]);
    this.x[i] -= this.#normalX * distance * share;
    this.y[i] -= this.#normalY * distance * share;
    this.x[j] += this.#normalX * distance * (1 - share);
    this.y[j] += this.#normalY * distance * (1 - share);
  }

  #push(strength: number, scale = CLEARANCE): void {
    const pairs = this.#pairs;
    for (let k = 0; k < pairs.length; k += 2) {
      const i = pairs[k];
      const j = pairs[k + 1];
      const gap = this.#gap(i, j, scale);
      if (gap >= 0) continue;
      if (this.x[i] === this.x[j] && this.y[i] === this.y[j]) {
        this.#normalX = 2 * this.#random() - 1;
        this.#normalY = 2 * this.#random() - 1;
      }
      this.#part(i, j, -gap * strength);
    }
  }

  #pull(edges: readonly Edge[], toStart: number, together: number): void {
    const { x, y } = this;
    const start = this.#start;
    for (let i = 0; i < x.length; i++) {
      x[i] += (start.x[i] - x[i]) * toStart;
      y[i] += (start.y[i] - y[i]) * toStart;
    }
    for (const { i, j } of edges) {
      const gap = this.#gap(i, j, 1);
      if (gap > 0) this.#part(i, j, -gap * together);
    }
  }

  hasOverlaps(): boolean {
    const pairs = this.#nearPairs();
    for (let k = 0; k < pairs.length; k += 2) {
      if (this.#gap(pairs[k], pairs[k + 1], 1 - 1e-9) < 0) return true;
    }
    return false;
  }

  *settle(edges: readonly Edge[], forces: Forces): Work<void> {
    const total = forces.iterations;
    for (let done = 0, heat = 1; done < total; done++, heat *= forces.coolingFactor) {
      if (done % RELIST_EVERY === 0) {
        yield { task: "Placing symbols", done, total };
        this.#nearPairs();
      }
      // Symbols that start small and swell are less apt to shove past each other.
      const grown = Math.min(1, (4 * (done + 1)) / total);
      this.#pull(edges, forces.anchorStrength * heat, forces.adjacencyStrength * heat * grown);
      this.#push(forces.repulsionStrength, CLEARANCE * grown);
    }
  }

  /** Pushes alone, until nothing overlaps or `total` iterations have passed. */
  *separate(total: number): Work<void> {
    for (let done = 0; done < total; done++) {
      if (done % RELIST_EVERY === 0) {
        if (!this.hasOverlaps()) return;
        yield { task: "Removing overlaps", done, total };
      }
      this.#push(1.5);
    }
  }

  /** Spreads the whole layout, a hundredth at a time, until nothing overlaps. */
  *loosen(): Work<void> {
    while (this.hasOverlaps()) {
      for (const values of [this.x, this.y]) values.set(spread(values, 1.01));
      yield* this.separate(20);
    }
  }
}

/** The values moved away from their mean by a factor. */
export function spread(values: Float64Array, factor: number): Float64Array {
  const middle = mean(values);
  return values.map((value) => middle + (value - middle) * factor);
}
