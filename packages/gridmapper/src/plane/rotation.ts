import { length, mean, readPoints } from "./points.js";
import type { Point, PointLike, Points } from "./points.js";

/** An anticlockwise turn about a centre. */
interface Turn {
  readonly cos: number;
  readonly sin: number;
  readonly centre: Point;
}

const centreOf = ({ x, y }: Points): Point => ({ x: mean(x), y: mean(y) });

/** The turn that lays the points' principal axis level. */
export function levellingTurn(points: Points): Turn {
  const centre = centreOf(points);
  let [along, across] = [0, 0];
  for (let i = 0; i < points.x.length; i++) {
    const dx = points.x[i] - centre.x;
    const dy = points.y[i] - centre.y;
    along += dx * dx - dy * dy;
    across += 2 * dx * dy;
  }
  // (along, across) points at twice the axis's angle. Halving it by square roots, unlike
  // Math.atan2, gives the same bits in every engine.
  const size = length(along, across);
  if (size === 0) return { cos: 1, sin: 0, centre };
  const [cos, sin] =
    along >= 0
      ? [size + along, across]
      : [Math.abs(across), (across < 0 ? -1 : 1) * (size - along)];
  return { cos: cos / length(cos, sin), sin: -sin / length(cos, sin), centre };
}

export function turnPosition({ cos, sin, centre }: Turn, x: number, y: number): [number, number] {
  const [dx, dy] = [x - centre.x, y - centre.y];
  return [centre.x + dx * cos - dy * sin, centre.y + dx * sin + dy * cos];
}

export function turnPoints(turn: Turn, { x, y }: Points): Points {
  const turned = { x: x.slice(), y: y.slice() };
  for (let i = 0; i < x.length; i++) [turned.x[i], turned.y[i]] = turnPosition(turn, x[i], y[i]);
  // Points on one line keep a trace of rounding across it, which a grid would stretch to its height.
  const reach = (values: Float64Array, centre: number) =>
    values.reduce((most, value) => Math.max(most, Math.abs(value - centre)), 0);
  if (reach(turned.y, turn.centre.y) < 1e-9 * reach(turned.x, turn.centre.x)) {
    turned.y.fill(turn.centre.y);
  }
  return turned;
}

export const PCARotation = {
  /** The direction of the points' principal axis, in radians anticlockwise from east, within ±π/2. */
  computeAngle(points: readonly PointLike[]): number {
    const { cos, sin } = levellingTurn(readPoints(points));
    return Math.atan2(0 - sin, cos);
  },

  /** Copies of the points, turned anticlockwise by `angle` radians about `center` or their mean. */
  rotate<T extends Point>(points: readonly T[], angle: number, center?: Point | null): T[] {
    const read = readPoints(points);
    const turn = { cos: Math.cos(angle), sin: Math.sin(angle), centre: center ?? centreOf(read) };
    return points.map((point, i) => {
      const [x, y] = turnPosition(turn, read.x[i], read.y[i]);
      return { ...point, x, y };
    });
  },
};
