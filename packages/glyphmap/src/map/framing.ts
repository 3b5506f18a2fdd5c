import { longitudeNear, middleLongitude, polygonsOf, unwrapPath, type Bounds } from "@ism/geo";
import type { Geometry, Position } from "geojson";
import { domainOf } from "../domain.js";
import type { Centre } from "../layout/centres.js";

/** The meridian opposite the widest stretch with no point on it. */
export const middleMeridian = (points: readonly Centre[]): number =>
  middleLongitude(points.map(({ x }) => x));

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
    const whole = planar ? outline : unwrapPath(outline, true);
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
