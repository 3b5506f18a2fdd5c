import { clamp, InputError } from "@ism/core";
import { drawAxisLabels, drawGuides, drawScales, type Scale } from "../drawing/axes.js";
import { rectangle, type Stage } from "../drawing/stage.js";
import { Layers } from "../layers/tree.js";
import type { Finder } from "../selection/finder.js";
import { SelectionTools } from "../selection/tools.js";
import { transact } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import type { Draft, Loose } from "../state/stateful.js";
import { boxBetween, holds, union } from "../view/geometry.js";
import type { Bounds, Box, Size, XY } from "../view/geometry.js";
import { loggedTicksFor, ticksFor } from "../view/ticks.js";
import { padded, Viewport } from "../view/viewport.js";
import { Display, displayStates } from "./display.js";
import type { Drag, Item, Modifiers, Pointer } from "./input.js";

const margins = (about: string, ...initial: number[]) =>
  kinds.numberList(`${about}: pixels at the bottom, left, top and right`, initial, 4);

export const cartesianStates = {
  ...displayStates,
  xlabel: kinds.text("", "The name of x"),
  ylabel: kinds.text("", "The name of y"),
  showScales: kinds.flag(false, "Whether the axes have ticks and values"),
  xlogged: kinds.flag(false, "Whether x holds log10 of values, which its scale then shows"),
  ylogged: kinds.flag(false, "Whether y holds log10 of values, which its scale then shows"),
  swapAxes: kinds.flag(false, "Whether x runs up and y across"),
  panX: kinds.number(0, "The x at the start of its axis; at first, fitted to the data"),
  panY: kinds.number(0, "The y at the start of its axis; at first, fitted to the data"),
  zoomX: kinds.number(1, "The axis spans deltaX / zoomX", "positive"),
  zoomY: kinds.number(1, "The axis spans deltaY / zoomY", "positive"),
  deltaX: kinds.number(1, "At first, the range of x", "positive"),
  deltaY: kinds.number(1, "At first, the range of y", "positive"),
  selectBy: kinds.choice(["sweeping", "brushing", "lasso"], "What dragging does"),
  selectionLogic: kinds.choice(["select", "deselect", "invert"], "What happens to points it hits"),
  minimumMargins: margins("The least room round the plot", 20, 20, 20, 20),
  labelMargins: margins("Room for the labels that are set", 30, 30, 60, 0),
  scalesMargins: margins("Room for the scales", 30, 80, 0, 0),
};

/** Ranges in data units. An axis that is left out is covered from end to end. */
export type Area = Partial<Bounds>;

const WHEEL_FACTOR = 1.1;
const ARROWS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const arrowOf = (key: string): XY | undefined =>
  Object.hasOwn(ARROWS, key) ? ARROWS[key] : undefined;

/** A display with an x and a y axis, a view that pans and zooms, and layers. */
export abstract class Cartesian extends Display {
  override readonly schema = cartesianStates;
  declare readonly values: kinds.Values<typeof cartesianStates>;
  readonly layers: Layers = new Layers(this);
  readonly #tools: SelectionTools = new SelectionTools(this);

  /** The bounds of the display's own points or bars, or `undefined` if there are none. */
  abstract bounds(of?: "plot" | "selected" | "active"): Bounds | undefined;
  /** @internal */
  abstract boxFinder(): Finder<Box>;
  /** @internal */
  abstract lassoFinder(): Finder<readonly XY[]>;
  /** @internal */
  abstract paintModel(stage: Stage, view: Viewport): void;
  /** @internal */
  abstract modelItemAt(at: XY, slack: number): Item | undefined;
  /** The rows that a click at a place acts on. */
  protected abstract rowsAt(at: XY, slack: number): ArrayLike<number>;

  /** The ranges of x and y in view. */
  get shown(): Bounds {
    const { panX, panY, zoomX, zoomY, deltaX, deltaY } = this.values;
    return { x: [panX, panX + deltaX / zoomX], y: [panY, panY + deltaY / zoomY] };
  }

  /** Pixels for each unit of y, over pixels for each unit of x. Setting it changes `zoomY` once. */
  get aspect(): number {
    const { x, y } = this.viewport();
    return Math.abs(y.scale / x.scale);
  }

  set aspect(aspect: number) {
    kinds.checkNumber("aspect", aspect, "positive");
    this.apply({ zoomY: (this.values.zoomY * aspect) / this.aspect });
  }

  /** Where the brush is, in pixels. */
  get brushBox(): Box {
    return this.#tools.brush;
  }

  /** From data units to pixels from the display's top left corner. */
  toScreen(x: number, y: number): XY {
    return this.viewport().toScreen(x, y);
  }

  toData(left: number, top: number): XY {
    return this.viewport().toData([left, top]);
  }

  /** Fits the view, with a tenth to spare on each side, to some points, all layers, or one layer's id. */
  scaleTo(target: "plot" | "selected" | "active" | "world" | (string & {}) = "plot"): void {
    transact(() => {
      const own = target === "plot" || target === "selected" || target === "active";
      const layer = target === "world" ? "root" : target;
      const bounds = own ? this.bounds(target as "plot") : this.layers.bounds(layer);
      if (!bounds) return;
      const margin = target === "selected" ? 0.1 : this.spare;
      this.show({ x: padded(bounds.x, margin), y: padded(bounds.y, margin) });
    });
  }

