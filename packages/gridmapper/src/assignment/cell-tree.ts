import { clamp } from "@ism/core";
import { length } from "../plane/points.js";
import type { Costs } from "./costs.js";
import type { Prices } from "./prices.js";

const LEAF_SIZE = 16;

/** A box of cells, with a surface that lies under all their prices. */
class Node {
  low: Node | null = null;
  high: Node | null = null;
  /** The mean position. The box's sides and the surface are measured from it. */
  x = NaN;
  y = NaN;
  west = Infinity;
  east = -Infinity;
  south = Infinity;
  north = -Infinity;
  // Means of dx², dx·dy, dy², dx⁴ and dy⁴, for the least-squares fit.
  xx = NaN;
  xy = NaN;
  yy = NaN;
  x4 = NaN;
  y4 = NaN;

  constructor(
    readonly start: number,
    readonly end: number,
    /** Where its surface starts. */
    readonly at: number,
  ) {}
}

// A surface is price ≥ floor + Σ (slope·d + curve·d²) over both axes. Surfaces lie end to end in
// one array, since reading them is most of the auction's time: the floor, then these for each axis.
const MIDDLE = 0;
const FROM = 1;
const TO = 2;
const SLOPE = 3;
const CURVE = 4;
const X_AXIS = 1;
const Y_AXIS = 6;
const SURFACE_SIZE = 11;

/** The least of an axis's surface plus weight·(distance to target)². */
function leastSquared(surfaces: Float64Array, axis: number, weight: number, target: number) {
  const offset = target - surfaces[axis + MIDDLE];
  const from = surfaces[axis + FROM];
  const to = surfaces[axis + TO];
  const slope = surfaces[axis + SLOPE] - 2 * weight * offset;
  const curve = surfaces[axis + CURVE] + weight;
  const d =
    2 * curve * from + slope >= 0 ? from : 2 * curve * to + slope <= 0 ? to : -slope / (2 * curve);
  return weight * offset * offset + (curve * d + slope) * d;
}

/** The least of an axis's surface, which has no curve, plus weight·|distance to target|. */
function leastAbsolute(surfaces: Float64Array, axis: number, weight: number, target: number) {
  const offset = target - surfaces[axis + MIDDLE];
  const from = surfaces[axis + FROM];
  const to = surfaces[axis + TO];
  const slope = surfaces[axis + SLOPE];
  const d = slope > weight ? from : slope < -weight ? to : clamp(offset, from, to);
  return weight * Math.abs(d - offset) + slope * d;
}

/** How far a position lies outside a box, along an axis. */
function outside(surfaces: Float64Array, axis: number, position: number): number {
  const offset = position - surfaces[axis + MIDDLE];
  return offset - clamp(offset, surfaces[axis + FROM], surfaces[axis + TO]);
}

/**
 * Finds an item's cheapest cells, counting cost and price, without trying them all.
 *
 * Near the optimum, prices fall away from a crowd about as fast as distance rises, so "nearest
 * corner plus lowest price" rules out little. Each box instead has a quadratic surface fitted under
 * its prices. Prices only rise, so an old surface is still a bound, and is refitted when it has
 * grown slack enough to cost time.
 */
export class CellTree {
  readonly #costs: Costs;
  readonly #prices: Prices;
  /** Cells in the order of the leaves, with their positions and their prices at the last fit. */
  readonly #cells: Int32Array;
  readonly #x: Float64Array;
  readonly #y: Float64Array;
  readonly #fitted: Float64Array;
  readonly #nodes: Node[] = [];
  readonly #surfaces: Float64Array;
  #slack = 0;
  #fitEffort = 0;
  #searchEffort = Infinity;

  /** The result of the last search, cheapest first. Unfilled places are worth `Infinity`. */
  readonly found: Int32Array;
  readonly values: Float64Array;

  constructor(costs: Costs, prices: Prices, wanted: number) {
    this.#costs = costs;
    this.#prices = prices;
    this.#cells = new Int32Array(costs.cellCount).map((_, cell) => cell);
    this.#build(0, costs.cellCount);
    this.#x = Float64Array.from(this.#cells, (cell) => costs.cells.x[cell]);
    this.#y = Float64Array.from(this.#cells, (cell) => costs.cells.y[cell]);
    this.#fitted = new Float64Array(costs.cellCount);
    this.#surfaces = new Float64Array(this.#nodes.length * SURFACE_SIZE);
    this.found = new Int32Array(wanted);
    this.values = new Float64Array(wanted);
  }

  #build(start: number, end: number): Node {
    const node = new Node(start, end, this.#nodes.length * SURFACE_SIZE);
    const { x, y } = this.#costs.cells;
    const cells = this.#cells.subarray(start, end);
    const count = cells.length;
    node.x = cells.reduce((sum, cell) => sum + x[cell], 0) / count;
    node.y = cells.reduce((sum, cell) => sum + y[cell], 0) / count;
    node.xx = node.xy = node.yy = node.x4 = node.y4 = 0;
    for (const cell of cells) {
      const dx = x[cell] - node.x;
      const dy = y[cell] - node.y;
      node.west = Math.min(node.west, dx);
      node.east = Math.max(node.east, dx);
      node.south = Math.min(node.south, dy);
      node.north = Math.max(node.north, dy);
      node.xx += (dx * dx) / count;
      node.xy += (dx * dy) / count;
      node.yy += (dy * dy) / count;
      node.x4 += (dx * dx * dx * dx) / count;
      node.y4 += (dy * dy * dy * dy) / count;
    }
    this.#nodes.push(node);
    this.#fitEffort += count;
    if (count <= LEAF_SIZE) return node;

    const wide = node.east - node.west > node.north - node.south;
    const [along, middle] = wide ? [x, node.x + 1e-6] : [y, node.y + 1e-6];
    const low = cells.filter((cell) => along[cell] <= middle);
    const high = cells.filter((cell) => along[cell] > middle);
    if (high.length === 0) return node;
    cells.set(low);
    cells.set(high, low.length);
    node.low = this.#build(start, start + low.length);
    node.high = this.#build(start + low.length, end);
    return node;
  }

