import type { Cell, GridData } from "../cells/types.js";
import type { ScreenPoint } from "../view/map.js";
import { asResult } from "./aggregator.js";

export interface ScreenBounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

type Data<D, V> = GridData<D, V> | null | undefined;

/** Finds cells in a result. Only those that hold a point are ever found. */
export class CellQueryEngine<D = unknown, V = number> {
  aggregationResult: Data<D, V>;

  constructor(aggregationResult: Data<D, V> = null) {
    this.aggregationResult = aggregationResult;
  }

  static getCellAt<D, V>(data: Data<D, V>, point: ScreenPoint): Cell<D, V> | null {
    return data ? asResult(data).cellAt(point) : null;
  }

  /** The cells whose boxes meet `bounds`. */
  static getCellsInBounds<D, V>(
    data: Data<D, V>,
    { minX, minY, maxX, maxY }: ScreenBounds,
  ): Cell<D, V>[] {
    return (data ? asResult(data).populatedCells : []).filter(
      ({ x, y, cellSize }) => x <= maxX && x + cellSize > minX && y <= maxY && y + cellSize > minY,
    );
  }

  /** The cells whose value is `threshold` or more. */
  static getCellsAboveThreshold<D, V>(data: Data<D, V>, threshold: number): Cell<D, V>[] {
    const result = data && asResult(data);
    return result?.populatedCells.filter(({ index }) => result.numbers[index] >= threshold) ?? [];
  }

  setAggregationResult(aggregationResult: Data<D, V>): void {
    this.aggregationResult = aggregationResult;
  }

  getCellAt(point: ScreenPoint): Cell<D, V> | null {
    return CellQueryEngine.getCellAt(this.aggregationResult, point);
  }

  getCellsInBounds(bounds: ScreenBounds): Cell<D, V>[] {
    return CellQueryEngine.getCellsInBounds(this.aggregationResult, bounds);
  }

  getCellsAboveThreshold(threshold: number): Cell<D, V>[] {
    return CellQueryEngine.getCellsAboveThreshold(this.aggregationResult, threshold);
  }
}
