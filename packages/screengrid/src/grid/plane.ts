import type { Positions } from "../points/point-set.js";
import { worldSize } from "../view/map.js";
import type { ScreenPoint } from "../view/map.js";
import type { Projected } from "../view/transform.js";
import type { View } from "../view/view.js";
import { makeLattice, PERIODS } from "./lattice.js";
import type { CellShape, Lattice } from "./lattice.js";

/** Where the cells lie: on the screen itself, or on the ground. */
export interface Plane {
  readonly lattice: Lattice;
  readonly points: Projected;
  /** Both are absent when the plane is the screen. */
  toScreen?(point: ScreenPoint): ScreenPoint;
  fromScreen?(point: ScreenPoint): ScreenPoint | undefined;
}

export function screenPlane<D>(
  positions: Positions<D>,
  view: View,
  shape: CellShape,
  size: number,
): Plane {
  return {
    lattice: makeLattice(shape, size, view.width, view.height),
    points: view.project(positions),
  };
}

/** Under a steep pitch the ground runs to the horizon; cells stop this many screens away. */
const REACH = 3;

/** The Mercator rectangle that holds what is in view. */
function groundInView(view: View): { west: number; north: number; east: number; south: number } {
  const { width, height, centre } = view;
  const reach = (REACH * Math.max(width, height)) / worldSize(view.zoom);
  const corners = [0, 1].flatMap((x) =>
    [0, 1].map((y) => view.fromScreen({ x: x * width, y: y * height })),
  );
  const extent = (axis: "x" | "y", limit: number) => {
    const all = corners.flatMap((corner) =>
      corner && view.transform ? corner[axis] - centre[axis] : [-limit, limit],
    );
    return [
      Math.max(Math.min(...all), -limit) + centre[axis],
      Math.min(Math.max(...all), limit) + centre[axis],
    ];
  };
  const [[west, east], [north, south]] = [
    extent("x", Math.min(reach, view.wraps ? 0.5 : 1)),
    extent("y", Math.min(reach, 1)),
  ];
  return { west, north, east, south };
}

/**
 * Cells that keep their place on the ground, and their members, while the map pans and turns. They
 * have about `size` pixels at the nearest whole zoom.
 */
export function groundPlane<D>(
  positions: Positions<D>,
  view: View,
  shape: CellShape,
  size: number,
): Plane {
  const scale = worldSize(Math.round(view.zoom));
  // A whole number of cells goes round the world, so that none jumps at the date line.
  const across = scale / Math.max(1, Math.round(scale / (size * PERIODS[shape][0])));
  const fitted = across / PERIODS[shape][0];
  const down = fitted * PERIODS[shape][1];

  // The margin takes in the whole of each cell that is partly in view.
  const { west, north, east, south } = groundInView(view);
  const left = (Math.floor((west * scale) / across) - 1) * across;
  const top = (Math.floor((north * scale) / down) - 1) * down;
  const width = (Math.ceil((east * scale - left) / across) + 1) * across;
  const height = (Math.ceil((south * scale - top) / down) + 1) * down;

  const { x, y } = view.centre;
  const matrix = Float64Array.of(scale, 0, x * scale - left, 0, scale, y * scale - top, 0, 0);
  return {
    lattice: makeLattice(shape, fitted, width, height),
    points: {
      x: positions.x,
      y: positions.y,
      transform: { originX: x, originY: y, wraps: view.wraps, matrix },
    },
    toScreen: (point) =>
      view.toScreen((point.x + left) / scale, (point.y + top) / scale, { wrap: false }),
    fromScreen(point) {
      const ground = view.fromScreen(point);
      return ground && { x: ground.x * scale - left, y: ground.y * scale - top };
    },
  };
}
