import { clamp, length } from "../plane/points.js";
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
  // price ≥ floor + slopeX·dx + curveX·dx² + slopeY·dy + curveY·dy²
  floor = NaN;
  slopeX = NaN;
  slopeY = NaN;
  curveX = NaN;
  curveY = NaN;
  // Means of dx², dx·dy, dy², dx⁴ and dy⁴, for the least-squares fit.
  xx = NaN;
  xy = NaN;
  yy = NaN;
  x4 = NaN;
  y4 = NaN;

  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
}

/** The least of curve·d² + slope·d for d in a range. */
function leastOfParabola(curve: number, slope: number, from: number, to: number): number {
  const atFrom = 2 * curve * from + slope;
  if (atFrom < 0 && 2 * curve * to + slope > 0) return (-slope * slope) / (4 * curve);
  return Math.min((curve * from + slope) * from, (curve * to + slope) * to);
}

/** The least of weight·|d − target| + slope·d for d in a range. */
function leastOfVee(weight: number, target: number, slope: number, from: number, to: number) {
  const d = slope > weight ? from : slope < -weight ? to : clamp(target, from, to);
  return weight * Math.abs(d - target) + slope * d;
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
    this.found = new Int32Array(wanted);
    this.values = new Float64Array(wanted);
  }

  #build(start: number, end: number): Node {
    const node = new Node(start, end);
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
    node.floor = floor;
    node.slopeX = slopeX;
    node.slopeY = slopeY;
    node.curveX = curveX;
    node.curveY = curveY;
  }

  #refit(): void {
    const { penalties } = this.#costs;
    this.#cells.forEach((cell, k) => (this.#fitted[k] = this.#prices.of(cell) + penalties[cell]));
    for (const node of this.#nodes) this.#fit(node);
    this.#searchEffort = 0;
  }

  /** No cell of the node is worth less than this to the item. */
  #bound(node: Node, item: number): number {
    const { targets, weight, manhattan, embedding } = this.#costs;
    const dx = targets.x[item] - node.x;
    const dy = targets.y[item] - node.y;
    const { west, east, south, north, slopeX, slopeY } = node;
    const least = manhattan
      ? leastOfVee(weight, dx, slopeX, west, east) + leastOfVee(weight, dy, slopeY, south, north)
      : weight * (dx * dx + dy * dy) +
        leastOfParabola(weight + node.curveX, slopeX - 2 * weight * dx, west, east) +
        leastOfParabola(weight + node.curveY, slopeY - 2 * weight * dy, south, north);
    if (embedding === undefined || Number.isNaN(embedding.x[item])) return node.floor + least;
    const ex = embedding.x[item] - node.x;
    const ey = embedding.y[item] - node.y;
    const gap = length(ex - clamp(ex, west, east), ey - clamp(ey, south, north));
    return node.floor + least + embedding.weight * gap;
  }

  #scan({ start, end }: Node, item: number): void {
    const { found, values } = this;
    const costs = this.#costs;
    const last = values.length - 1;
    for (let k = start; k < end; k++) {
      const cell = this.#cells[k];
      const value =
        costs.at(item, this.#x[k], this.#y[k]) + costs.penalties[cell] + this.#prices.of(cell);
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
    const lowBound = this.#bound(low, item);
    const highBound = this.#bound(high, item);
    const lowFirst = lowBound <= highBound;
    if ((lowFirst ? lowBound : highBound) < values[last]) this.#visit(lowFirst ? low : high, item);
    if ((lowFirst ? highBound : lowBound) < values[last]) this.#visit(lowFirst ? high : low, item);
  }

  /** Fills `found` and `values`. */
  search(item: number): void {
    if (this.#searchEffort > 2 * this.#fitEffort) this.#refit();
    this.values.fill(Infinity);
    this.#visit(this.#nodes[0], item);
  }
}
