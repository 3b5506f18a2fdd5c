import type { Position } from "geojson";
import { centreOf } from "./parts.js";
import { between, turn } from "./ring.js";
import type { Ring, RingPair } from "./ring.js";

const ORIGIN = [0, 0];

/** With more corners than this it is no cartogram cell, and the search below would be slow. */
const MOST_CORNERS = 64;

/** Long edges are cut at this many rays or more, because their true paths are curved. */
const LEAST_RAYS = 16;

/**
 * Sends each vertex of `ring` to where the ray through it, from a point inside, meets `cell`. Points
 * on one ray keep their order, so the bays of a ragged outline flatten without passing through each
 * other. Null unless the whole of the cell's outline can be seen from its centre.
 */
export function matchAlongRays(ring: Ring, cell: Ring): RingPair | null {
  if (cell.length > MOST_CORNERS) return null;
  const [[x0, y0], [x1, y1]] = [centreOf(ring), centreOf(cell)];
  const corners = cell.map(([x, y]) => [x - x1, y - y1]);
  const sides = corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
  if (sides.some(([a, b]) => turn(ORIGIN, a, b) <= 0)) return null;
  const pieces = Math.ceil(LEAST_RAYS / sides.length);
  const rays = sides.flatMap(([a, b]) =>
    Array.from({ length: pieces }, (_, piece) => between(a, b, piece / pieces)),
  );

  const points: Position[] = [];
  const centred = ring.map(([x, y]) => [x - x0, y - y0]);
  centred.forEach((a, i) => {
    const b = centred[(i + 1) % centred.length];
    const cuts = [0];
    for (const ray of rays) {
      const [before, after] = [turn(ORIGIN, ray, a), turn(ORIGIN, ray, b)];
      if (before * after >= 0) continue;
      const along = before / (before - after);
      const [x, y] = between(a, b, along);
      if (x * ray[0] + y * ray[1] > 0) cuts.push(along);
    }
    for (const along of cuts.sort((p, q) => p - q)) points.push(between(a, b, along));
  });

  const targets: Position[] = [];
  for (const point of points) {
    const side = sides.find(([a, b]) => turn(ORIGIN, a, point) >= 0 && turn(ORIGIN, b, point) < 0);
    if (!side) return null;
    const [past, short] = [turn(ORIGIN, side[0], point), turn(ORIGIN, side[1], point)];
    const [x, y] = between(side[0], side[1], past / (past - short));
    targets.push([x + x1, y + y1]);
  }
  return [points.map(([x, y]) => [x + x0, y + y0]), targets];
}
