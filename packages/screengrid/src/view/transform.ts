/**
 * Takes a point to a plane: with (u, v) its offset from `origin`, the result is
 * ((a u + b v + c) / w, (d u + e v + f) / w), where w = g u + h v + 1 is positive before the camera.
 */
export interface Transform {
  readonly originX: number;
  readonly originY: number;
  /** Whether u is taken the short way round a world of width 1. */
  readonly wraps: boolean;
  /** a to h. */
  readonly matrix: Float64Array;
}

export const IDENTITY: Transform = {
  originX: 0,
  originY: 0,
  wraps: false,
  matrix: Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0),
};

/** Points with the transform that takes them to a plane. */
export interface Projected {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly transform: Transform;
}

/** Transforms `count` points from `start` into `outX` and `outY`. One behind the camera is `NaN`. */
export function transformPoints(
  { x, y, transform }: Projected,
  start: number,
  count: number,
  outX: Float64Array,
  outY: Float64Array,
): void {
  const { originX, originY, matrix: m } = transform;
  const reach = transform.wraps ? 0.5 : Infinity;
  // prettier-ignore
  const a = m[0], b = m[1], c = m[2], d = m[3], e = m[4], f = m[5], g = m[6], h = m[7];
  for (let i = 0; i < count; i++) {
    let u = x[start + i] - originX;
    if (u > reach) u -= 1;
    else if (u < -reach) u += 1;
    const v = y[start + i] - originY;
    const w = g * u + h * v + 1;
    const scale = w > 0 ? 1 / w : NaN;
    outX[i] = (a * u + b * v + c) * scale;
    outY[i] = (d * u + e * v + f) * scale;
  }
}

const [ONE_X, ONE_Y] = [new Float64Array(1), new Float64Array(1)];

export function transformPoint(
  x: number,
  y: number,
  transform: Transform,
): { x: number; y: number } {
  ONE_X[0] = x;
  ONE_Y[0] = y;
  transformPoints({ x: ONE_X, y: ONE_Y, transform }, 0, 1, ONE_X, ONE_Y);
  return { x: ONE_X[0], y: ONE_Y[0] };
}
