import { transformPoints } from "../view/transform.js";
import type { Lattice } from "./lattice.js";
import type { Plane } from "./plane.js";
import { Quadtree } from "./quadtree.js";
import type { Summary } from "./quadtree.js";
import { emptyBins, foldInto, foldRun, FOLDS } from "./reduce.js";
import type { Bins, Fold, Reduction } from "./reduce.js";

/** Points go through this many at a time, so that a frame needs no array as long as the data. */
const CHUNK = 2048;
const [planeX, planeY, slots] = [
  new Float64Array(CHUNK),
  new Float64Array(CHUNK),
  new Int32Array(CHUNK),
];

/** Fills `slots` for each chunk of the points, with -1 for one that has no weight. */
function eachWeighted(
  { points, lattice }: Plane,
  weights: Float64Array,
  visit: (start: number, count: number) => void,
): void {
  for (let start = 0; start < weights.length; start += CHUNK) {
    const count = Math.min(CHUNK, weights.length - start);
    transformPoints(points, start, count, planeX, planeY);
    lattice.locate(planeX, planeY, count, slots);
    for (let i = 0; i < count; i++) if (Number.isNaN(weights[start + i])) slots[i] = -1;
    visit(start, count);
  }
}

const SPLIT = -2;
const [scratchX, scratchY] = [new Float64Array(CHUNK), new Float64Array(CHUNK)];

/** Whether four corners are all behind the camera, or all beyond one edge of the plane. */
function isOutside(at: number, { width, height }: Lattice): boolean {
  let sides = 0b11111;
  for (let i = at; i < at + 4; i++) {
    const x = planeX[i];
    const y = planeY[i];
    sides &=
      +(x < 0) |
      (+(x >= width) << 1) |
      (+(y < 0) << 2) |
      (+(y >= height) << 3) |
      (+Number.isNaN(x) << 4);
  }
  return sides !== 0;
}

/** For each node, the slot that holds all of it, -1 if it is all outside, or `SPLIT`. Cells are convex, so its corners decide. */
function placeNodes(
  { boxes }: Quadtree,
  nodes: readonly number[],
  { points: { transform }, lattice }: Plane,
): Int32Array {
  for (let n = 0; n < nodes.length; n++) {
    const box = 4 * nodes[n];
    scratchX[4 * n] = scratchX[4 * n + 1] = boxes[box];
    scratchX[4 * n + 2] = scratchX[4 * n + 3] = boxes[box + 2];
    scratchY[4 * n] = scratchY[4 * n + 2] = boxes[box + 1];
    scratchY[4 * n + 1] = scratchY[4 * n + 3] = boxes[box + 3];
  }
  transformPoints({ x: scratchX, y: scratchY, transform }, 0, 4 * nodes.length, planeX, planeY);
  lattice.locate(planeX, planeY, 4 * nodes.length, slots);
  // Half a world from the centre, neighbours go to opposite ends of the plane.
  const seam = transform.wraps ? (transform.originX + 0.5) % 1 : NaN;
  const places = new Int32Array(nodes.length).fill(SPLIT);
  for (let n = 0, at = 0; n < nodes.length; n++, at += 4) {
    if (scratchX[at] - 1e-9 <= seam && seam <= scratchX[at + 2] + 1e-9) continue;
    const slot = slots[at];
    if (slot !== slots[at + 1] || slot !== slots[at + 2] || slot !== slots[at + 3]) continue;
    if (slot >= 0 || isOutside(at, lattice)) places[n] = slot;
  }
  return places;
}

const picked = new Int32Array(CHUNK);

function gather(column: Float64Array, count: number, into: Float64Array): Float64Array {
  const indices = picked;
  for (let i = 0; i < count; i++) into[i] = column[indices[i]];
  return into;
}

/** Copies up to a chunk of the leaves' points, from where `at` left off. Returns how many. */
function pick(
  { x, y, starts, ends }: Quadtree,
  leaves: readonly number[],
  at: { leaf: number; point: number },
): number {
  const [toX, toY, indices] = [scratchX, scratchY, picked];
  let { leaf, point } = at;
  let count = 0;
  while (leaf < leaves.length && count < CHUNK) {
    const end = Math.min(ends[leaves[leaf]], point + CHUNK - count);
    for (; point < end; point++, count++) {
      toX[count] = x[point];
      toY[count] = y[point];
      indices[count] = point;
    }
    if (point === ends[leaves[leaf]] && ++leaf < leaves.length) point = starts[leaves[leaf]];
  }
  Object.assign(at, { leaf, point });
  return count;
}

