import { centroid, longitudeNear, pointInside } from "@ism/geo";
import type { LonLat } from "@ism/geo";
import type { Geometry } from "geojson";
import { partsOf } from "./parts.js";
import { turn } from "./ring.js";
import type { Ring } from "./ring.js";

/** How many times a ring goes anticlockwise round a point. */
export function windingNumber(ring: Ring, point: LonLat): number {
  let winding = 0;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const rises = ring[i][1] > point[1];
    if (rises === ring[j][1] > point[1]) continue;
    if (rises === turn(ring[j], ring[i], point) > 0) winding += rises ? 1 : -1;
  }
  return winding;
}

/** Where a feature's glyph goes: its centre of mass if that is inside, else a point on it. */
export function centroidOf(geometry: Geometry | null): LonLat | null {
  const parts = partsOf(geometry);
  if (parts.length === 0) return pointInside(geometry);
  const coordinates = parts.map(({ outer, holes }) => [outer, ...holes].map((ring) => [...ring]));
  const mass = centroid({ type: "MultiPolygon", coordinates })!;
  const holds = (ring: Ring) => windingNumber(ring, mass) !== 0;
  const [lon, lat] = parts.some(({ outer, holes }) => holds(outer) && !holes.some(holds))
    ? mass
    : pointInside({ type: "Polygon", coordinates: coordinates[0] })!;
  // Joining parts across the date line may have carried it past 180°; the input's own spelling holds.
  const runsOn = parts[0].outer.every(([x]) => Math.abs(x) >= 180);
  return [Math.abs(lon) > 180 && !runsOn ? longitudeNear(lon, 0) : lon, lat];
}
