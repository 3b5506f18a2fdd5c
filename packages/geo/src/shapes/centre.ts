import type { Geometry, Position } from "geojson";
import { longitudeNear } from "../sphere/longitudes.js";
import type { LonLat } from "../types.js";
import { planarPolygons } from "./date-line.js";
import { pathsOf, polygonsOf } from "./parts.js";

/** A centre of mass with its weight. */
interface Mass {
  readonly x: number;
  readonly y: number;
  readonly weight: number;
}

function combine(masses: readonly Mass[]): Mass | null {
  const heavy = masses.filter(({ weight }) => weight !== 0);
  if (heavy.length === 0) return null;
  const origin = heavy[0];
  let [x, y, weight] = [0, 0, 0];
  for (const mass of heavy) {
    x += (mass.x - origin.x) * mass.weight;
    y += (mass.y - origin.y) * mass.weight;
    weight += mass.weight;
  }
  return weight > 0 ? { x: origin.x + x / weight, y: origin.y + y / weight, weight } : null;
}

/** The shoelace formula, about the first vertex so that a small ring keeps its precision. */
function ringMass(ring: readonly Position[], sign: 1 | -1): Mass {
  const [x0, y0] = ring[0] ?? [0, 0];
  let [x, y, twiceArea] = [0, 0, 0];
  for (let i = 2; i < ring.length; i++) {
    const ax = ring[i - 1][0] - x0;
    const ay = ring[i - 1][1] - y0;
    const bx = ring[i][0] - x0;
    const by = ring[i][1] - y0;
    const cross = ax * by - bx * ay;
    x += (ax + bx) * cross;
    y += (ay + by) * cross;
    twiceArea += cross;
  }
  const weight = (sign * Math.abs(twiceArea)) / 2;
  return { x: x0 + x / (3 * twiceArea), y: y0 + y / (3 * twiceArea), weight };
}

const polygonMass = (rings: readonly Position[][]) =>
  combine(rings.map((ring, i) => ringMass(ring, i === 0 ? 1 : -1)));

function segmentMasses(path: readonly Position[]): Mass[] {
  return path.slice(1).map(([x, y], i) => {
    const [dx, dy] = [x - path[i][0], y - path[i][1]];
    return { x: x - dx / 2, y: y - dy / 2, weight: Math.sqrt(dx * dx + dy * dy) };
  });
}

/**
 * The centre of mass in the plane of the coordinates: of the area (less holes, in either winding),
 * failing that of the lines, failing that of the points. It may lie outside the shape.
 */
export function centroid(geometry: Geometry | null): LonLat | null {
  const paths = pathsOf(geometry);
  const mass =
    combine(polygonsOf(geometry).flatMap((rings) => polygonMass(rings) ?? [])) ??
    combine(paths.flatMap(segmentMasses)) ??
    combine(paths.flat().map(([x, y]) => ({ x, y, weight: 1 })));
  return mass && [mass.x, mass.y];
}

/** Where a polygon's rings cross the level `y`, from west to east. */
function crossings(rings: readonly Position[][], y: number): number[] {
  const xs: number[] = [];
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const a = ring[j];
      const b = ring[i];
      if (a[1] > y !== b[1] > y) xs.push(a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
    }
  }
  return xs.sort((a, b) => a - b);
}

/** `y`, or if a vertex lies on that level, one just above: a level edge is border, not inside. */
function clearLevel(rings: readonly Position[][], y: number): number {
  let above = Infinity;
  let touches = false;
  for (const ring of rings) {
    for (const position of ring) {
      if (position[1] === y) touches = true;
      else if (position[1] > y) above = Math.min(above, position[1]);
    }
  }
  return touches && above < Infinity ? (y + above) / 2 : y;
}

/** The middle of the widest stretch of a polygon's inside along a level, or `x` if it is inside. */
function insideAlong(rings: readonly Position[][], y: number, x = NaN): LonLat | null {
  const xs = crossings(rings, y);
  let widest: LonLat | null = null;
  for (let i = 0, width = 0; i < xs.length; i += 2) {
    if (xs[i] < x && x < xs[i + 1]) return [x, y];
    if (xs[i + 1] - xs[i] <= width) continue;
    width = xs[i + 1] - xs[i];
    widest = [xs[i] + width / 2, y];
  }
  return widest;
}

function insidePolygon(rings: readonly Position[][], { x, y }: Mass): LonLat | null {
  const level = clearLevel(rings, y);
  if (level !== y) {
    // With a vertex on its level, the centroid is surely inside only if it is so from both sides.
    const flipped = rings.map((ring) => ring.map(([lon, lat]) => [lon, -lat]));
    if (insideAlong(rings, y, x)?.[0] === x && insideAlong(flipped, -y, x)?.[0] === x) {
      return [x, y];
    }
  }
  return insideAlong(rings, level, x);
}

/**
 * A point that is surely on the geometry. For areas it is the centroid of the largest part if that
 * is inside, else the middle of the part's widest stretch at that latitude. For lines and points it
 * is the middle vertex of the longest run. `null` for an empty geometry.
 */
export function pointInside(geometry: Geometry | null): LonLat | null {
  let largest: { rings: Position[][]; mass: Mass } | undefined;
  for (const rings of planarPolygons(geometry)) {
    const mass = polygonMass(rings);
    if (mass && mass.weight > (largest?.mass.weight ?? 0)) largest = { rings, mass };
  }
  const inside = largest && insidePolygon(largest.rings, largest.mass);
  if (inside) {
    const unwrapped = !polygonsOf(geometry).includes(largest!.rings);
    return unwrapped ? [longitudeNear(inside[0], 0), inside[1]] : inside;
  }
  const path = pathsOf(geometry).reduce((a, b) => (b.length > a.length ? b : a), []);
  return path.length > 0 ? [path[path.length >> 1][0], path[path.length >> 1][1]] : null;
}
