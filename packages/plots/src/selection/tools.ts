import type { Drag, Modifiers, Pointer } from "../display/input.js";
import { polyline, rectangle, type Stage } from "../drawing/stage.js";
import type { Member, SelectionLogic } from "../linking/member.js";
import { announce, transact } from "../state/dispatch.js";
import { same } from "../state/vectors.js";
import type { PlotTheme } from "../style/defaults.js";
import { boxAround, boxBetween, holds, type Box, type XY } from "../view/geometry.js";
import type { Finder } from "./finder.js";
import { Selecting } from "./selecting.js";

export interface Selectable extends Member {
  readonly values: Member["values"] & {
    selectBy: "sweeping" | "brushing" | "lasso";
    selectionLogic: SelectionLogic;
    theme: PlotTheme;
  };
  boxFinder(): Finder<Box>;
  lassoFinder(): Finder<readonly XY[]>;
  viewport(): { readonly box: Box };
}

const BRUSH = 50;
const HANDLE = 4;
const MOVES_POINTS = /^((pan|zoom|delta)[XY]|extent|swapAxes|selectionLogic)$/;

/** The sweep, lasso and brush of one display. */
export class SelectionTools {
  #outline: readonly XY[] | undefined;
  /** The brush, and the plot area that it was put in. */
  #brush: { readonly box: Box; readonly area: Box } | undefined;
  #brushing: Selecting<Box> | undefined;

  constructor(private readonly display: Selectable) {
    display.watchers.add((changed) => {
      if (!this.#brushing || display.destroyed) return;
      if (display.values.selectBy !== "brushing") {
        const brushing = this.#brushing;
        this.#brushing = undefined;
        announce(() => transact(() => brushing.cancel()));
      } else if (changed.some((name) => MOVES_POINTS.test(name))) {
        announce(() => this.#brushing?.overruled === false && this.brushTo(this.brush));
      }
    });
  }

  /** It keeps its place in the plot area, so that a smaller display cannot leave it out of reach. */
  get brush(): Box {
    const now = this.display.viewport().box;
    const [left, top] = [now.left + 8, now.top + 8];
    if (!this.#brush) return boxBetween([left, top], [left + BRUSH, top + BRUSH]);
    const { box, area } = this.#brush;
    if (same(area, now)) return box;
    const moved = (x: number, y: number): XY => [
      now.left + ((x - area.left) * (now.right - now.left)) / (area.right - area.left),
      now.top + ((y - area.top) * (now.bottom - now.top)) / (area.bottom - area.top),
    ];
    return boxBetween(moved(box.left, box.top), moved(box.right, box.bottom));
  }

  brushTo(box: Box, keep = false): void {
    const { display } = this;
    this.#brush = { box, area: display.viewport().box };
    this.#brushing ??= new Selecting(display, () => display.boxFinder());
    this.#brushing.move(box, display.values.selectionLogic, keep);
    display.touch("tools");
  }

  /** Moves the brush by some pixels. */
  nudge([dx, dy]: XY, { shift }: Modifiers): void {
    const { left, top, right, bottom } = this.brush;
    this.brushTo(boxBetween([left + dx, top + dy], [right + dx, bottom + dy]), shift);
  }

  /** One whole sweep or lasso. */
  once<Region>(finder: () => Finder<Region>, region: Region, add: boolean): void {
    transact(() => {
      const selecting = this.#begin(finder, add);
      selecting.move(region, this.display.values.selectionLogic);
      selecting.end();
    });
  }

  press(pointer: Pointer, click: Drag["click"]): Drag {
    const { display } = this;
    const start = pointer.at;
    if (display.values.selectBy === "brushing") return this.#pressBrush(pointer);
    if (display.values.selectBy === "sweeping") {
      return this.#drag(
        pointer,
        click,
        () => display.boxFinder(),
        ([x, y]) => {
          this.#outline = [start, [x, start[1]], [x, y], [start[0], y]];
          return boxBetween(start, [x, y]);
        },
      );
    }
    return this.#drag(
      pointer,
      click,
      () => display.lassoFinder(),
      (at) => {
        return (this.#outline = [...(this.#outline ?? [start]), at]);
      },
    );
  }

  paint(stage: Stage): void {
    const { theme, selectBy } = this.display.values;
    const paint = { fill: theme.brush, fillOpacity: 0.12, stroke: theme.brush, evenOdd: true };
    if (this.#outline) stage.shape(polyline(this.#outline, true), paint);
    if (selectBy !== "brushing") return;
    const { right, bottom } = this.brush;
    stage.shape(rectangle(this.brush), paint);
    stage.shape(rectangle(boxAround([right, bottom], HANDLE)), { fill: theme.handle });
  }

  #begin<Region>(finder: () => Finder<Region>, add: boolean | undefined): Selecting<Region> {
    if (!add) this.display.selectNone();
    return new Selecting(this.display, finder);
  }

  #drag<Region>(
    { shift }: Pointer,
    click: Drag["click"],
    finder: () => Finder<Region>,
    regionTo: (at: XY) => Region,
  ): Drag {
    let selecting: Selecting<Region> | undefined;
    return {
      click,
      move: ({ at }) => {
        selecting ??= this.#begin(finder, shift);
        selecting.move(regionTo(at), this.display.values.selectionLogic);
        this.display.touch("tools");
      },
      end: () => {
        selecting?.end();
        this.#outline = undefined;
        this.display.touch("tools");
      },
    };
  }

  #pressBrush(pointer: Pointer): Drag {
    const { left, top, right, bottom } = this.brush;
    const resizing = holds(boxAround([right, bottom], HANDLE + (pointer.slack ?? 1)), pointer.at);
    const move = ({ at: [x, y], shift }: Pointer) =>
      this.brushTo(
        resizing
          ? boxBetween([left, top], [Math.max(x, left + 2), Math.max(y, top + 2)])
          : boxBetween([x - (right - left), y - (bottom - top)], [x, y]),
        shift,
      );
    if (!resizing) move(pointer);
    return { move };
  }
}
