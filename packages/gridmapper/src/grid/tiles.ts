import type { Position } from "geojson";
import type { Bounds } from "../plane/points.js";
import { HEX_ROW_PITCH } from "./grid.js";
import type { Grid } from "./grid.js";

/** A closed anticlockwise ring. */
export const rectangleRing = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

/** The corners of a pointy-topped hexagon of radius 1, closed and anticlockwise. */
export const HEXAGON: readonly Position[] = [
  [0, -1],
  [HEX_ROW_PITCH, -0.5],
  [HEX_ROW_PITCH, 0.5],
  [0, 1],
  [-HEX_ROW_PITCH, 0.5],
  [-HEX_ROW_PITCH, -0.5],
  [0, -1],
];

export const placeRing = (ring: readonly Position[], x: number, y: number, scale: number) =>
  ring.map(([dx, dy]) => [x + dx * scale, y + dy * scale]);

const middleOf = ({ minX, maxX, minY, maxY }: Bounds) => [(minX + maxX) / 2, (minY + maxY) / 2];

/** Draws cells as `tile`, in grid units, with the middle of `span` on that of `frame`. */
export function tiling(
  grid: Grid,
  tile: readonly Position[],
  span: Bounds,
  frame: Bounds,
  pitch: number,
) {
  const [[fromX, fromY], [toX, toY]] = [middleOf(span), middleOf(frame)];
  // Adding in grid units first gives neighbouring squares the very same corners.
  return (cell: number): Position[] =>
    placeRing(placeRing(tile, grid.x(cell) - fromX, grid.y(cell) - fromY, 1), toX, toY, pitch);
}

/** The greatest pitch at which spans of the grid fit `width` and `height`. An empty span sets no limit. */
export function fittingPitch(width: number, spanX: number, height: number, spanY: number): number {
  const pitches = [width / spanX, height / spanY].filter((pitch) => pitch > 0 && pitch < Infinity);
  return pitches.length > 0 ? Math.min(...pitches) : 0;
}
