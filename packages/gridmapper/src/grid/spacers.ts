import { InputError } from "@ism/core";
import { AreaIndex, polygonsOf } from "@ism/geo";
import { polygonHull } from "d3-polygon";
import type { Feature, MultiPolygon, Polygon, Position } from "geojson";
import { readPoints } from "../plane/points.js";
import type { Bounds, PointLike } from "../plane/points.js";
import { Grid } from "./grid.js";
import type { GridType, RowCol } from "./grid.js";

/** The land on which cells may be used, in the coordinates of the points. */
export type Mask = Polygon | MultiPolygon | Feature<Polygon | MultiPolygon> | readonly Position[];

/** Any kind of mask as one geometry, with its rings closed. */
export function maskGeometry(mask: Mask): MultiPolygon {
  const shape = mask as Exclude<Mask, readonly Position[]>;
  const polygons = Array.isArray(mask)
    ? [[mask as Position[]]]
    : polygonsOf(shape.type === "Feature" ? shape.geometry : shape);
  const isRing = (ring: Position[]) =>
    ring.length >= 3 && ring.every((at) => Number.isFinite(at?.[0]) && Number.isFinite(at[1]));
  if (polygons.length === 0 || !polygons.flat().every(isRing)) {
    throw new InputError(
      'The "mask" must be a Polygon, a MultiPolygon or a ring of three or more finite [x, y].',
    );
  }
  const closed = (ring: Position[]) =>
    String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]];
  return { type: "MultiPolygon", coordinates: polygons.map((rings) => rings.map(closed)) };
}

/** The cells whose centres fall outside the mask when the grid is stretched over `bounds`. */
export function cellsOutside(mask: MultiPolygon, grid: Grid, bounds: Bounds): RowCol[] {
  const index = new AreaIndex([mask]);
  const between = (least: number, most: number, share: number) =>
    share === 1 ? most : least + share * (most - least);
  const outside: RowCol[] = [];
  for (let cell = 0; cell < grid.size; cell++) {
    const x = between(bounds.minX, bounds.maxX, grid.cols > 1 ? grid.x(cell) / grid.spanX : 0.5);
    const y = between(bounds.minY, bounds.maxY, grid.rows > 1 ? grid.y(cell) / grid.spanY : 0.5);
    if (index.find(x, y) < 0) outside.push([grid.row(cell), grid.col(cell)]);
  }
  return outside;
}

/** 1 for each cell that is a spacer. */
export function spacerFlags(spacers: readonly (readonly number[])[], grid: Grid): Uint8Array {
  const flags = new Uint8Array(grid.size);
  const within = (value: number, count: number) =>
    Number.isInteger(value) && value >= 0 && value < count;
  for (const spacer of spacers) {
    if (!within(spacer?.[0], grid.rows) || !within(spacer[1], grid.cols)) {
      throw new InputError(
        `The spacer ${JSON.stringify(spacer)} is not a cell of the ${grid.rows} × ${grid.cols} grid. Give [row, col], counting from 0.`,
      );
    }
    flags[spacer[0] * grid.cols + spacer[1]] = 1;
  }
  return flags;
}

export const SpacerUtils = {
  /** The cells outside `mask` or, without one, outside the points' convex hull. */
  autoCompute(
    points: readonly PointLike[],
    bounds: Bounds,
    rows: number,
    cols: number,
    mask: Mask | null = null,
    gridType: GridType = "rect",
  ): RowCol[] {
    const grid = new Grid(rows, cols, gridType);
    if (mask) return cellsOutside(maskGeometry(mask), grid, bounds);
    const { x, y } = readPoints(points);
    const hull = polygonHull(Array.from(x, (east, i) => [east, y[i]]));
    return hull && hull.length >= 3 ? cellsOutside(maskGeometry(hull), grid, bounds) : [];
  },
};
