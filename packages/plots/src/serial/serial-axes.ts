import { Display, displayStates, itemStates } from "../display/display.js";
import type { Drag, Item, Pointer } from "../display/input.js";
import {
  circle,
  fitted,
  label,
  polyline,
  polylines,
  rectangle,
  type Stage,
} from "../drawing/stage.js";
import * as kinds from "../state/kinds.js";
import type { Draft, SetOptions } from "../state/stateful.js";
import { remember, rowsOf } from "../state/vectors.js";
import { defaults } from "../style/defaults.js";
import { crosses, nearestOn, type Box, type Size, type XY } from "../view/geometry.js";
import { curvesOf, curveStates, deriveSequence } from "./curves.js";

export const serialAxesStates = {
  ...displayStates,
  ...itemStates,
  ...curveStates,
  axesLabels: kinds.textList([], "A label for each of `sequence`; by default the columns' names"),
  showAxes: kinds.flag(true, "Whether the axes are drawn"),
  showAxesLabels: kinds.flag(true, "Whether the axes are named"),
  linewidth: kinds.numbers(() => defaults.linewidth, "Pixels", "size"),
};

export type SerialAxesOptions = kinds.Inputs<typeof serialAxesStates> & Pick<SetOptions, "sync">;

interface Layout {
  readonly box: Box;
  readonly radial: boolean;
  /** The place on the screen some way round or across (0 to 1), and some way along that axis. */
  readonly place: (turn: number, share: number) => XY;
  readonly curve: (row: number) => XY[];
}

/** Beyond this many rows, neighbours of one colour are drawn as one path. */
const BATCH = 500;

export class SerialAxes extends Display {
  override readonly schema = serialAxesStates;
  declare readonly values: kinds.Values<typeof serialAxesStates>;
  override readonly coordinates = ["data"];
  protected readonly noun = "Serial axes plot";
  readonly #curves = remember(curvesOf);
  #line: readonly XY[] | undefined;

  /** How far along each axis (or each step of its Andrews curve) a row lies, from 0 to 1. */
  scaled(point: number): number[] {
    const [row] = this.rows([point]);
    return this.#columns().map((column) => column[row]);
  }

  /** Selects the curves that cross a line between two places, in pixels. */
  cut(from: XY, to: XY, { add = false } = {}): void {
    this.#cut(from, to, add ? this.values.selected : undefined);
  }

