import type { Geometry, Position } from "geojson";
import { earthRadiusKm } from "../sphere/distance.js";
import { radiansPerDegree, sinDegrees } from "../sphere/trigonometry.js";
import { planarPolygons } from "./date-line.js";

/** On the unit sphere: the shoelace formula on Lambert's equal-area cylinder. */
function ringArea(ring: readonly Position[]): number {
  if (ring.length < 3) return 0;
  // Heights from the first vertex keep the precision of a small ring.
  const base = sinDegrees(ring[0][1]);
  let twice = 0;
  ring.forEach(([, lat], i) => {
    twice += (ring[(i + 1) % ring.length][0] - ring.at(i - 1)![0]) * (sinDegrees(lat) - base);
  });
  return (Math.abs(twice) / 2) * radiansPerDegree;
}

/** The area of a geometry's polygons on the sphere, less their holes, in either winding. */
export function areaSquareMetres(geometry: Geometry | null): number {
  let area = 0;
  for (const [outer, ...holes] of planarPolygons(geometry)) {
    area += holes.reduce((left, hole) => left - ringArea(hole), ringArea(outer));
  }
  return area * earthRadiusKm * earthRadiusKm * 1e6;
}
