import { InputError } from "@ism/core";
import { boundsOf, polygonsOf } from "@ism/geo";
import Flatbush from "flatbush";
import type { GeoJsonProperties, Geometry } from "geojson";
import { numberIn } from "../checks.js";
import { featuresOf } from "../geojson/features.js";
import type { Features } from "../geojson/features.js";
import { boundsFrom, length } from "../plane/points.js";
import type { Bounds } from "../plane/points.js";
import { runSync } from "../work.js";
import type { Work } from "../work.js";

/** Two items that are neighbours, by their positions in the input. */
export interface Edge {
  i: number;
  j: number;
  weight: number;
}

type Id = string | number;

export interface AdjacencyGraph {
  nodes: { id: Id; index: number; properties: GeoJsonProperties }[];
  /** A weight is the common border over a quarter of the shorter outline: 1 for equal squares. */
  edges: (Edge & { source: Id; target: Id })[];
  /** `null` for a feature without geometry. */
  bboxes: (Bounds | null)[];
}

/** Edges between positions `i` and `j`, or between the ids of `nodes`. Weights default to 1. */
export interface GraphInput {
  nodes?: readonly { id: Id; index?: number }[];
  edges: readonly (Partial<Edge> & { source?: Id; target?: Id })[];
}

export function readEdges({ nodes = [], edges }: GraphInput, itemCount: number): Edge[] {
  const positions = new Map<unknown, number>(nodes.map(({ id, index }, k) => [id, index ?? k]));
  return edges.map((edge, k) => {
    const ends = [edge.i ?? positions.get(edge.source), edge.j ?? positions.get(edge.target)];
    const [i, j] = ends.map((end) => (Number.isInteger(end) && end! < itemCount ? end! : -1));
    if (i < 0 || j < 0 || i === j) {
      throw new InputError(
        `Edge ${k} of "adjacencyGraph" does not join two of the ${itemCount} items. Make the graph from the same items, in the same order.`,
      );
    }
    return { i, j, weight: numberIn(`edges[${k}].weight`, edge.weight ?? 1, 0) };
  });
}

export function boxOf(geometry: Geometry | null): Bounds | null {
  const box = boundsOf([geometry]);
  return box && boundsFrom(...box);
}

/** Every side of every polygon, as x0, y0, x1, y1, with the position of its geometry. */
function sidesOf(geometries: readonly (Geometry | null)[]) {
  const ends: number[] = [];
  const owners: number[] = [];
  const outlines = new Float64Array(geometries.length);
  geometries.forEach((geometry, owner) => {
    for (const ring of polygonsOf(geometry).flat()) {
      ring.forEach((to, k) => {
        const from = ring[(k || ring.length) - 1];
        const size = length(to[0] - from[0], to[1] - from[1]);
        if (!(size > 0)) return;
        ends.push(from[0], from[1], to[0], to[1]);
        owners.push(owner);
        outlines[owner] += size;
      });
    }
  });
  return { ends, owners, outlines };
}

/** How far the sides at `a` and `b` run alongside each other, and how far apart they get there. */
function alongside(ends: readonly number[], a: number, b: number): [run: number, gap: number] {
  const size = length(ends[a + 2] - ends[a], ends[a + 3] - ends[a + 1]);
  const ux = (ends[a + 2] - ends[a]) / size;
  const uy = (ends[a + 3] - ends[a + 1]) / size;
  const along = (at: number) => (ends[at] - ends[a]) * ux + (ends[at + 1] - ends[a + 1]) * uy;
  const across = (at: number) => (ends[at + 1] - ends[a + 1]) * ux - (ends[at] - ends[a]) * uy;
  const s = along(b);
  const t = along(b + 2);
  const from = Math.max(0, Math.min(s, t));
  const to = Math.min(size, Math.max(s, t));
  if (to - from < 1e-9 * size) return [0, Infinity];
  const gapAt = (u: number) =>
    Math.abs(across(b) + ((across(b + 2) - across(b)) * (u - s)) / (t - s));
  return [to - from, Math.max(gapAt(from), gapAt(to))];
}

