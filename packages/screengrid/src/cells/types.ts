import type { Domain } from "@ism/glyphmap";
import type { Anchor } from "../placement/types.js";
import type { Skipped } from "../points/point-set.js";
import type { ScreenPoint } from "../view/map.js";
import type { FieldSummary } from "./summary.js";

// Throughout, D is the type of a record and V that of a cell's value.

/** One point in a cell. */
export interface CellMember<D> {
  readonly data: D;
  readonly weight: number;
  readonly projectedX: number;
  readonly projectedY: number;
}

/** Where a cell is on the screen, in CSS pixels. */
export interface CellPlace {
  readonly col: number;
  readonly row: number;
  /** The top left corner of its box; for an anchor, the anchor itself. */
  readonly x: number;
  readonly y: number;
  readonly center: ScreenPoint;
  readonly cellSize: number;
  readonly hexCoords?: { readonly q: number; readonly r: number };
  // Only with `renderMode: "feature-anchors"`.
  readonly mode?: "feature-anchors";
  readonly anchor?: Anchor;
  readonly featureId?: Anchor["featureId"];
  readonly props?: Anchor["props"];
  readonly weight?: number;
}

/** A cell that holds points. `cellData` and the summaries are worked out when they are read. */
export interface Cell<D = unknown, V = number> extends CellPlace {
  readonly index: number;
  readonly value: V;
  readonly normalizedValue: number;
  readonly count: number;
  /** One figure for each of the layer's `measures`. */
  readonly measureValues: number[];
  readonly customData: unknown;
  readonly cellData: CellMember<D>[];
  readonly records: { readonly count: number; readonly rawRefs: D[] };
  readonly measures: {
    readonly count: number;
    readonly weight: number;
    readonly fields: Record<string, FieldSummary>;
  };
  readonly reliability: { readonly sampleSizeClass: "low" | "medium" | "high" };
}

/** Over the cells that hold a point, even if their value is zero or less. */
export interface GridStats {
  readonly cols: number;
  readonly rows: number;
  readonly totalCells: number;
  readonly cellsWithData: number;
  readonly maxValue: number;
  readonly minValue: number;
  readonly avgValue: number;
  readonly totalValue: number;
  readonly skipped: Skipped;
}

/** The plain part of a result. Square cells are at `row * cols + col`. */
export interface GridData<D = unknown, V = number> {
  /** Each cell's value; 0 for an empty one. */
  readonly grid: V[];
  readonly cellData: CellMember<D>[][];
  readonly customData?: unknown[];
  readonly cols: number;
  readonly rows: number;
  readonly width: number;
  readonly height: number;
  readonly cellSizePixels: number;
}

/** One frame's cells. Hexagons and anchors are listed only where they hold a point. */
export interface GridResult<D = unknown, V = number> extends GridData<D, V> {
  readonly type: "grid" | "hex" | "anchors";
  readonly hexCoords?: { readonly q: number; readonly r: number }[];
  readonly hexSize?: number;
  readonly hexRadius?: number;
  readonly customData: unknown[];
  readonly counts: Int32Array;
  /** What colours and statistics use: the value, or for an object its `value`, else its count. */
  readonly numbers: Float64Array;
  /** The indices of the cells that hold a point. */
  readonly filled: readonly number[];
  readonly cells: (Cell<D, V> | null)[];
  readonly populatedCells: Cell<D, V>[];
  readonly stats: GridStats;
  /** From the least to the greatest of all cells' measures, and zero. */
  readonly measureDomain: Domain;
  cell(index: number): Cell<D, V> | null;
  cellAt(point: ScreenPoint): Cell<D, V> | null;
  /** A cell's corners on the screen. */
  outline(index: number): ScreenPoint[];
}
