// After Wilkinson, Anand and Grossman's graph-theoretic scagnostics. The manual gives each definition.
import { mean, quantile, rank, sum } from "d3-array";
import { Delaunay } from "d3-delaunay";
import { checkLength, toNumbers, type Numbers } from "../state/kinds.js";
import { pick } from "../state/vectors.js";
import { distance, type XY } from "../view/geometry.js";
import { unitScaled } from "./unit-scale.js";

export const SCAGNOSTICS = [
  "Outlying",
  "Skewed",
  "Clumpy",
  "Sparse",
  "Striated",
  "Convex",
  "Skinny",
  "Stringy",
  "Monotonic",
] as const;

export type Scagnostic = (typeof SCAGNOSTICS)[number];

interface Edge {
  readonly ends: readonly [number, number];
  readonly length: number;
}

const MOST_POINTS = 1000;
const GRID = 32;

const lengthAt = (tree: Edge[], share: number) => quantile(tree, share, (edge) => edge.length) ?? 0;

/** The distinct points; if there are many, the mean of those in each cell of a grid. */
function thinned(x: Float64Array, y: Float64Array): XY[] {
  const merge = (cells: number, most: number) => {
    const sums = new Map<number, number[]>();
    for (let i = 0; i < x.length && sums.size <= most; i++) {
      const [column, line] = [x[i], y[i]].map((value) =>
        Math.min(Math.floor(value * cells), cells - 1),
      );
      const [sx, sy, count] = sums.get(column * cells + line) ?? [0, 0, 0];
      sums.set(column * cells + line, [sx + x[i], sy + y[i], count + 1]);
    }
    return [...sums.values()].map(([sx, sy, count]): XY => [sx / count, sy / count]);
  };
  const distinct = merge(1e7, MOST_POINTS);
  return distinct.length <= MOST_POINTS ? distinct : merge(GRID, Infinity);
}

/** The minimum spanning tree by Prim's method, shortest edge first. */
function spanningTree(points: XY[]): Edge[] {
  const [gaps, nearest] = [points.map(() => Infinity), points.map(() => 0)];
  const outside = [...points.keys()];
  const tree: Edge[] = [];
  for (let latest = outside.pop()!; outside.length > 0;) {
    let best = 0;
    outside.forEach((point, i) => {
      const gap = distance(points[point], points[latest]);
      if (gap < gaps[point]) [gaps[point], nearest[point]] = [gap, latest];
      if (gaps[point] < gaps[outside[best]]) best = i;
    });
    [latest] = outside.splice(best, 1);
    tree.push({ ends: [nearest[latest], latest], length: gaps[latest] });
  }
  return tree.sort((a, b) => a.length - b.length);
}

function edgesAt(points: XY[], tree: Edge[]): Edge[][] {
  const edges = points.map((): Edge[] => []);
  for (const edge of tree) for (const end of edge.ends) edges[end].push(edge);
  return edges;
}

/** Weighted by the size of the smaller cluster: otherwise any close pair of points would score 1. */
function clumpiness(count: number, tree: Edge[]): number {
  const clusters = Array.from({ length: count }, (_, point) => ({ points: [point], longest: 0 }));
  let most = 0;
  for (const { ends, length } of tree) {
    const [small, large] = ends
      .map((end) => clusters[end])
      .sort((a, b) => a.points.length - b.points.length);
    most = Math.max(most, ((2 * small.points.length) / count) * (1 - small.longest / length));
    for (const point of small.points) clusters[point] = large;
    large.points.push(...small.points);
    large.longest = length;
  }
  return most;
}

/** The area of the hull, and the area and perimeter of the triangles with no side above 2 × alpha. */
function alphaShape(points: XY[], alpha: number) {
  const { triangles } = Delaunay.from(points as unknown as [number, number][]);
  const border = new Map<number, number>();
  let [hull, area] = [0, 0];
  for (let t = 0; t < triangles.length && points.length > 2; t += 3) {
    const corners = [...triangles.subarray(t, t + 3)];
    const [a, b, c] = pick(points, corners);
    const own = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    const sides = [distance(a, b), distance(b, c), distance(c, a)];
    hull += own;
    if (Math.max(...sides) > 2 * alpha) continue;
    area += own;
    corners.forEach((from, i) => {
      const to = corners[(i + 1) % 3];
      const side = Math.min(from, to) * points.length + Math.max(from, to);
      if (!border.delete(side)) border.set(side, sides[i]);
    });
  }
  return { hull, area, perimeter: sum(border.values()) };
}

function squaredSpearman(x: Float64Array, y: Float64Array): number {
  const [a, b] = [x, y].map((values) => {
    const [up, down] = [rank(values), rank(values.map((value) => -value))];
    // Half the difference of the ranks from each end is the mean rank of a tie, centred.
    return up.map((value, i) => (value - down[i]) / 2);
  });
  const cross = (u: Float64Array, v: Float64Array) => mean(u, (value, i) => value * v[i]) ?? 0;
  return (cross(a, b) * cross(a, b)) / (cross(a, a) * cross(b, b)) || 0;
}

/** Nine measures, each from 0 to 1, of the shape of a scatterplot. */
export function scagnostics(xs: Numbers, ys: Numbers): Record<Scagnostic, number> {
  const given = [toNumbers(xs, "x"), toNumbers(ys, "y")];
  checkLength("y", given[1].length, given[0].length);
  const finite = given.map((all) =>
    all.filter((_, i) => Number.isFinite(given[0][i] + given[1][i])),
  );
  const [x, y] = unitScaled(finite, "variable");
  const all = thinned(x, y);
  const whole = spanningTree(all);
  const limit =
    lengthAt(whole, 0.75) + 1.5 * (lengthAt(whole, 0.75) - lengthAt(whole, 0.25)) + 1e-9;
  const apart = edgesAt(all, whole).map((edges) => edges.every(({ length }) => length > limit));
  const points = all.filter((_, i) => !apart[i]);
  const tree = spanningTree(points);
  const edges = edgesAt(points, tree);
  const straight = edges.filter((pair, at) => {
    if (pair.length !== 2) return false;
    const [a, b] = pair.map(({ ends }) =>
      points[ends[0] + ends[1] - at].map((value, i) => value - points[at][i]),
    );
    return (a[0] * b[0] + a[1] * b[1]) / (pair[0].length * pair[1].length) < -0.75;
  });
  const [q10, q50, q90] = [0.1, 0.5, 0.9].map((share) => lengthAt(tree, share));
  const { hull, area, perimeter } = alphaShape(points, q90);
  const withDegree = (degree: number) => edges.filter(({ length }) => length === degree).length;
  const lengthOf = (part: Edge[]) => sum(part, (edge) => edge.length);
  return {
    Outlying:
      lengthOf(whole.filter(({ ends }) => apart[ends[0]] || apart[ends[1]])) / lengthOf(whole) || 0,
    Skewed: q90 - q10 > 1e-9 ? (q90 - q50) / (q90 - q10) : 0,
    Clumpy: clumpiness(points.length, tree),
    Sparse: Math.min(q90, 1),
    Striated: straight.length / points.length || 0,
    Convex: hull > 1e-9 ? area / hull : 0,
    Skinny: area > 1e-9 ? 1 - Math.sqrt(4 * Math.PI * area) / perimeter : 1,
    Stringy: withDegree(2) / (points.length - withDegree(1)) || 0,
    Monotonic: squaredSpearman(x, y),
  };
}