  /** Shows exactly these ranges. */
  show({ x, y }: Area): void {
    const { deltaX, deltaY } = this.values;
    this.apply({
      ...(x && { panX: x[0], zoomX: deltaX / (x[1] - x[0]) }),
      ...(y && { panY: y[0], zoomY: deltaY / (y[1] - y[0]) }),
    });
  }

  /** Magnifies about a place in data units, by default the centre. */
  zoom(factor: number, { about, only }: { about?: XY; only?: "x" | "y" } = {}): void {
    kinds.checkNumber("factor", factor, "positive");
    const states: Loose = {};
    (["X", "Y"] as const).forEach((axis, i) => {
      if (only && only.toUpperCase() !== axis) return;
      const { [`pan${axis}` as const]: pan, [`zoom${axis}` as const]: zoom } = this.values;
      const span = this.values[`delta${axis}`] / zoom;
      // Past these limits, neighbouring pixels would have the same value.
      if (factor > 1 ? span / factor < Math.abs(pan) * 1e-11 || zoom > 1e15 : zoom < 1e-15) return;
      const centre = about?.[i] ?? pan + span / 2;
      states[`zoom${axis}`] = factor * zoom;
      states[`pan${axis}`] = centre - (centre - pan) / factor;
    });
    this.apply(states);
  }

  /** Sweeps an area as the pointer would. With `add`, the selection is not cleared first. */
  sweep(area: Area, { add = false } = {}): void {
    this.#tools.once(() => this.boxFinder(), this.#boxOf(area), add);
  }

  /** Selects within a ring of `[x, y]` in data units. */
  lasso(ring: readonly XY[], { add = false } = {}): void {
    const corners = ring.map(([x, y]) => this.toScreen(x, y));
    this.#tools.once(() => this.lassoFinder(), corners, add);
  }

  /** Turns to brushing and puts the brush over an area. With `keep`, its effect outlasts it. */
  brush(area: Area, { keep = false } = {}): void {
    const box = this.#boxOf(area);
    transact(() => {
      if (this.values.selectBy !== "brushing") this.apply({ selectBy: "brushing" });
      this.#tools.brushTo(box, keep);
    });
  }

  itemAt(at: XY, slack = 1): Item | undefined {
    const view = this.viewport();
    return holds(view.box, at) ? this.layers.itemAt(view, at, slack) : undefined;
  }

  /** @internal */
  viewport(size: Size = this.extent): Viewport {
    const [bottom, left, top, right] = this.#margins(size);
    const box = { left, top, right: size.width - right, bottom: size.height - bottom };
    return new Viewport(box, this.shown, this.values.swapAxes);
  }

  /** @internal Moves the picture by some pixels. */
  slide([right, down]: XY, { shift, ctrl }: Modifiers = {}): void {
    const view = this.viewport();
    const [across, up] = [shift && !ctrl ? 0 : right, ctrl && !shift ? 0 : down];
    const [dx, dy] = view.turn(across / view.across.scale, up / view.up.scale);
    this.apply({ panX: this.values.panX - dx, panY: this.values.panY - dy });
  }

