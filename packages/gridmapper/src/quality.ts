import type { Grid } from "./grid/grid.js";
import type { Edge } from "./neighbours/graph.js";
import { nearestOthers } from "./plane/nearest.js";
import { boundsOfPoints, length, mean } from "./plane/points.js";
import type { Points } from "./plane/points.js";

/** How true a layout is to the map. Shares run from 0 to 1, and are 1 where there are no pairs. */
export interface Quality {
  /** In cells, from where an item lies when the map is stretched over the grid. */
  meanDisplacement: number;
  maxDisplacement: number;
  /**
   * The share of neighbours whose cells touch, if only at a corner. Neighbours are the edges of
   * the adjacency graph or, without any, each item and its four nearest.
   */
  neighboursKept: number;
  /** The share of all pairs of items that have not changed places from west to east. */
  eastWestKept: number;
  northSouthKept: number;
}

/** Counts reversed pairs with a Fenwick tree. `ranks` are whole numbers below `rankCount`. */
function orderKept(values: Float64Array, ranks: Int32Array, rankCount: number): number {
  const count = values.length;
  const order = ranks.map((_, i) => i).sort((a, b) => values[a] - values[b] || ranks[a] - ranks[b]);
  const seen = new Int32Array(rankCount + 1);
  let reversed = 0;
  order.forEach((item, earlier) => {
    reversed += earlier;
    for (let k = ranks[item] + 1; k > 0; k -= k & -k) reversed -= seen[k];
    for (let k = ranks[item] + 1; k <= rankCount; k += k & -k) seen[k]++;
  });
  return count > 1 ? 1 - reversed / ((count * (count - 1)) / 2) : 1;
}

function nearestPairs(points: Points): { i: number; j: number }[] {
  const nearest = nearestOthers(points, 4);
  return nearest.flatMap((others, i) =>
    others.filter((j) => i < j || !nearest[j].includes(i)).map((j) => ({ i, j })),
  );
}

/** `cells` holds each point's cell of the grid. */
export function measureQuality(
  points: Points,
  grid: Grid,
  cells: Int32Array,
  edges: readonly Edge[] = [],
): Quality {
  const { minX, minY, width, height } = boundsOfPoints(points);
  const displacements = points.x.map((x, i) =>
    length(
      width > 0 ? ((x - minX) / width) * grid.spanX - grid.x(cells[i]) : 0,
      height > 0 ? ((points.y[i] - minY) / height) * grid.spanY - grid.y(cells[i]) : 0,
    ),
  );
  const pairs = edges.length > 0 ? edges : nearestPairs(points);
  const kept = pairs.filter(({ i, j }) => grid.touch(cells[i], cells[j], true)).length;
  const halfColumns = cells.map((cell) => 2 * grid.x(cell));
  const rows = cells.map((cell) => grid.row(cell));
  return {
    meanDisplacement: mean(displacements),
    maxDisplacement: displacements.reduce((most, value) => Math.max(most, value)),
    neighboursKept: pairs.length > 0 ? kept / pairs.length : 1,
    eastWestKept: orderKept(points.x, halfColumns, 2 * grid.cols),
    northSouthKept: orderKept(points.y, rows, grid.rows),
  };
}
