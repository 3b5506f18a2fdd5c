import { InputError, unknownName } from "@ism/core";
import { shapeNames } from "@ism/glyphmap";
import { Cartesian, cartesianStates } from "../display/cartesian.js";
import { itemStates } from "../display/display.js";
import type { Drag, Item, Pointer } from "../display/input.js";
import type { Stage } from "../drawing/stage.js";
import { GlyphSets } from "../glyphs/sets.js";
import { isShape } from "../glyphs/shapes.js";
import { linkedStates } from "../linking/member.js";
import { finderOf, type Finder } from "../selection/finder.js";
import { transact } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import type { Draft, SetOptions, Which } from "../state/stateful.js";
import { extent, isList, overwrite, remember, type Coded, type Vector } from "../state/vectors.js";
import { defaults } from "../style/defaults.js";
import { boxAround, boxOf, encloses, holds, overlap, union } from "../view/geometry.js";
import type { Bounds, Box, XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import { align, arrangeInGrid, distribute, jitter, MOVES } from "./moves.js";
import type { JitterOptions, Move } from "./moves.js";
import { PointGrid } from "./point-grid.js";
import { PointPainter, type Points } from "./points.js";

export const scatterStates = {
  ...cartesianStates,
  ...itemStates,
  linkedStates: linkedStates("size"),
  x: kinds.numbers(0, "Each point's x"),
  y: kinds.numbers(0, "Each point's y"),
  xTemp: kinds.numberList("Where moved points are drawn in place of x; empty if none has moved"),
  yTemp: kinds.numberList("The same for y"),
  size: kinds.numbers(() => defaults.size, "A shape covers 12 × size square pixels", "size"),
  glyph: kinds.texts(() => defaults.glyph, "One of the twelve shapes, or the id of a glyph set"),
};

export type ScatterOptions = kinds.Inputs<typeof scatterStates> & Pick<SetOptions, "sync">;

const MOVE_KEYS: Record<string, Move> = {
  h: "halign",
  v: "valign",
  H: "hdist",
  V: "vdist",
  g: "grid",
  j: "jitter",
  x: "reset",
};

export class Scatter extends Cartesian {
  override readonly schema = scatterStates;
  declare readonly values: kinds.Values<typeof scatterStates>;
  override readonly coordinates: readonly string[] = ["x", "y"];
  readonly glyphs: GlyphSets = new GlyphSets(this);
  protected readonly noun: string = "Scatterplot";
  readonly #painter = new PointPainter(this.glyphs);
  readonly #grid = remember(
    (...of: ConstructorParameters<typeof PointGrid>) => new PointGrid(...of),
  );
  #jitters = 0;

  /** Where the points are drawn, in data units, after any move or rotation. */
  positions(): { x: Float64Array; y: Float64Array } {
    const { x, y } = this.drawn();
    return { x: x.slice(), y: y.slice() };
  }

  bounds(of: "plot" | "selected" | "active" = "plot"): Bounds | undefined {
    const [{ x, y }, mask] = [this.drawn(), of === "plot" ? undefined : this.values[of]];
    return union([{ x: extent(x, mask), y: extent(y, mask) }]);
  }

  /** Rearranges points, by default the selection, in screen directions. `x` and `y` are not changed. */
  move(
    how: Move,
    { which = "selected", ...options }: JitterOptions & { which?: Which } = {},
  ): void {
    kinds.checkChoice("move", how, MOVES);
    kinds.checkOptions(options, ["factor", "amount", "seed"]);
    transact(() => {
      const [rows, view, now] = [this.rows(which), this.viewport(), this.drawn()];
      if (rows.length === 0) return;
      const from = how === "reset" ? this.home() : now;
      const [x, y] = [from.x, from.y].map((all) => Float64Array.from(rows, (row) => all[row]));
      const [across, up] = view.turn(x, y);
      if (how === "halign") align(up);
      else if (how === "valign") align(across);
      else if (how === "hdist") distribute(across, view.across.span);
      else if (how === "vdist") distribute(up, view.up.span);
      else if (how === "grid") arrangeInGrid(across, up, [view.across.span, view.up.span]);
      else if (how === "jitter")
        jitter([x, y], { ...options, seed: options.seed ?? ++this.#jitters });
      const [xTemp, yTemp] = [
        overwrite(now.x, rows, x),
        overwrite(now.y, rows, y),
      ] as Float64Array[];
      const home = this.home();
      const back = xTemp.every((value, row) => value === home.x[row] && yTemp[row] === home.y[row]);
      this.apply(back ? { xTemp: [], yTemp: [] } : { xTemp, yTemp });
    });
  }

  /** @internal */
  drawn(): { x: Float64Array; y: Float64Array } {
    const [{ xTemp, yTemp }, { x, y }] = [this.values, this.home()];
    return { x: xTemp.length > 0 ? xTemp : x, y: yTemp.length > 0 ? yTemp : y };
  }

  /** @internal */
  boxFinder(): Finder<Box> {
    const points = this.#points();
    const find = this.#grid(points.across, points.up, points.active).finder();
    return (box) => {
      const view = this.viewport();
      return find({ box: overlap(box, view.box), view, reach: this.#painter.reach(points, view) });
    };
  }

  /** @internal */
  lassoFinder(): Finder<readonly XY[]> {
    const { across, up } = this.#points();
    return finderOf(this.n, (ring: readonly XY[]) => {
      const view = this.viewport();
      return this.boxFinder()(boxOf(ring)).entered.filter((row) => {
        const [x, y] = [view.across.pixel(across[row]), view.up.pixel(up[row])];
        return encloses(ring, x, y) && holds(view.box, [x, y]);
      });
    });
  }

  /** @internal */
  paintModel(stage: Stage, view: Viewport): void {
    this.#painter.paint(stage, this.#points(), view, view.miniature ? 0.4 : 1);
  }

  /** @internal */
  modelItemAt(at: XY, slack: number): Item | undefined {
    const [row] = this.rowsAt(at, slack);
    return row === undefined ? undefined : this.pointItem(row, "point");
  }

  /** @internal */
  override press(pointer: Pointer): Drag | undefined {
    if (!pointer.ctrl || pointer.panning) return super.press(pointer);
    const rows = pointer.shift
      ? this.rows("selected")
      : this.rowsAt(pointer.at, pointer.slack ?? 1);
    if (rows.length === 0) return undefined;
    const [start, from] = [this.toData(...pointer.at), this.drawn()];
    return {
      move: ({ at }) => {
        const [[x, y], xTemp, yTemp] = [this.toData(...at), from.x.slice(), from.y.slice()];
        for (const row of rows) {
          xTemp[row] += x - start[0];
          yTemp[row] += y - start[1];
        }
        this.apply({ xTemp, yTemp });
      },
    };
  }

  /** Where the points are when they have not been moved. */
  protected home(): { x: Float64Array; y: Float64Array } {
    return this.values;
  }

  /** The point that is drawn on top at a place, or failing that near it. */
  protected rowsAt(at: XY, slack: number): number[] {
    const { selected } = this.values;
    const above = (a: number, b: number) => ((selected[a] - selected[b] || a - b) > 0 ? a : b);
    for (const reach of [0, slack]) {
      const { entered } = this.boxFinder()(boxAround(at, reach));
      if (entered.length > 0) return [entered.reduce(above)];
    }
    return [];
  }

  protected override commands(): Record<string, () => void> {
    const moves = Object.entries(MOVE_KEYS).map(
      ([key, how]) => [key, () => this.move(how)] as const,
    );
    return { ...super.commands(), ...Object.fromEntries(moves) };
  }

  protected override measure(draft: Draft): void {
    const { given, creating } = draft;
    // A lone series is drawn against its row numbers.
    if (creating && this.coordinates.length === 2 && isList(given.x) && !("y" in given)) {
      [given.x, given.y] = [Array.from(given.x, (_, row) => row), given.x];
    }
    super.measure(draft);
  }

  protected override derive(draft: Draft): void {
    super.derive(draft);
    const { given, next, creating, resets, effects, which } = draft;
    const will = this.after(draft);
    const fresh = creating || resets.has("n");
    for (const name of ["xTemp", "yTemp"] as const) {
      if (name in given && will[name].length > 0) {
        kinds.numbers(0, "").parse(will[name], name, will.x.length);
      } else if (this.coordinates.some((axis) => axis in next)) next[name] = new Float64Array();
    }
    const sets = fresh ? [] : this.glyphs.ids();
    const unknown = will.glyph.levels.find((name) => !isShape(name) && !sets.includes(name));
    if (unknown !== undefined)
      throw new InputError(unknownName("glyph", unknown, [...shapeNames, ...sets]));
    if (fresh) effects.push(() => this.#deleteGlyphSets());
    if (which === undefined) this.fitView(draft);
  }

  protected fitView(draft: Draft): void {
    const will = this.after(draft);
    if ("x" in draft.next) this.fit(draft, "X", extent(will.x));
    if ("y" in draft.next) this.fit(draft, "Y", extent(will.y));
  }

  /** Another display's glyph sets mean nothing here. */
  protected override adopt(name: string, value: Vector): Vector {
    if (name !== "glyph" || (value as Coded).levels.every(isShape)) return value;
    return (value as Coded).tidied((glyph) => (isShape(glyph) ? glyph : "circle"));
  }

  protected override release(): void {
    super.release();
    this.#deleteGlyphSets();
  }

  #deleteGlyphSets(): void {
    for (const id of this.glyphs.ids()) this.glyphs.delete(id);
  }

  #points(): Points {
    const { x, y } = this.drawn();
    const [across, up] = this.values.swapAxes ? [y, x] : [x, y];
    return { ...this.values, across, up };
  }
}

/** @example scatter({ x: area, y: cost, color: use, linkingGroup: "homes" }).mount(element) */
export const scatter = (states: ScatterOptions = {}): Scatter => new Scatter().create(states);
