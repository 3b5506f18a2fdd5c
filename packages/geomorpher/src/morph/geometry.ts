import { mapPositions, polygonsOf } from "@ism/geo";
import type { Geometry, Position } from "geojson";
import type { MorphArrays } from "./arrays.js";
import { END_ONLY, START_ONLY } from "./match-shapes.js";
import { jumpsDateLine, partsOf } from "./parts.js";
import { signedArea } from "./ring.js";
import type { Ring } from "./ring.js";

/** A ring with no partner is left out when it is this close to being a point. */
const VANISHING = 0.001;

export const copyGeometry = (geometry: Geometry | null): Geometry | null =>
  geometry && mapPositions(geometry, (position) => position.slice());

/** Every position of a geometry, in order. */
export function flattenPositions(geometry: Geometry | null | undefined): Position[] {
  const positions: Position[] = [];
  if (geometry) mapPositions(geometry, (position) => (positions.push(position), position));
  return positions;
}

export function geometryOf(polygons: Position[][][], multi: boolean): Geometry | null {
  if (polygons.length === 0) return null;
  return multi || polygons.length > 1
    ? { type: "MultiPolygon", coordinates: polygons }
    : { type: "Polygon", coordinates: polygons[0] };
}

/** A closed copy, wound as RFC 7946 asks. */
function wound(ring: Ring, index: number): Position[] {
  const copy = ring.map((position) => position.slice());
  const [first, last] = [copy[0], copy.at(-1)!];
  if (first[0] !== last[0] || first[1] !== last[1]) copy.push(first.slice());
  return signedArea(copy) < 0 === (index === 0) ? copy.reverse() : copy;
}

/** An input's own vertices, for either end of the morph. */
export function ownGeometry(geometry: Geometry | null, multi: boolean): Geometry | null {
  const own = polygonsOf(geometry);
  if (own.length === 0) return geometry?.type === "MultiPolygon" ? null : copyGeometry(geometry);
  const polygons = own.flatMap((rings) => {
    if (!(rings[0]?.length >= 3)) return [];
    // Left to jump, it would be drawn as a band round the world.
    if (!jumpsDateLine(rings[0])) return [rings.filter((ring) => ring.length >= 3)];
    const parts = partsOf({ type: "Polygon", coordinates: rings });
    return parts.map(({ outer, holes }): Ring[] => [outer, ...holes]);
  });
  return geometryOf(
    polygons.map((rings) => rings.map(wound)),
    multi,
  );
}

/** One feature's polygons at a morph factor. */
export function polygonsAt(arrays: MorphArrays, feature: number, t: number): Position[][][] {
  const { from, to, featureStarts, polygonStarts, ringStarts, ringEnds } = arrays;
  const absent = t <= VANISHING ? END_ONLY : t >= 1 - VANISHING ? START_ONLY : -1;
  const polygons: Position[][][] = [];
  for (let polygon = featureStarts[feature]; polygon < featureStarts[feature + 1]; polygon++) {
    const rings: Position[][] = [];
    for (let ring = polygonStarts[polygon]; ring < polygonStarts[polygon + 1]; ring++) {
      if (ringEnds[ring] === absent) continue;
      const count = ringStarts[ring + 1] - ringStarts[ring];
      // oxlint-disable-next-line unicorn/no-new-array -- sized once, as this is the hot loop
      const positions = new Array<Position>(count + 1);
      for (let vertex = 0, i = 2 * ringStarts[ring]; vertex < count; vertex++, i += 2) {
        const lon = from[i] + (to[i] - from[i]) * t;
        positions[vertex] = [lon, from[i + 1] + (to[i + 1] - from[i + 1]) * t];
      }
      positions[count] = [positions[0][0], positions[0][1]];
      rings.push(positions);
    }
    if (rings.length > 0) polygons.push(rings);
  }
  return polygons;
}

/** Whether every ring is present at a factor, so that frames differ only in their numbers. */
export const isMidway = (t: number): boolean => t > VANISHING && t < 1 - VANISHING;

/** Moves a feature's geometry from one midway factor to another, and allocates nothing. */
export function moveGeometry(arrays: MorphArrays, feature: number, t: number, geometry: Geometry) {
  const { from, to, featureStarts, polygonStarts, ringStarts } = arrays;
  let i = 2 * ringStarts[polygonStarts[featureStarts[feature]]];
  for (const rings of polygonsOf(geometry)) {
    for (const ring of rings) {
      const last = ring.length - 1;
      for (let vertex = 0; vertex < last; vertex++, i += 2) {
        const position = ring[vertex];
        position[0] = from[i] + (to[i] - from[i]) * t;
        position[1] = from[i + 1] + (to[i + 1] - from[i + 1]) * t;
      }
      ring[last][0] = ring[0][0];
      ring[last][1] = ring[0][1];
    }
  }
}
