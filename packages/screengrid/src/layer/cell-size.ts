export interface SizeOptions {
  readonly cellSizePixels: number;
  readonly zoomBasedSize?: boolean;
  readonly minCellSize?: number;
  readonly maxCellSize?: number;
}

/** The zoom at which cells have their stated size, with `zoomBasedSize`. */
const BASE_ZOOM = 11;

export function cellSizeAt(
  zoom: number,
  { cellSizePixels, zoomBasedSize, minCellSize = 0, maxCellSize = Infinity }: SizeOptions,
): number {
  if (!zoomBasedSize) return cellSizePixels;
  return Math.min(
    Math.max(Math.round(cellSizePixels / 2 ** (zoom - BASE_ZOOM)), minCellSize, 1),
    maxCellSize,
  );
}
