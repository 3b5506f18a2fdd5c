import type { Position } from "geojson";

/** Positions in order, without the closing one. */
export type Ring = readonly Position[];

/** Two rings of one length. Each vertex travels to the one with its index. */
export type RingPair = readonly [from: Ring, to: Ring];

/** Twice the area of the triangle: positive if `c` is to the left of the line from `a` to `b`. */
export const turn = (a: Position, b: Position, c: Position): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Positive if anticlockwise. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += turn(ring[0], ring[i - 1], ring[i]);
  return twice / 2;
}

export const between = (a: Position, b: Position, t: number): Position => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
];

export function distance(a: Position, b: Position): number {
  const [dx, dy] = [a[0] - b[0], a[1] - b[1]];
  return Math.sqrt(dx * dx + dy * dy);
}

/** Whether two edges cross. Each is tried only against those that overlap it from west to east. */
export function crossesItself(ring: Ring): boolean {
  const edges = ring.map((a, i) => {
    const b = ring[(i + 1) % ring.length];
    return a[0] <= b[0] ? [a, b] : [b, a];
  });
  edges.sort((p, q) => p[0][0] - q[0][0]);
  for (let i = 0; i < edges.length; i++) {
    const a = edges[i][0];
    const b = edges[i][1];
    for (let j = i + 1; j < edges.length && edges[j][0][0] <= b[0]; j++) {
      const c = edges[j][0];
      const d = edges[j][1];
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) return true;
    }
  }
  return false;
}