  itemAt(at: XY, slack = 1): Item | undefined {
    const { active, selected, linewidth } = this.values;
    const layout = this.#layout(this.extent);
    const near = (row: number) =>
      this.#anySegment(
        layout,
        row,
        (a, b) => nearestOn(a, b, at).distance <= linewidth[row] / 2 + slack + 1,
      );
    const row = rowsOf(selected).findLast(near) ?? rowsOf(active).findLast(near);
    return row === undefined ? undefined : this.pointItem(row, "curve");
  }

  /** @internal */
  press(pointer: Pointer): Drag | undefined {
    if (pointer.panning) return undefined;
    const base = pointer.shift ? this.values.selected.slice() : undefined;
    const show = (line?: XY[]) => ((this.#line = line), this.touch("tools"));
    return {
      click: ({ at, slack }) => {
        const item = this.itemAt(at, slack);
        this.clickOn(item ? [item.index] : [], pointer);
      },
      move: ({ at }) => (this.#cut(pointer.at, at, base), show([pointer.at, at])),
      end: () => show(),
    };
  }

  /** @internal */
  paintTools(stage: Stage): void {
    if (this.#line)
      stage.shape(polyline(this.#line), { stroke: this.values.foreground, lineWidth: 2 });
  }

  protected paintPlot(stage: Stage, size: Size): void {
    const layout = this.#layout(size);
    const { box, radial, place } = layout;
    const { showGuides, guidesBackground, guidelines, showAxes, foreground, andrews } = this.values;
    const names = andrews
      ? ["−π", "−π/2", "0", "π/2", "π"].slice(0, radial ? 4 : 5)
      : this.#names();
    const turns = names.map((_, i) => this.#turn(i, names.length, radial));
    if (showGuides) {
      const radius = place(0, 1)[0] - place(0, 0)[0];
      const level = (share: number) =>
        radial ? circle(place(0, 0), share * radius) : polyline([place(0, share), place(1, share)]);
      if (guidesBackground)
        stage.shape(radial ? level(1) : rectangle(box), { fill: guidesBackground });
      for (const share of guidelines ? [0.25, 0.5, 0.75] : [])
        stage.shape(level(share), { stroke: guidelines });
    }
    stage.clipped({ left: 0, top: 0, right: size.width, bottom: size.height }, () =>
      this.#paintCurves(stage, layout),
    );
    const axes = turns.map((turn) => [place(turn, 0), place(turn, 1)]);
    if (showAxes) stage.shape(polylines(axes), { stroke: foreground, strokeOpacity: 0.7 });
    if (!this.values.showAxesLabels || !this.values.showLabels) return;
    const style = this.textStyle();
    axes.forEach(([[x0, y0], [x1, y1]], i) => {
      const [cos, sin] = [Math.cos(2 * Math.PI * turns[i]), Math.sin(2 * Math.PI * turns[i])];
      const align = !radial || Math.abs(cos) < 0.2 ? "middle" : cos > 0 ? "start" : "end";
      const at: XY = radial ? [x1 + 6 * cos, y1 - 11 * sin] : [x0, y0 + 14];
      const across = (box.right - box.left) / Math.max(names.length - 1, 1);
      const room = radial
        ? { start: size.width - at[0], end: at[0], middle: size.width / 2 }[align]
        : across;
      label(stage, fitted(names[i], style.size, room), at, { ...style, align });
    });
  }

  protected override derive(draft: Draft): void {
    super.derive(draft);
    deriveSequence(draft, this.after(draft));
    const { data, selected, sequence, axesLabels } = this.after(draft);
    kinds.checkLength("data", data.length, selected.length);
    if (!("axesLabels" in draft.given)) {
      if ("sequence" in draft.next) draft.next.axesLabels = [];
    } else if (axesLabels.length > 0)
      kinds.checkLength("axesLabels", axesLabels.length, sequence.length);
  }

  #names(): string[] {
    return this.values.axesLabels.length > 0 ? this.values.axesLabels : this.values.sequence;
  }

  #columns(): readonly Float64Array[] {
    const { data, sequence, scaling, andrews, andrewsSeriesLength } = this.values;
    return this.#curves(data, sequence, scaling, andrews && andrewsSeriesLength);
  }

  #turn(index: number, count: number, round: boolean): number {
    return round ? index / count : count > 1 ? index / (count - 1) : 0.5;
  }

  #layout({ width, height }: Size): Layout {
    const { axesLayout, showAxesLabels, showLabels, andrews } = this.values;
    const [radial, named] = [axesLayout === "radial", showAxesLabels && showLabels];
    const side = Math.min(named ? (radial ? 70 : 40) : 10, width / 6);
    const end = Math.min(named ? 28 : 10, height / 6);
    const top = Math.min(this.titleRoom({ width, height }) + (radial ? end : 12), height / 3);
    const box = { left: side, right: width - side, top, bottom: height - end };
    const [wide, tall] = [box.right - box.left, box.bottom - box.top];
    const place = (turn: number, share: number): XY => {
      if (!radial) return [box.left + turn * wide, box.bottom - share * tall];
      const [reach, angle] = [(share * Math.min(wide, tall)) / 2, 2 * Math.PI * turn];
      return [width / 2 + reach * Math.cos(angle), top + tall / 2 - reach * Math.sin(angle)];
    };
    const columns = this.#columns();
    const turns = columns.map((_, i) => this.#turn(i, columns.length, radial && !andrews));
    const curve = (row: number) => {
      const points = columns.map((column, i) => place(turns[i], column[row]));
      // With one axis there is no line to draw, so each row is a tick across it.
      return points.length === 1
        ? [-4, 4].map((by): XY => [points[0][0] + by, points[0][1] + +radial * by])
        : points;
    };
    return { box, radial, place, curve };
  }

  #anySegment({ curve, radial }: Layout, row: number, test: (a: XY, b: XY) => boolean): boolean {
    const points = curve(row);
    return points.some((point, i) => (i > 0 || radial) && test(points.at(i - 1)!, point));
  }

  #cut(from: XY, to: XY, base: Uint8Array | undefined): void {
    const layout = this.#layout(this.extent);
    const hit = (row: number) => this.#anySegment(layout, row, (a, b) => crosses(a, b, from, to));
    this.apply({ selected: this.values.active.map((on, row) => on && (base?.[row] || +hit(row))) });
  }

  #paintCurves(stage: Stage, { curve, radial, box }: Layout): void {
    const { active, selected, color, linewidth, theme, showArea } = this.values;
    const rows = [...rowsOf(active).filter((row) => !selected[row]), ...rowsOf(selected)];
    const colourOf = (row: number) => (selected[row] ? theme.selection : color.at(row));
    const outline = (row: number): XY[] => {
      const points = curve(row);
      if (radial || !showArea || points.length === 0) return points;
      return [[points[0][0], box.bottom], ...points, [points.at(-1)![0], box.bottom]];
    };
    const longest = rows.length > BATCH && !showArea ? 32 : 1;
    for (let start = 0, end = 1; start < rows.length; start = end++) {
      const [colour, lineWidth] = [colourOf(rows[start]), linewidth[rows[start]]];
      const alike = (row?: number) =>
        row !== undefined && colourOf(row) === colour && linewidth[row] === lineWidth;
      while (end - start < longest && alike(rows[end])) end++;
      const paint = {
        stroke: colour,
        lineWidth,
        ...(showArea && { fill: colour, fillOpacity: 0.6 }),
      };
      if (colour)
        stage.shape(polylines(rows.slice(start, end).map(outline), radial || showArea), paint);
    }
  }
}

/** @example serialAxes({ data: { area, cost, age }, axesLayout: "parallel" }).mount(element) */
export const serialAxes = (states: SerialAxesOptions = {}): SerialAxes =>
  new SerialAxes().create(states);
