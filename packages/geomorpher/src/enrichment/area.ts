import { earthRadiusKm } from "@ism/geo";
import type { Geometry } from "geojson";
import { signedArea } from "../morph/ring.js";
import { partsOf } from "../morph/parts.js";

const RADIANS = Math.PI / 180;

/** Square metres on a sphere, by way of Lambert's equal-area cylinder. */
export function areaOf(geometry: Geometry | null): number {
  let area = 0;
  for (const { outer, holes } of partsOf(geometry)) {
    for (const ring of [outer, ...holes]) {
      const flat = signedArea(ring.map(([lon, lat]) => [lon * RADIANS, Math.sin(lat * RADIANS)]));
      area += ring === outer ? Math.abs(flat) : -Math.abs(flat);
    }
  }
  // The last bit of a sine differs between JavaScript engines, so the noise is rounded away.
  return Number((area * earthRadiusKm * earthRadiusKm * 1e6).toPrecision(7));
}