  /** @internal */
  press(pointer: Pointer): Drag | undefined {
    if (pointer.panning) return this.dragBy(pointer, (step, now) => this.slide(step, now));
    if (!this.layers.isShown("model")) return undefined;
    return this.#tools.press(pointer, ({ at, slack = 1 }) => {
      const inside = holds(this.viewport().box, at);
      this.clickOn(inside ? this.rowsAt(at, slack) : [], pointer);
    });
  }

  /** @internal */
  override wheel(pointer: Pointer, notches: number): boolean {
    this.zoomByWheel(this.toData(...pointer.at), notches, pointer);
    return true;
  }

  /** @internal */
  zoomByWheel(about: XY | undefined, notches: number, { shift = false, ctrl = false }: Modifiers) {
    const [across, up] = this.viewport().turn("x" as const, "y" as "x" | "y");
    const only = shift === ctrl ? undefined : ctrl ? across : up;
    this.zoom(WHEEL_FACTOR ** notches, { about, only });
  }

  /** @internal */
  pinch(from: XY, to: XY, factor: number): void {
    transact(() => {
      this.zoom(factor, { about: this.toData(...from) });
      this.slide([to[0] - from[0], to[1] - from[1]]);
    });
  }

  /** @internal */
  override key(key: string, modifiers: Modifiers): boolean {
    const arrow = arrowOf(key);
    if (!arrow) return super.key(key, modifiers);
    if (this.values.selectBy === "brushing" && !modifiers.ctrl) {
      this.#tools.nudge([10 * arrow[0], 10 * arrow[1]], modifiers);
    } else this.slide([-20 * arrow[0], -20 * arrow[1]]);
    return true;
  }

  /** @internal */
  paintTools(stage: Stage): void {
    this.#tools.paint(stage);
  }

  /** @internal */
  paintLayers(stage: Stage, view: Viewport): void {
    this.layers.paint(stage, view);
  }

  /** The share of the data's range that is left free on each side. */
  protected readonly spare: number = 0.1;

  protected paintPlot(stage: Stage, size: Size): void {
    const { showGuides, showScales, showLabels, guidesBackground, guidelines, foreground } =
      this.values;
    const view = this.viewport(size);
    const { box } = view;
    const scales =
      showGuides || showScales ? view.turn(this.scale(view, "x"), this.scale(view, "y")) : [];
    stage.clipped(box, () => {
      if (showGuides && guidesBackground) stage.shape(rectangle(box), { fill: guidesBackground });
      if (showGuides && guidelines) drawGuides(stage, view, scales, guidelines);
      this.paintLayers(stage, view);
    });
    if (!showGuides && (showScales || showLabels)) {
      stage.shape(rectangle(box), { stroke: foreground, strokeOpacity: 0.35 });
    }
    const labels = showLabels ? view.turn(...this.axisLabels()) : ["", ""];
    const room = [size.height - box.bottom, box.left].map((all, i) => all - (labels[i] ? 30 : 8));
    if (showScales) drawScales(stage, view, scales, [room[0], room[1]], this.textStyle());
    drawAxisLabels(stage, view, size, labels, this.textStyle());
  }

  protected scale(view: Viewport, axis: "x" | "y"): Scale {
    const find = this.values[`${axis}logged`] ? loggedTicksFor : ticksFor;
    return { ticks: find(view.shown[axis], Math.abs(view[axis].scale * view[axis].span)) };
  }

  protected axisLabels(): [string, string] {
    return [this.values.xlabel, this.values.ylabel];
  }

  /** More room at the bottom, for labels that stand on end. */
  protected extraScaleRoom(): number {
    return 0;
  }

  protected override titleRoom(size: Size): number {
    return this.#margins(size)[2];
  }

  protected override hasTooltips(): boolean {
    return super.hasTooltips() || this.layers.hasTooltips();
  }

  protected override commands(): Record<string, () => void> {
    return {
      ...super.commands(),
      s: () => this.apply({ selectBy: "sweeping" }),
      b: () => this.apply({ selectBy: "brushing" }),
      l: () => this.apply({ selectBy: "lasso" }),
      "+": () => this.zoom(WHEEL_FACTOR),
      "=": () => this.zoom(WHEEL_FACTOR),
      "-": () => this.zoom(1 / WHEEL_FACTOR),
      0: () => this.scaleTo("plot"),
      f: () => this.scaleTo("selected"),
      w: () => this.scaleTo("world"),
    };
  }

  /** A drag that reports each step in pixels. */
  protected dragBy(start: Pointer, step: (by: XY, pointer: Pointer) => void): Drag {
    let [x, y] = start.at;
    return {
      move(pointer) {
        step([pointer.at[0] - x, pointer.at[1] - y], pointer);
        [x, y] = pointer.at;
      },
    };
  }

  /** Fits an axis to new data, except in what the caller has set. */
  protected fit({ given, next }: Draft, axis: "X" | "Y", range: readonly [number, number]): void {
    const [start, end] = padded(range, this.spare);
    if (!(end - start < Infinity)) {
      throw new InputError(`"${axis.toLowerCase()}" spans too wide a range to draw. Rescale it.`);
    }
    const delta =
      (given[`delta${axis}`] as number) ?? (range[1] > range[0] ? range[1] - range[0] : 1);
    const view = { pan: start, zoom: delta / (end - start), delta };
    for (const [part, value] of Object.entries(view)) {
      if (!(part + axis in given)) next[part + axis] = value;
    }
  }

  protected override release(): void {
    super.release();
    this.layers.release();
  }

  #margins({ width, height }: Size): number[] {
    const { showLabels, showScales, swapAxes, title } = this.values;
    const { minimumMargins, labelMargins, scalesMargins } = this.values;
    const names = this.axisLabels();
    const labelled = [...(swapAxes ? names.toReversed() : names), title, "right"];
    const wanted = labelled.map((words, side) => {
      const scales = showScales ? scalesMargins[side] + (side ? 0 : this.extraScaleRoom()) : 0;
      return Math.max(
        minimumMargins[side],
        scales + (showLabels && words ? labelMargins[side] : 0),
        0,
      );
    });
    // However small the display, the plot keeps two fifths of it.
    return wanted.map((margin, side) => {
      const share = (0.6 * (side % 2 ? width : height)) / (margin + wanted[(side + 2) % 4]);
      return margin * clamp(share, 0, 1);
    });
  }

  #boxOf(area: Area): Box {
    kinds.checkOptions(area, ["x", "y"]);
    const { x, y } = { ...this.shown, ...area };
    if (!union([{ x, y }]))
      throw new InputError("An area's x and y must each be [least, greatest].");
    return boxBetween(this.toScreen(x[0], y[0]), this.toScreen(x[1], y[1]));
  }
}
