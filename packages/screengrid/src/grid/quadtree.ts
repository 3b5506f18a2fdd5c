import { rankByScore } from "@ism/core";
import { emptyBins, foldInto } from "./reduce.js";
import type { Bins, Fold } from "./reduce.js";

const LEAF_SIZE = 32;
const BITS = 16;

/** Puts a zero before each of 16 bits. */
function spreadBits(n: number): number {
  n = (n | (n << 8)) & 0x00ff00ff;
  n = (n | (n << 4)) & 0x0f0f0f0f;
  n = (n | (n << 2)) & 0x33333333;
  return (n | (n << 1)) & 0x55555555;
}

/** Each point's place along a Z-order curve over their extent; `NaN` for one with no position. */
function zOrder(x: Float64Array, y: Float64Array): Float64Array {
  const [left, top, right, bottom] = boxOf(x, y, 0, x.length);
  const scale = (2 ** BITS - 1) / (Math.max(right - left, bottom - top) || 1);
  const keys = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    keys[i] = Number.isNaN(x[i] + y[i])
      ? NaN
      : 2 * spreadBits(((y[i] - top) * scale) | 0) + spreadBits(((x[i] - left) * scale) | 0);
  }
  return keys;
}

function boxOf(x: Float64Array, y: Float64Array, start: number, end: number): number[] {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = start; i < end; i++) {
    if (x[i] < left) left = x[i];
    if (x[i] > right) right = x[i];
    if (y[i] < top) top = y[i];
    if (y[i] > bottom) bottom = y[i];
  }
  return [left, top, right, bottom];
}

function take(values: Float64Array, order: Int32Array): Float64Array {
  const taken = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) taken[i] = values[order[i]];
  return taken;
}

/** A column in the tree's order, with its reduction over each node. */
export interface Summary {
  readonly sorted: Float64Array;
  readonly nodes: Bins;
}

/** Points sorted so that each node is a run of them. Nodes are numbered level by level from the root, 0. */
export class Quadtree {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** A node's children run from its own entry to the next node's; a leaf has none. */
  readonly firstChild: Int32Array;
  /** Left, top, right and bottom of each node's points. */
  readonly boxes: Float64Array;
  readonly #order: Int32Array;

  constructor(x: Float64Array, y: Float64Array) {
    const unsorted = zOrder(x, y);
    const ranked = rankByScore(unsorted);
    const order = (this.#order = ranked.subarray(
      0,
      ranked.findLastIndex((i) => !Number.isNaN(unsorted[i])) + 1,
    ));
    const keys = take(unsorted, order);
    [this.x, this.y] = [take(x, order), take(y, order)];

    const [starts, ends, firstChild] = [[0], [order.length], [] as number[]];
    for (let node = 0; node < starts.length; node++) {
      firstChild.push(starts.length);
      const end = ends[node];
      const differing = keys[starts[node]] ^ keys[end - 1];
      if (end - starts[node] <= LEAF_SIZE || differing === 0) continue;
      // The node splits at the highest pair of bits in which its keys differ.
      const shift = (31 - Math.clz32(differing)) & ~1;
      for (let from = starts[node]; from < end; from = ends.at(-1)!) {
        starts.push(from);
        ends.push(endOfRun(keys, from, end, shift));
      }
    }
    firstChild.push(starts.length);
    [this.starts, this.ends, this.firstChild] = [starts, ends, firstChild].map((list) =>
      Int32Array.from(list),
    );
    this.boxes = new Float64Array(4 * starts.length);
    starts.forEach((start, node) =>
      this.boxes.set(boxOf(this.x, this.y, start, ends[node]), 4 * node),
    );
  }

  /** Leaves out the points that have no weight. */
  summarise(column: Float64Array, weights: Float64Array, fold: Fold): Summary {
    const { starts, ends, firstChild } = this;
    const sorted = take(
      column === weights
        ? column
        : column.map((value, i) => (Number.isNaN(weights[i]) ? NaN : value)),
      this.#order,
    );
    const nodes = emptyBins(starts.length);
    for (let node = starts.length - 1; node >= 0; node--) {
      for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
        foldInto(nodes, node, nodes.values[child], nodes.counts[child], fold);
      }
      if (firstChild[node] < firstChild[node + 1]) continue;
      for (let i = starts[node]; i < ends[node]; i++)
        foldInto(nodes, node, sorted[i], Number.isNaN(sorted[i]) ? 0 : 1, fold);
    }
    return { sorted, nodes };
  }
}

/** Where the keys from `start` stop agreeing above their lowest `shift` bits. */
function endOfRun(keys: Float64Array, start: number, end: number, shift: number): number {
  let low = start + 1;
  while (low < end) {
    const middle = (low + end) >> 1;
    if (keys[middle] >>> shift === keys[start] >>> shift) low = middle + 1;
    else end = middle;
  }
  return low;
}
