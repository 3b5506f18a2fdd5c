import { checkUniqueIds } from "../checks.js";
import type { RowCol } from "../grid/grid.js";
import { readPoints } from "../plane/points.js";
import type { PointLike } from "../plane/points.js";
import { layOut } from "./lay-out.js";
import type { AllocationMeta } from "./lay-out.js";
import type { AllocateOptions } from "./options.js";

export interface GridPosition {
  /** The column, from 0 in the west. */
  gridX: number;
  /** The row, from 0 in the south. */
  gridY: number;
  gridCols: number;
  gridRows: number;
}

export interface Allocation<T> {
  /** A copy of each item with its position, in input order. */
  assignments: (T & GridPosition)[];
  meta: AllocationMeta;
}

export interface SimpleAllocation {
  nRows: number;
  nCols: number;
  /** Each point's cell, in input order. Row 0 is in the south. */
  cells: RowCol[];
}

export type SimpleOptions<T> = Omit<
  AllocateOptions<T>,
  "rows" | "cols" | "compactness" | "spacers"
>;

/**
 * Gives each item a cell of its own, as near as can be to its place on the map. Items that have
 * an `id` must not share it.
 * @example const { assignments } = await allocate([{ x: 0, y: 0 }, { x: 9, y: 2 }], { gridType: "hex" });
 */
export async function allocate<T extends object>(
  data: readonly T[],
  options: AllocateOptions<T> = {},
): Promise<Allocation<T>> {
  const points = readPoints(data, options);
  checkUniqueIds(
    data.map((item) => (item as { id?: string | number }).id),
    "Items",
  );
  const { grid, cells, meta } = await layOut(points, options);
  const assignments = data.map((item, i) => ({
    ...item,
    gridX: grid.col(cells[i]),
    gridY: grid.row(cells[i]),
    gridCols: grid.cols,
    gridRows: grid.rows,
  }));
  return { assignments, meta };
}

/** The same on a grid of a given size, returning only the cells. `compactness` defaults to 1 here. */
export async function allocateSimple<T = PointLike>(
  points: readonly T[],
  nRows: number,
  nCols: number,
  compactness = 1,
  spacers: readonly (readonly number[])[] = [],
  options: SimpleOptions<T> = {},
): Promise<SimpleAllocation> {
  const settings = { ...options, rows: nRows, cols: nCols, compactness, spacers };
  const { grid, cells } = await layOut(readPoints(points, options), settings);
  return {
    nRows: grid.rows,
    nCols: grid.cols,
    cells: Array.from(cells, (cell) => [grid.row(cell), grid.col(cell)]),
  };
}

/** The allocation functions as methods. It holds no state. */
export class GridMapper {
  readonly allocate = allocate;
  readonly allocateSimple = allocateSimple;
}
