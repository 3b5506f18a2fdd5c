import type { Position } from "geojson";
import { HEX_ROW_PITCH } from "../grid/grid.js";
import { HEXAGON, placeRing, rectangleRing } from "../grid/tiles.js";
import { length } from "../plane/points.js";

export type ShapeType = "circle" | "square" | "hexagon" | "rectangle";

/** A symbol with the area of a circle of radius 1. */
export interface Shape {
  readonly ring: readonly Position[];
  /** One of each pair of opposite sides: its normal and its distance from the centre. None for a circle. */
  readonly sides: readonly { readonly x: number; readonly y: number; readonly reach: number }[];
  /** Half the side of a square that holds it. */
  readonly reach: number;
}

/** Halves the sides of a diamond three times, by square roots alone, which every engine agrees on. */
function circle(): Shape {
  let ring = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  while (ring.length < 32) {
    ring = ring.flatMap((corner, k, corners) => {
      const next = corners[(k + 1) % corners.length];
      const [x, y] = [corner[0] + next[0], corner[1] + next[1]];
      return [corner, [x / length(x, y), y / length(x, y)]];
    });
  }
  return { ring: [...ring, ring[0]], sides: [], reach: 1 };
}

function box(widthOverHeight: number): Shape {
  const up = Math.sqrt(Math.PI / widthOverHeight) / 2;
  const across = up * widthOverHeight;
  const sides = [
    { x: 1, y: 0, reach: across },
    { x: 0, y: 1, reach: up },
  ];
  return { ring: rectangleRing(-across, -up, across, up), sides, reach: across };
}

function hexagon(): Shape {
  const radius = Math.sqrt(Math.PI / (3 * HEX_ROW_PITCH));
  const reach = radius * HEX_ROW_PITCH;
  const sides = [
    { x: 1, y: 0, reach },
    { x: 0.5, y: HEX_ROW_PITCH, reach },
    { x: -0.5, y: HEX_ROW_PITCH, reach },
  ];
  return { ring: placeRing(HEXAGON, 0, 0, radius), sides, reach: radius };
}

export const shapes: Readonly<Record<ShapeType, () => Shape>> = {
  circle,
  square: () => box(1),
  hexagon,
  rectangle: () => box(1.5),
};
