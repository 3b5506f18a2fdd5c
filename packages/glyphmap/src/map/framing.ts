import { polygonsOf, type Bounds } from "@ism/geo";
import type { Geometry, Position } from "geojson";
import { domainOf } from "../domain.js";
import type { Centre } from "../layout/centres.js";

/** The same meridian, spelt within half a turn of another. */
export const longitudeNear = (lon: number, other: number): number =>
  lon - 360 * Math.round((lon - other) / 360);

/** The meridian opposite the widest stretch with no point on it. */
export function middleMeridian(points: readonly Centre[]): number {
  const lons = Float64Array.from(points, ({ x }) => longitudeNear(x, 0)).sort();
  if (lons.length === 0) return 0;
  let [widest, middle] = [lons[0] + 360 - lons.at(-1)!, (lons[0] + lons.at(-1)!) / 2];
  for (let i = 1; i < lons.length; i++) {
    const gap = lons[i] - lons[i - 1];
    if (gap > widest) [widest, middle] = [gap, longitudeNear(lons[i] - gap / 2 + 180, 0)];
  }
  // With points all round the world, readers expect Greenwich in the middle.
  return widest < 90 ? 0 : middle;
}

/** A path with no jump at the date line. A ring that circles a pole is closed through it. */
export function unwrapped(path: readonly Position[], ring: boolean): Position[] {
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

export function boxOf(path: readonly Position[]): Bounds {
  const [[west, east], [south, north]] = [0, 1].map((axis) => domainOf([path.map((p) => p[axis])]));
  return [west, south, east, north];
}

export const isFinitePosition = ([x, y]: Position): boolean =>
  Number.isFinite(x) && Number.isFinite(y);

const holds = ([west, south, east, north]: Bounds, x: number, y: number) =>
  x >= west && x <= east && y >= south && y <= north;

/** A part that reaches no further than this share beyond the focus is shown whole. */
const REACH = 0.12;

/**
 * The positions that a map must show: the focus and the outlines close to it, but not far-flung
 * parts. With no focus, it is the glyphs and the polygons they stand on.
 */
export function positionsToShow(
  centres: readonly Centre[],
  focus: readonly Centre[] | undefined,
  geometries: readonly (Geometry | null)[],
  planar: boolean,
): Position[] {
  const outlines = geometries
    .flatMap(polygonsOf)
    .map(([outer = []]) => outer.filter(isFinitePosition))
    .filter((ring) => ring.length > 2);
  const points = [...centres, ...(focus ?? [])];
  const middle = middleMeridian(
    points.length > 0 ? points : outlines.map(([[x, y]]) => ({ x, y })),
  );
  const turned = (x: number) => (planar ? x : longitudeNear(x, middle));
  const parts = outlines.map((outline) => {
    const whole = planar ? outline : unwrapped(outline, true);
    const [west, , east] = boxOf(whole);
    const shift = turned((west + east) / 2) - (west + east) / 2;
    const ring = whole.map(([x, y]) => [x + shift, y]);
    return { ring, box: boxOf(ring) };
  });
  if (points.length === 0) return parts.flatMap(({ ring }) => ring);

  let core: Position[] = points.map(({ x, y }) => [turned(x), y]);
  if (!focus) {
    const under = parts.filter(({ box }) => core.some(([x, y]) => holds(box, x, y)));
    core = core.concat(under.flatMap(({ ring }) => ring));
  }
  const [west, south, east, north] = boxOf(core);
  const reach = REACH * Math.max(east - west, north - south);
  const window: Bounds = [west - reach, south - reach, east + reach, north + reach];
  const close = parts.filter(
    ({ box }) => holds(window, box[0], box[1]) && holds(window, box[2], box[3]),
  );
  return core.concat(close.flatMap(({ ring }) => ring));
}
