import type { Cell, GridResult, GridStats } from "../cells/types.js";
import { GlyphRegistry } from "../drawing/glyphs.js";
import { GlyphUtilities } from "../drawing/glyph-utilities.js";
import { CellQueryEngine } from "../grid/query.js";
import type { ScreenBounds } from "../grid/query.js";
import { logDebug } from "../log.js";
import type { GridMap, MapEvent, ScreenPoint } from "../view/map.js";
import { View } from "../view/view.js";
import { CanvasManager } from "./canvas.js";
import { ConfigManager } from "./config.js";
import type { LayerConfig, LayerOptions } from "./config.js";
import { EventBinder, EventHandlers } from "./events.js";
import { Frame } from "./frame.js";
import { AggregationModeRegistry } from "./modes.js";
import { LayerPoints } from "./points.js";

/**
 * A MapLibre layer that gathers points into cells on every frame, and draws each as a colour or a
 * glyph. It inherits the `draw…Glyph` utilities as static methods.
 * @example map.addLayer(new ScreenGridLayerGL({ data, getWeight: (d) => d.kwh, glyph: "circle" }))
 */
export class ScreenGridLayerGL<D = unknown, V = number> extends GlyphUtilities {
  #config: LayerConfig<D, V>;
  #points: LayerPoints<D, V>;
  #map: GridMap | null = null;
  #frame: Frame<D, V> | null = null;
  #stale = true;
  #drawn: { view: View; hovered: number | undefined } | null = null;
  #pointer: ScreenPoint | null = null;
  #renderedThisFrame = false;
  #stopPlugins = () => {};
  readonly #canvas = new CanvasManager();
  readonly #events = new EventBinder();
  readonly #listeners = new Set<(result: GridResult<D, V> | null) => void>();

  constructor(options?: LayerOptions<D, V>) {
    super();
    this.#config = ConfigManager.create(options);
    this.#points = new LayerPoints(this.#config);
  }

  get id(): string {
    return this.#config.id;
  }

  get type(): "custom" {
    return "custom";
  }

  get renderingMode(): "2d" {
    return "2d";
  }

  get config(): LayerConfig<D, V> {
    return this.#config;
  }

  get map(): GridMap | null {
    return this.#map;
  }

  /** The last frame's cells. */
  get gridData(): GridResult<D, V> | null {
    return this.#frame?.result ?? null;
  }

  onAdd(map: GridMap, _gl?: unknown): void {
    this.#map = map;
    this.#canvas.init(map);
    this.#events.bind(map, {
      handleHover: (event) => this.#hover(event, event.point),
      handleClick: (event) => EventHandlers.handleClick(event, this, this.#config.onClick),
    });
    this.#events.bindEvent("mouseout", (event) => this.#hover(event, null));
    // The map does not call a hidden layer, whose canvas would otherwise stay as it was.
    this.#events.bindEvent("render", () => {
      if (!this.#renderedThisFrame) this.#blank();
      this.#renderedThisFrame = false;
    });
    this.#startPlugins();
  }

  /** Nothing is left for this phase: points are projected when they are set. */
  prerender(): void {}

  render(): void {
    const map = this.#map;
    const context = this.#canvas.getContext();
    if (!map || !context) return;
    this.#renderedThisFrame = true;
    if (!this.#config.enabled) return this.#blank();

    const view = new View(map);
    const resized = this.#canvas.resize();
    const moved = !(view.signature !== undefined && view.signature === this.#drawn?.view.signature);
    const gathers = this.#stale || !this.#frame || (moved && this.#frame.wantsUpdate(view));
    const frame = gathers ? this.#gather(view) : this.#frame!;
    const hovered = this.#hoveredIndex();
    if (!gathers && !moved && !resized && hovered === this.#drawn?.hovered) return;
    this.#drawn = { view, hovered };
    this.#canvas.clear();
    frame.draw(context, { ...this.#config, zoomLevel: view.zoom, hoveredIndex: hovered });
  }

  onRemove(): void {
    this.#blank();
    this.#stopPlugins();
    this.#events.unbind();
    this.#canvas.cleanup();
    this.#map = this.#pointer = null;
  }

  setData(data: LayerConfig<D, V>["data"]): void {
    this.setConfig({ data });
  }

  /** New weights, as a column or a function, without projecting the points again. */
  setWeights(getWeight: LayerConfig<D, V>["getWeight"]): void {
    this.setConfig({ getWeight });
  }

  /** Changes some options. If any is bad this throws, and nothing changes. */
  setConfig(updates: LayerOptions<D, V>): void {
    const before = this.#config;
    const config = ConfigManager.update(before, updates);
    this.#points = new LayerPoints(config, this.#points, updates);
    this.#config = config;
    this.#stale = true;
    const plugins = ["glyph", "glyphConfig", "aggregationMode"] as const;
    if (this.#map && plugins.some((key) => config[key] !== before[key])) this.#startPlugins();
    this.#map?.triggerRepaint();
  }

  getCellAt(point: ScreenPoint): Cell<D, V> | null {
    return this.#frame?.cellAt(point) ?? null;
  }

  getCellsInBounds(bounds: ScreenBounds): Cell<D, V>[] {
    return CellQueryEngine.getCellsInBounds(this.gridData, bounds);
  }

  /** `null` before the first frame. */
  getGridStats(): GridStats | null {
    return this.#frame?.stats() ?? null;
  }

  /** Calls `listener` with each new set of cells, or `null` when none show. Returns how to stop. */
  subscribe(listener: (result: GridResult<D, V> | null) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #gather(view: View): Frame<D, V> {
    this.#stale = false;
    const frame = (this.#frame = new Frame(this.#points.at(view), view, this.#config));
    if (this.#config.debugLogs) logDebug(`"${this.id}" gathered its cells.`, { ...frame.stats() });
    this.#config.onAggregate?.(frame.result);
    for (const listener of this.#listeners) listener(frame.result);
    return frame;
  }

  #blank(): void {
    if (!this.#frame) return;
    this.#canvas.clear();
    this.#frame = this.#drawn = null;
    for (const listener of this.#listeners) listener(null);
  }

  /** Only glyphs can show that they are hovered. */
  #hoveredIndex(): number | undefined {
    const { onDrawCell, glyph } = this.#config;
    return (onDrawCell || glyph) && this.#pointer
      ? this.getCellAt(this.#pointer)?.index
      : undefined;
  }

  #hover(event: MapEvent, pointer: ScreenPoint | null): void {
    this.#pointer = pointer;
    if (this.#hoveredIndex() !== this.#drawn?.hovered) this.#map?.triggerRepaint();
    this.#config.onHover?.({ cell: pointer && this.getCellAt(pointer), event });
  }

  #startPlugins(): void {
    this.#stopPlugins();
    const config = this.#config;
    const glyph = config.glyph === null ? undefined : GlyphRegistry.get(config.glyph);
    const started = [
      glyph?.init?.({ layer: this, config: config.glyphConfig }),
      AggregationModeRegistry.get(config.aggregationMode)?.init?.(
        this,
        config as LayerConfig<unknown, unknown>,
      ),
    ];
    this.#stopPlugins = () => {
      this.#stopPlugins = () => {};
      for (const each of started) each?.destroy?.();
      glyph?.destroy?.({ layer: this });
    };
  }
}