  #fit(node: Node): void {
    const xs = this.#x;
    const ys = this.#y;
    const fitted = this.#fitted;
    const { start, end, x, y, xx, xy, yy } = node;
    let byX = 0;
    let byY = 0;
    let byXx = 0;
    let byYy = 0;
    for (let k = start; k < end; k++) {
      const dx = xs[k] - x;
      const dy = ys[k] - y;
      const price = fitted[k] - fitted[start];
      byX += price * dx;
      byY += price * dy;
      byXx += price * (dx * dx - xx);
      byYy += price * (dy * dy - yy);
    }
    // Any surface is sound once it is lowered under every price; a good fit only makes it tight.
    const count = end - start;
    const ridge = 1e-3;
    const determinant = ((xx + ridge) * (yy + ridge) - xy * xy) * count;
    const slopeX = (byX * (yy + ridge) - byY * xy) / determinant;
    const slopeY = (byY * (xx + ridge) - byX * xy) / determinant;
    const { manhattan, weight } = this.#costs;
    const most = manhattan ? 0 : weight;
    const curveX = clamp(byXx / count / (node.x4 - xx * xx + ridge), -most, most);
    const curveY = clamp(byYy / count / (node.y4 - yy * yy + ridge), -most, most);
    let floor = Infinity;
    for (let k = start; k < end; k++) {
      const dx = xs[k] - x;
      const dy = ys[k] - y;
      const above = fitted[k] - (curveX * dx + slopeX) * dx - (curveY * dy + slopeY) * dy;
      if (above < floor) floor = above;
    }
    const across = [x, node.west, node.east, slopeX, curveX];
    const up = [y, node.south, node.north, slopeY, curveY];
    this.#surfaces.set([floor, ...across, ...up], node.at);
  }

  #refit(): void {
    const { penalties } = this.#costs;
    this.#cells.forEach((cell, k) => (this.#fitted[k] = this.#prices.of(cell) + penalties[cell]));
    for (const node of this.#nodes) this.#fit(node);
    this.#searchEffort = 0;
  }

  /** No cell of the node is worth less than this to the item. */
  #bound({ at }: Node, item: number): number {
    const { targets, weight, manhattan, embedding } = this.#costs;
    const surfaces = this.#surfaces;
    const x = targets.x[item];
    const y = targets.y[item];
    const least = manhattan
      ? leastAbsolute(surfaces, at + X_AXIS, weight, x) +
        leastAbsolute(surfaces, at + Y_AXIS, weight, y)
      : leastSquared(surfaces, at + X_AXIS, weight, x) +
        leastSquared(surfaces, at + Y_AXIS, weight, y);
    if (embedding === undefined || Number.isNaN(embedding.x[item])) return surfaces[at] + least;
    const gap = length(
      outside(surfaces, at + X_AXIS, embedding.x[item]),
      outside(surfaces, at + Y_AXIS, embedding.y[item]),
    );
    return surfaces[at] + least + embedding.weight * gap;
  }

  #scan({ start, end }: Node, item: number): void {
    const { found, values } = this;
    const costs = this.#costs;
    const last = values.length - 1;
    for (let k = start; k < end; k++) {
      const cost = costs.at(item, this.#x[k], this.#y[k]);
      if (cost + this.#fitted[k] >= values[last]) continue;
      const cell = this.#cells[k];
      const value = cost + (this.#prices.of(cell) + costs.penalties[cell]);
      if (value >= values[last]) continue;
      let place = last;
      for (; place > 0 && values[place - 1] > value; place--) {
        values[place] = values[place - 1];
        found[place] = found[place - 1];
      }
      values[place] = value;
      found[place] = cell;
    }
    this.#searchEffort += end - start;
  }

  #visit(node: Node, item: number): void {
    const { low, high } = node;
    if (low === null || high === null) return this.#scan(node, item);
    const { values } = this;
    const last = values.length - 1;
    const lowBound = this.#bound(low, item) + this.#slack;
    const highBound = this.#bound(high, item) + this.#slack;
    const lowFirst = lowBound <= highBound;
    if ((lowFirst ? lowBound : highBound) < values[last]) this.#visit(lowFirst ? low : high, item);
    if ((lowFirst ? highBound : lowBound) < values[last]) this.#visit(lowFirst ? high : low, item);
  }

  /** Fills `found` and `values`. A cell that is cheaper than the last by less than `slack` may be missed. */
  search(item: number, slack = 0): void {
    this.#slack = slack;
    if (this.#searchEffort > 2 * this.#fitEffort) this.#refit();
    this.values.fill(Infinity);
    this.#visit(this.#nodes[0], item);
  }
}
