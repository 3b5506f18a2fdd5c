const H = Math.sqrt(3) / 2;

/** The objective of a layout, worked out plainly from its definition and with nothing from `src`. */
export function plainScore(assignments, options) {
  const { rows, cols, compactness = 0.5, compactnessWeight = 1, spacers = [] } = options;
  const hex = options.gridType === "hex";
  const centre = (r, c) => (hex ? [c + (r % 2) / 2, H * r] : [c, r]);
  const spans = hex ? [cols - 0.5, H * (rows - 1)] : [cols - 1, rows - 1];
  const target = (item) =>
    ["x", "y"].map((axis, k) => {
      const values = assignments.map((other) => other[axis]);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      const t = most > least ? (item[axis] - least) / (most - least) : 0;
      return spans[k] / 2 + (t - 0.5) * ((1 / (compactness + 0.001) - 1) * spans[k] + 1);
    });
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const places = assignments.map(({ gridX, gridY }) => centre(gridY, gridX));
  const touch = (i, j) => apart(places[i], places[j]) < (options.adjacencyDiagonal ? 1.5 : 1.01);

  let score = 0;
  assignments.forEach((item, i) => {
    const [dx, dy] = target(item).map((value, k) => Math.abs(value - places[i][k]));
    score +=
      compactnessWeight * (options.distanceMetric === "manhattan" ? dx + dy : dx * dx + dy * dy);
    const pull = options.embeddingTargets?.[i];
    if (pull) score += options.embeddingWeight * apart([pull.x, pull.y], places[i]);
    if (spacers.some(([r, c]) => r === item.gridY && c === item.gridX))
      score += options.maskPenalty;
    for (let j = 0; j < i; j++) if (touch(i, j)) score -= options.adjacencyWeight ?? 0;
  });
  if (!options.pairwiseAdjacency?.enabled) return score;
  const { edgeLimit, nearestCells = 6, weight = 1 } = options.pairwiseAdjacency;
  const cells = Array.from({ length: rows * cols }, (_, k) =>
    centre(Math.floor(k / cols), k % cols),
  );
  const isNear = (i) => {
    const from = target(assignments[i]);
    return cells.filter((cell) => apart(from, cell) < apart(from, places[i])).length < nearestCells;
  };
  const heaviest = options.adjacencyGraph.edges.toSorted((a, b) => b.weight - a.weight);
  for (const edge of heaviest.slice(0, edgeLimit)) {
    if (touch(edge.i, edge.j) && isNear(edge.i) && isNear(edge.j)) score -= weight * edge.weight;
  }
  return score;
}

/** The least score of all layouts. Only for a handful of points. */
export function leastScore(points, options, placed = []) {
  if (placed.length === points.length) return plainScore(placed, options);
  let least = Infinity;
  for (let gridY = 0; gridY < options.rows; gridY++) {
    for (let gridX = 0; gridX < options.cols; gridX++) {
      if (placed.some((other) => other.gridX === gridX && other.gridY === gridY)) continue;
      const next = [...placed, { ...points[placed.length], gridX, gridY }];
      least = Math.min(least, leastScore(points, options, next));
    }
  }
  return least;
}