/** Takes each node that lies within one cell as a whole, so that only points near a border are read. */
function binTree(
  tree: Quadtree,
  summaries: readonly Summary[],
  plane: Plane,
  all: readonly Bins[],
  fold: Fold,
): void {
  const { starts, firstChild } = tree;
  const points = { x: scratchX, y: scratchY, transform: plane.points.transform };
  const queue = [0];
  const border: number[] = [];
  for (let done = 0; done < queue.length;) {
    const nodes = queue.slice(done, done + CHUNK / 4);
    done += nodes.length;
    const places = placeNodes(tree, nodes, plane);
    for (let n = 0; n < nodes.length; n++) {
      const node = nodes[n];
      if (places[n] >= 0) {
        for (let c = 0; c < all.length; c++) {
          const { values, counts } = summaries[c].nodes;
          foldInto(all[c], places[n], values[node], counts[node], fold);
        }
      } else if (places[n] === SPLIT) {
        if (firstChild[node] === firstChild[node + 1]) border.push(node);
        for (let child = firstChild[node]; child < firstChild[node + 1]; child++) queue.push(child);
      }
    }
  }

  // Leaves are short and scattered, so their points are gathered into whole chunks.
  const picker = { leaf: 0, point: border.length > 0 ? starts[border[0]] : 0 };
  while (picker.leaf < border.length) {
    const count = pick(tree, border, picker);
    transformPoints(points, 0, count, planeX, planeY);
    plane.lattice.locate(planeX, planeY, count, slots);
    for (let c = 0; c < all.length; c++) {
      foldRun(all[c], slots, gather(summaries[c].sorted, count, scratchX), 0, count, fold);
    }
  }
}

const trees = new WeakMap<Float64Array, Quadtree>();
/** For each column of weights: the positions that it was last binned with, and its summaries. */
const seen = new WeakMap<Float64Array, { x: Float64Array; fold: Fold; summaries?: Summary[] }>();

/**
 * Reduces each column over each slot. The first holds the weights: a point without one is left out
 * of all. Points that come back for a second frame are worth a tree, which later frames reuse.
 */
export function bin(plane: Plane, columns: readonly Float64Array[], reduction: Reduction): Bins[] {
  const all = columns.map(() => emptyBins(plane.lattice.cols * plane.lattice.rows));
  const [{ x, y }, [weights], fold] = [plane.points, columns, FOLDS[reduction]];
  const earlier = seen.get(weights);
  if (earlier?.x === x && earlier.fold === fold) {
    const tree = trees.get(x) ?? new Quadtree(x, y);
    trees.set(x, tree);
    earlier.summaries ??= columns.map((column) => tree.summarise(column, weights, fold));
    binTree(tree, earlier.summaries, plane, all, fold);
  } else {
    seen.set(weights, { x, fold });
    eachWeighted(plane, weights, (start, count) =>
      all.forEach((bins, c) => foldRun(bins, slots, columns[c], start, count, fold)),
    );
  }
  for (const { counts, values } of all) {
    if (reduction === "count") values.set(counts);
    if (reduction === "mean") counts.forEach((count, slot) => (values[slot] /= count || 1));
  }
  return all;
}

/** Another pass, which links each slot's points in their own order. */
export function listMembers(plane: Plane, weights: Float64Array): (slot: number) => number[] {
  const last = new Int32Array(plane.lattice.cols * plane.lattice.rows).fill(-1);
  const previous = new Int32Array(weights.length);
  eachWeighted(plane, weights, (start, count) => {
    for (let i = 0; i < count; i++) {
      if (slots[i] < 0) continue;
      previous[start + i] = last[slots[i]];
      last[slots[i]] = start + i;
    }
  });
  return (slot) => {
    const members: number[] = [];
    for (let i = last[slot]; i >= 0; i = previous[i]) members.push(i);
    return members.reverse();
  };
}
