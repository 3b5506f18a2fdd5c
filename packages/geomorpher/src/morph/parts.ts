import { longitudeNear, pointInside, polygonsOf, unwrapPath } from "@ism/geo";
import type { LonLat } from "@ism/geo";
import type { Geometry, Position } from "geojson";
import { signedArea } from "./ring.js";
import type { Ring } from "./ring.js";

/** One polygon, with all its rings anticlockwise and none jumping at the date line. */
export interface Part {
  readonly outer: Ring;
  readonly holes: readonly Ring[];
  readonly area: number;
  /** A point inside the outer ring. */
  readonly centre: LonLat;
}

export function centreOf(ring: Ring): LonLat {
  return pointInside({ type: "Polygon", coordinates: [[...ring, ring[0]]] })!;
}

/** Without repeated positions, the closing one among them. */
function opened(ring: Ring): Position[] {
  const same = (a: Position, b: Position) => a[0] === b[0] && a[1] === b[1];
  const kept = ring.filter((position, i) => i === 0 || !same(position, ring[i - 1]));
  if (kept.length > 1 && same(kept[0], kept.at(-1)!)) kept.pop();
  return kept;
}

/**
 * A step of exactly 360° is no jump: it is the edge of a box round the world, or of Antarctica.
 * Unlike in @ism/geo, a ring of four corners can jump, since here it is a cartogram's cell.
 */
export function jumpsDateLine(ring: Ring): boolean {
  return ring.some((position, i) => {
    const step = Math.abs(position[0] - ring.at(i - 1)![0]);
    return step > 340 && step < 360;
  });
}

const continuous = (ring: Position[]): Position[] =>
  jumpsDateLine(ring) ? opened(unwrapPath([...ring, ring[0]], true)) : ring;

const moved = (ring: Ring, degrees: number): Ring =>
  degrees === 0 ? ring : ring.map(([lon, lat]) => [lon + degrees, lat]);

/** The whole turns that bring a longitude nearest to another. */
const turnsTowards = (lon: number, other: number) => 360 * Math.round((other - lon) / 360);

/**
 * A geometry's polygons, largest first. Longitudes run on past ±180° where that brings the largest
 * nearer to the meridian `near`, and the others nearer to the largest.
 */
export function partsOf(geometry: Geometry | null, near?: number): Part[] {
  const parts = polygonsOf(geometry).flatMap((polygon): Part[] => {
    const [outer = [], ...holes] = polygon.map((positions) => {
      const ring = continuous(opened(positions));
      return signedArea(ring) < 0 ? ring.reverse() : ring;
    });
    if (outer.length < 3) return [];
    const real = holes.filter((hole) => hole.length >= 3);
    return [{ outer, holes: real, area: signedArea(outer), centre: centreOf(outer) }];
  });
  parts.sort((a, b) => b.area - a.area);
  if (parts.length === 0) return parts;
  const home = longitudeNear(parts[0].centre[0], near ?? parts[0].centre[0]);
  return parts.map(({ outer, holes, area, centre: [lon, lat] }) => {
    const shift = turnsTowards(lon, home);
    return {
      outer: moved(outer, shift),
      holes: holes.map((hole) => moved(hole, shift + turnsTowards(hole[0][0], lon))),
      area,
      centre: [lon + shift, lat],
    };
  });
}
