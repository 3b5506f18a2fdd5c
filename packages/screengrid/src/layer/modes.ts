import type { Cell, GridResult, GridStats } from "../cells/types.js";
import { Renderer } from "../drawing/renderer.js";
import type { RenderOptions } from "../drawing/renderer.js";
import { aggregate } from "../grid/aggregate.js";
import type { CellShape } from "../grid/lattice.js";
import { groundPlane, screenPlane } from "../grid/plane.js";
import { positionsOfRecords, withValues } from "../points/point-set.js";
import type { PointSet, PositionAccessor } from "../points/point-set.js";
import { Registry } from "../registry.js";
import type { GridMap, ScreenPoint } from "../view/map.js";
import { View } from "../view/view.js";
import { cellSizeAt } from "./cell-size.js";
import type { LayerConfig } from "./config.js";

/** A way to gather points and to draw them. Its result may be anything that it understands. */
export interface AggregationMode<D = unknown, Result = unknown> {
  aggregate(
    data: readonly D[],
    getPosition: PositionAccessor<D>,
    getWeight: (record: D, index: number) => unknown,
    map: GridMap,
    config: LayerConfig<D, unknown>,
  ): Result;
  render(
    result: Result,
    ctx: CanvasRenderingContext2D,
    config: RenderOptions<D, unknown>,
    map: GridMap,
  ): void;
  getCellAt(point: ScreenPoint, result: Result, map: GridMap): Partial<Cell<D, unknown>> | null;
  /** Called when a layer on a map takes up this mode. */
  init?(layer: unknown, config: LayerConfig<D, unknown>): { destroy?(): void } | void;
  getStats?(result: Result): Partial<GridStats>;
  /** Whether to aggregate again when the map moves, or zooms. Default true. */
  needsUpdateOnMove?(): boolean;
  needsUpdateOnZoom?(): boolean;
}

export function aggregateShape<D, V>(
  shape: CellShape,
  points: PointSet<D>,
  view: View,
  config: LayerConfig<D, V>,
): GridResult<D, V> {
  const { hexSize } = shape === "hex" ? (config.aggregationModeConfig ?? {}) : {};
  const size = cellSizeAt(view.zoom, {
    ...config,
    cellSizePixels: hexSize ?? config.cellSizePixels,
  });
  const makePlane = config.cellsFixedTo === "ground" ? groundPlane : screenPlane;
  return aggregate(points, makePlane(points, view, shape, size), view, config);
}

/** The built-in modes, for which a layer keeps its points projected from frame to frame. */
export const SHAPES = new Map<AggregationMode, CellShape>();

function builtIn(shape: CellShape): AggregationMode {
  const mode: AggregationMode<unknown, GridResult<unknown, unknown>> = {
    aggregate: (data, getPosition, getWeight, map, config) =>
      aggregateShape(
        shape,
        withValues(positionsOfRecords(data, getPosition), getWeight, config.measures),
        new View(map),
        config,
      ),
    render: (result, ctx, config) => Renderer.render(result, ctx, config),
    getCellAt: (point, result) => result.cellAt(point),
    getStats: (result) => result.stats,
  };
  SHAPES.set(mode, shape);
  return mode;
}

/** It also draws and queries anchors, whose results have the same form. */
export const SQUARES = builtIn("square");

export const AggregationModeRegistry = new Registry<AggregationMode>(
  "aggregation mode",
  { "screen-grid": SQUARES, "screen-hex": builtIn("hex") },
  ["aggregate", "render", "getCellAt"],
);
