import type { Geometry, Position } from "geojson";
import { longitudeNear } from "../sphere/longitudes.js";
import { polygonsOf } from "./parts.js";

/** Whether an edge steps from within 5° of one side of the date line to within 5° of the other. */
function leaps(from: number, to: number): boolean {
  return Math.abs(to - from) > 350 && Math.abs(from) <= 180 && Math.abs(to) <= 180;
}

/** A box around the world, and a ring that was cut along the date line, mean what they say. */
function crosses(ring: readonly Position[]): boolean {
  if (ring.length <= 5) return false;
  for (let i = 1; i < ring.length; i++) {
    const from = ring[i - 1][0];
    const to = ring[i][0];
    if (leaps(from, to) && Math.abs(to - from) < 360) return true;
  }
  return false;
}

/** Takes each step of a path the short way round. A ring that circles a pole closes through it. */
export function unwrapPath(path: readonly Position[], ring: boolean): Position[] {
  const result: Position[] = [];
  for (const [x, y] of path) result.push([longitudeNear(x, result.at(-1)?.[0] ?? x), y]);
  const [first, last] = [result[0], result.at(-1)!];
  // Only a box round the whole world collapses to one meridian.
  if (result.every(([x]) => x === first[0])) return [...path];
  if (ring && Math.abs(last[0] - first[0]) > 180) {
    const pole = result.reduce((sum, [, y]) => sum + y, 0) < 0 ? -90 : 90;
    result.push([last[0], pole], [first[0], pole]);
  }
  return result;
}

/**
 * The non-empty polygons of a geometry, fit for plane geometry. RFC 7946 cuts shapes at the date
 * line, but TopoJSON atlases do not: their Russia and Fiji are continued past ±180° here.
 */
export function planarPolygons(geometry: Geometry | null): Position[][][] {
  return polygonsOf(geometry)
    .filter((rings) => rings[0]?.length > 0)
    .map((rings) => {
      if (!rings.some(crosses)) return rings;
      const unwrapped = rings.map((ring) => unwrapPath(ring, true));
      const west = unwrapped[0].reduce((least, [lon]) => Math.min(least, lon), Infinity);
      return unwrapped.map((ring) => {
        const shift = ring.length > 0 ? -360 * Math.floor((ring[0][0] - west) / 360) : 0;
        return shift === 0 ? ring : ring.map(([lon, lat]) => [lon + shift, lat]);
      });
    });
}