/** The pairs of geometries with a length of border in common. Meeting at a corner is not enough. */
export function* sharedBorders(
  geometries: readonly (Geometry | null)[],
  bufferFraction = 0.02,
): Work<Edge[]> {
  const { ends, owners, outlines } = sidesOf(geometries);
  if (owners.length === 0) return [];
  const buffers = geometries.map((geometry) => {
    const box = boxOf(geometry);
    return box ? bufferFraction * Math.min(box.width, box.height) : 0;
  });
  const boxAround = (at: number, margin: number): [number, number, number, number] => [
    Math.min(ends[at], ends[at + 2]) - margin,
    Math.min(ends[at + 1], ends[at + 3]) - margin,
    Math.max(ends[at], ends[at + 2]) + margin,
    Math.max(ends[at + 1], ends[at + 3]) + margin,
  ];
  const index = new Flatbush(owners.length);
  for (let side = 0; side < owners.length; side++) index.add(...boxAround(4 * side, 0));
  index.finish();

  const count = geometries.length;
  const borders = new Map<number, { exact: number; near: number }>();
  for (let side = 0; side < owners.length; side++) {
    const i = owners[side];
    const later = (other: number) => owners[other] > i;
    let others = index.search(...boxAround(4 * side, 0), later);
    const twin = others.find((other) => isSameSide(ends, 4 * side, 4 * other));
    // Most borders are drawn with the same vertices on both sides, and need no wider search.
    others = twin === undefined ? index.search(...boxAround(4 * side, buffers[i]), later) : [twin];
    for (const other of others) {
      const j = owners[other];
      const [run, gap] = alongside(ends, 4 * side, 4 * other);
      const exact = gap <= 1e-9 * run;
      if (!exact && gap > Math.min(buffers[i], buffers[j])) continue;
      let border = borders.get(i * count + j);
      if (!border) borders.set(i * count + j, (border = { exact: 0, near: 0 }));
      border[exact ? "exact" : "near"] += run;
    }
    if (side % 4096 === 0) yield { task: "Finding neighbours", done: side, total: owners.length };
  }
  return [...borders]
    .sort(([a], [b]) => a - b)
    .flatMap(([key, { exact, near }]) => {
      const [i, j] = [Math.floor(key / count), key % count];
      // Sides also come close around a corner, but only for a short way.
      const shared = exact + (near > 4 * Math.min(buffers[i], buffers[j]) ? near : 0);
      const weight = Math.min(4, (4 * shared) / Math.min(outlines[i], outlines[j]));
      return shared > 0 ? { i, j, weight } : [];
    });
}

function isSameSide(ends: readonly number[], a: number, b: number): boolean {
  const same = (p: number, q: number) => ends[p] === ends[q] && ends[p + 1] === ends[q + 1];
  return (same(a, b + 2) && same(a + 2, b)) || (same(a, b) && same(a + 2, b + 2));
}

/**
 * Which areas share a border. Borders that were drawn apart still count if they lie within
 * `bufferFraction` (default 0.02) of the narrower area's width.
 */
export function computeAdjacencyGraph(
  input: Features,
  { bufferFraction = 0.02 }: { bufferFraction?: number } = {},
): AdjacencyGraph {
  const features = featuresOf(input);
  const geometries = features.map(({ geometry }) => geometry);
  const nodes = features.map(({ id, properties }, index) => ({
    id: id ?? (properties?.id as Id | undefined) ?? index,
    index,
    properties,
  }));
  const edges = runSync(sharedBorders(geometries, numberIn("bufferFraction", bufferFraction, 0)));
  return {
    nodes,
    edges: edges.map((edge) => ({ source: nodes[edge.i].id, target: nodes[edge.j].id, ...edge })),
    bboxes: geometries.map(boxOf),
  };
}
