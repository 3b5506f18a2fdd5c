import { lonOfMercatorX } from "@ism/geo";
import type { Cell, GridResult, GridStats } from "../cells/types.js";
import type { RenderOptions } from "../drawing/renderer.js";
import { anchorCells } from "../placement/anchor-cells.js";
import type { PointSet } from "../points/point-set.js";
import type { ScreenPoint } from "../view/map.js";
import type { View } from "../view/view.js";
import type { LayerConfig } from "./config.js";
import { aggregateShape, AggregationModeRegistry, SHAPES, SQUARES } from "./modes.js";
import type { AggregationMode } from "./modes.js";

function aggregateCustom<D, V>(
  mode: AggregationMode,
  points: PointSet<D>,
  view: View,
  config: LayerConfig<D, V>,
): unknown {
  const { data, source, getPosition, getWeight } = config;
  const settings = config as LayerConfig<unknown, unknown>;
  if (!source && Array.isArray(data) && typeof getWeight === "function") {
    return (mode as AggregationMode<D>).aggregate(
      data,
      getPosition,
      getWeight,
      view.map,
      config as LayerConfig<D, unknown>,
    );
  }
  // Columns and anchors are handed over as records too.
  const indices = new Map(Array.from(points.x, (_, i) => [points.record(i) as unknown, i]));
  const position = (record: unknown) => [
    lonOfMercatorX(points.x[indices.get(record)!]),
    points.lat[indices.get(record)!],
  ];
  return mode.aggregate(
    [...indices.keys()],
    position,
    (record) => points.weights[indices.get(record)!],
    view.map,
    settings,
  );
}

/** The cells of one view, with the mode that understands them. */
export class Frame<D, V> {
  readonly result: GridResult<D, V>;
  readonly #mode: AggregationMode;
  readonly #view: View;

  constructor(points: PointSet<D>, view: View, config: LayerConfig<D, V>) {
    this.#view = view;
    if (config.renderMode === "feature-anchors") {
      const size =
        config.anchorSizePixels ??
        Math.max(1, Math.round(config.cellSizePixels * config.glyphSize * 0.9));
      this.#mode = SQUARES;
      this.result = anchorCells(points, view, size, config);
      return;
    }
    this.#mode = AggregationModeRegistry.need(config.aggregationMode, "aggregationMode");
    const shape = SHAPES.get(this.#mode);
    this.result = shape
      ? aggregateShape(shape, points, view, config)
      : (aggregateCustom(this.#mode, points, view, config) as GridResult<D, V>);
  }

  /** Whether the mode wants its cells gathered again for a view that has changed. */
  wantsUpdate(view: View): boolean {
    return (
      (view.zoom === this.#view.zoom
        ? this.#mode.needsUpdateOnMove?.()
        : this.#mode.needsUpdateOnZoom?.()) ?? true
    );
  }

  draw(context: CanvasRenderingContext2D, options: RenderOptions<D, V>): void {
    this.#mode.render(
      this.result,
      context,
      options as RenderOptions<unknown, unknown>,
      this.#view.map,
    );
  }

  cellAt(point: ScreenPoint): Cell<D, V> | null {
    return (this.#mode.getCellAt(point, this.result, this.#view.map) as Cell<D, V> | null) ?? null;
  }

  stats(): GridStats | null {
    return (this.#mode.getStats?.(this.result) as GridStats | undefined) ?? null;
  }
}
