import type { Geometry, Position } from "geojson";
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

function unwrap(ring: readonly Position[]): Position[] {
  let shift = 0;
  const unwrapped = ring.map(([lon, lat], i) => {
    if (i > 0 && leaps(ring[i - 1][0], lon)) shift += lon < 0 ? 360 : -360;
    return [lon + shift, lat];
  });
  if (shift !== 0) {
    // It went round the world, as Antarctica does, so it closes over the nearer pole.
    const [first, last] = [unwrapped[0], unwrapped[ring.length - 1]];
    const pole = first[1] < 0 ? -90 : 90;
    unwrapped.push([last[0], pole], [first[0], pole], first);
  }
  return unwrapped;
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
      const unwrapped = rings.map(unwrap);
      const west = unwrapped[0].reduce((least, [lon]) => Math.min(least, lon), Infinity);
      return unwrapped.map((ring) => {
        const shift = ring.length > 0 ? -360 * Math.floor((ring[0][0] - west) / 360) : 0;
        return shift === 0 ? ring : ring.map(([lon, lat]) => [lon + shift, lat]);
      });
    });
}
