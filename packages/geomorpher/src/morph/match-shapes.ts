import { longitudeNear } from "@ism/geo";
import type { LonLat } from "@ism/geo";
import type { Geometry } from "geojson";
import { matchRings } from "./match-rings.js";
import { centreOf, partsOf } from "./parts.js";
import type { Part } from "./parts.js";
import { distance, signedArea } from "./ring.js";
import type { Ring, RingPair } from "./ring.js";

/** Which ends of the morph a ring has a shape at. At the other it is a point. */
export const [BOTH_ENDS, START_ONLY, END_ONLY] = [0, 1, 2];

export interface MorphRing {
  readonly pair: RingPair;
  readonly ends: number;
}

export interface Shape {
  readonly geometry: Geometry | null;
  readonly centroid: LonLat | null;
}

export interface MatchedShapes {
  /** Each polygon's outer ring, anticlockwise, then its holes, clockwise. */
  readonly polygons: readonly (readonly MorphRing[])[];
  readonly centroids: readonly [from: LonLat, to: LonLat];
}

const shrinking = (ring: Ring, point: LonLat): MorphRing => ({
  pair: [ring, ring.map(() => point)],
  ends: START_ONLY,
});

const growing = (ring: Ring, point: LonLat): MorphRing => ({
  pair: [ring.map(() => point), ring],
  ends: END_ONLY,
});

const changing = (from: Ring, to: Ring): MorphRing => ({
  pair: matchRings(from, to),
  ends: BOTH_ENDS,
});

const asHole = ({ pair: [from, to], ends }: MorphRing): MorphRing => ({
  pair: [from.toReversed(), to.toReversed()],
  ends,
});

/**
 * Pairs two lists, each largest first. The shorter list's items in turn take the free item that lies
 * most nearly in the same place, as seen from each side's origin.
 */
function pairUp<T extends { centre: LonLat }>(
  from: readonly T[],
  to: readonly T[],
  [fromOrigin, toOrigin]: readonly LonLat[],
): [T | undefined, T | undefined][] {
  if (from.length > to.length) {
    return pairUp(to, from, [toOrigin, fromOrigin]).map(([a, b]) => [b, a]);
  }
  const free = new Set(to);
  const pairs = from.map((item): [T, T] => {
    const expected = item.centre.map((value, axis) => value - fromOrigin[axis] + toOrigin[axis]);
    let [nearest, least] = [to[0], Infinity];
    for (const other of free) {
      const gap = distance(expected, other.centre);
      if (gap < least) [nearest, least] = [other, gap];
    }
    free.delete(nearest);
    return [item, nearest];
  });
  return [...pairs, ...Array.from(free, (item): [undefined, T] => [undefined, item])];
}

function matchParts(from: Part, to: Part): MorphRing[] {
  const holesOf = ({ holes }: Part) =>
    holes
      .map((ring) => ({ ring, centre: centreOf(ring), area: signedArea(ring) }))
      .sort((a, b) => b.area - a.area);
  // A hole with no partner closes towards the middle of the other shape, and so stays inside.
  const holes = pairUp(holesOf(from), holesOf(to), [from.centre, to.centre]).map(([a, b]) => {
    if (a && b) return changing(a.ring, b.ring);
    return a ? shrinking(a.ring, to.centre) : growing(b!.ring, from.centre);
  });
  return [changing(from.outer, to.outer), ...holes.map(asHole)];
}

function alone(part: Part, change: typeof growing, point = part.centre): MorphRing[] {
  return [change(part.outer, point), ...part.holes.map((hole) => asHole(change(hole, point)))];
}

/** Decides what becomes of each ring of an area. It goes the short way round the world. */
export function matchShapes(regular: Shape, cartogram: Shape): MatchedShapes {
  const start = regular.centroid ?? cartogram.centroid ?? [NaN, NaN];
  const [lon, lat] = cartogram.centroid ?? start;
  const end: LonLat = [longitudeNear(lon, start[0]), lat];
  const [from, to] = [partsOf(regular.geometry, start[0]), partsOf(cartogram.geometry, end[0])];

  let polygons: MorphRing[][];
  if (from.length === 0) {
    const origin = regular.centroid ? start : undefined;
    polygons = to.map((part) => alone(part, growing, origin));
  } else if (to.length === 0) {
    const goal = cartogram.centroid ? end : undefined;
    polygons = from.map((part) => alone(part, shrinking, goal));
  } else {
    const lesser = pairUp(from.slice(1), to.slice(1), [from[0].centre, to[0].centre]);
    polygons = [[from[0], to[0]], ...lesser].map(([a, b]) => {
      if (a && b) return matchParts(a, b);
      return a ? alone(a, shrinking) : alone(b!, growing);
    });
  }
  return { polygons, centroids: [start, end] };
}
