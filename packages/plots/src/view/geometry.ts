import { clamp } from "@ism/core";

export type XY = readonly [x: number, y: number];

/** Pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Pixels from the top left corner of a display. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The least and greatest x and y, in data units. */
export interface Bounds {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
}

/** Unlike `Math.hypot`, this gives the same bits in every engine. */
export const distance = ([x0, y0]: XY, [x1, y1]: XY): number =>
  Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));

export const boxBetween = ([x0, y0]: XY, [x1, y1]: XY): Box => ({
  left: Math.min(x0, x1),
  top: Math.min(y0, y1),
  right: Math.max(x0, x1),
  bottom: Math.max(y0, y1),
});

export const boxAround = ([x, y]: XY, reach: number): Box =>
  boxBetween([x - reach, y - reach], [x + reach, y + reach]);

export const holds = (box: Box, [x, y]: XY): boolean =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

export function overlap(a: Box, b: Box): Box | undefined {
  const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
  const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)];
  return left <= right && top <= bottom ? { left, top, right, bottom } : undefined;
}

export function boxOf(points: readonly XY[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { left, top, right, bottom };
}

/** The bounds of them all, or `undefined` if none holds anything. */
export function union(all: readonly (Bounds | undefined)[]): Bounds | undefined {
  const real = all.filter((b): b is Bounds => !!b && b.x[0] <= b.x[1] && b.y[0] <= b.y[1]);
  if (real.length === 0) return undefined;
  const box = boxOf(
    real.flatMap(({ x, y }): XY[] => [
      [x[0], y[0]],
      [x[1], y[1]],
    ]),
  );
  return { x: [box.left, box.right], y: [box.top, box.bottom] };
}

/** By the even-odd rule. */
export function encloses(ring: readonly XY[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[i];
    const b = ring[j];
    if (a[1] > y !== b[1] > y && x < ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]) + a[0]) {
      inside = !inside;
    }
  }
  return inside;
}

/** The nearest place on a segment, as a share of the way along it, and the distance to it. */
export function nearestOn([x0, y0]: XY, [x1, y1]: XY, [x, y]: XY) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0;
  const share = clamp(along, 0, 1);
  return { share, distance: Math.hypot(x0 + share * dx - x, y0 + share * dy - y) };
}

const side = (a: XY, b: XY, c: XY) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const crosses = (a: XY, b: XY, c: XY, d: XY): boolean =>
  side(a, b, c) > 0 !== side(a, b, d) > 0 && side(c, d, a) > 0 !== side(c, d, b) > 0;

/** Whether a polygon and a box share any point. */
export function meets(ring: readonly XY[], box: Box): boolean {
  const { left, top, right, bottom } = box;
  const corners: XY[] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  const cut = (a: XY, b: XY) => corners.some((c, i) => crosses(a, b, c, corners[(i + 1) % 4]));
  return (
    ring.some((point, i) => holds(box, point) || cut(point, ring[(i + 1) % ring.length])) ||
    encloses(ring, left, top)
  );
}
