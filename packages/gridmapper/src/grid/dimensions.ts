import { clamp } from "@ism/core";
import { numberIn, wholeNumber } from "../checks.js";

export interface Dimensions {
  rows: number;
  cols: number;
}

export interface DimensionOptions {
  /** Height over width, in place of that of the bounds. */
  aspectRatio?: number;
  /** The cells wanted, if more than one for each point. */
  targetCellCount?: number;
  minRows?: number;
  minCols?: number;
}

/** A grid with room for `count` points, in about the proportions of `bounds`. */
export function calculateAutoDimensions(
  count: number,
  { width, height }: { width: number; height: number },
  { aspectRatio, targetCellCount = count, minRows = 1, minCols = 1 }: DimensionOptions = {},
): Dimensions {
  wholeNumber("count", count, 1);
  const cells = Math.max(count, Math.ceil(numberIn("targetCellCount", targetCellCount, 0)));
  const wide =
    aspectRatio === undefined
      ? numberIn("width", width, 0) / numberIn("height", height, 0)
      : 1 / numberIn("aspectRatio", aspectRatio, 0);
  const ideal = Math.round(Math.sqrt(cells * (Number.isNaN(wide) ? 1 : wide)));
  const cols = Math.max(clamp(ideal, 1, cells), wholeNumber("minCols", minCols, 1));
  return { rows: Math.max(Math.ceil(cells / cols), wholeNumber("minRows", minRows, 1)), cols };
}

/** The dimensions that were given, and whatever else it takes to have `cells` cells. */
export function completeDimensions(
  { rows, cols }: Partial<Dimensions>,
  cells: number,
  bounds: { width: number; height: number },
): Dimensions {
  if (rows != null) return { rows, cols: cols ?? Math.ceil(cells / wholeNumber("rows", rows, 1)) };
  if (cols != null) return { rows: Math.ceil(cells / wholeNumber("cols", cols, 1)), cols };
  return calculateAutoDimensions(cells, bounds);
}
