import { InputError } from "@ism/core";
import { Cartesian, cartesianStates } from "../display/cartesian.js";
import type { Drag, Item, Pointer } from "../display/input.js";
import type { Scale } from "../drawing/axes.js";
import { circle, polyline, rectangle, type Stage } from "../drawing/stage.js";
import type { Finder } from "../selection/finder.js";
import { isCategorical, isMissing, sortedLevels } from "../state/columns.js";
import * as kinds from "../state/kinds.js";
import type { Draft, SetOptions } from "../state/stateful.js";
import { extent, isList, remember } from "../state/vectors.js";
import { boxAround, holds, meets, overlap, union } from "../view/geometry.js";
import type { Bounds, Box, XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import { blockBox, blockFinder, rowsIn, SELECTED, stack, type Block } from "./bars.js";
import { defaultBinwidth, MAX_BINS, Tally } from "./tally.js";

export const histogramStates = {
  ...cartesianStates,
  x: kinds.numbers(
    0,
    "The values, or categories, which become their places in `levels`",
  ) as kinds.Kind<kinds.Each<kinds.Label>, Float64Array, Float64Array>,
  levels: kinds.textList([], "The categories in the order of their bars; by default sorted"),
  origin: kinds.number(0, "Where some bin starts; by default the least x"),
  binwidth: kinds.number(1, "By default 3.49 × standard deviation ÷ ∛n", "positive"),
  yshows: kinds.choice(["frequency", "density"], "What the height of a bar means"),
  showStackedColors: kinds.flag(true, "Whether bars are split by the points' colours"),
  showOutlines: kinds.flag(true, "Whether bars have outlines"),
  showBinHandle: kinds.flag(false, "Whether handles for the origin and bin width are shown"),
  colorStackingOrder: kinds.textList(["selected"], 'Colours, and "selected", from the bottom up'),
  colorFill: kinds.colour("#d8bfd8", "Of bars whose colours are not stacked"),
  colorOutline: kinds.colour("#000000", "Of the outlines"),
};

export type HistogramOptions = kinds.Inputs<typeof histogramStates> & Pick<SetOptions, "sync">;

/** The active points with `x0` ≤ x < `x1`. */
export interface Bin {
  readonly x0: number;
  readonly x1: number;
  readonly count: number;
  readonly selected: number;
  readonly density: number;
}

type Held = kinds.Values<typeof histogramStates>;

const RESHAPES = ["x", "origin", "binwidth", "yshows"];

export class Histogram extends Cartesian {
  override readonly schema = histogramStates;
  declare readonly values: Held;
  override readonly coordinates = ["x"];
  protected readonly noun = "Histogram";
  readonly #count = remember((...of: ConstructorParameters<typeof Tally>) => new Tally(...of));
  #latest: Tally | undefined;

  /** Every bin from the least x to the greatest, empty ones too. */
  bins(): Bin[] {
    const tally = this.#tally();
    const selected = tally.byBin(tally.chosen(this.values.selected));
    return Array.from(tally.byBin(tally.totals), (count, bin) => ({
      x0: tally.edge(bin),
      x1: tally.edge(bin + 1),
      count,
      selected: selected[bin],
      density: count && count / (tally.binwidth * tally.activeCount),
    }));
  }

  /** The edges of the bins: one more than there are bins. */
  breaks(): number[] {
    const tally = this.#tally();
    return Array.from({ length: tally.bins && tally.bins + 1 }, (_, bin) => tally.edge(bin));
  }

  /** The index in `bins()` of a point's bin. */
  binOf(point: number): number {
    const [tally, [row]] = [this.#tally(), this.rows([point])];
    return Math.floor(tally.pieceOf[row] / tally.depth);
  }

  /** The active points in a bin: all, those that are selected, and all by colour. */
  pointsIn(bin: number): { all: number[]; selected: number[]; byColor: Record<string, number[]> } {
    const [tally, { selected, color }] = [this.#tally(), this.values];
    if (!(Number.isInteger(bin) && bin >= 0 && bin < tally.bins)) {
      kinds.refuse("bin", `an index below ${tally.bins}`, bin);
    }
    const all = Array.from(tally.rowsOf(bin * tally.depth, (bin + 1) * tally.depth).toSorted());
    const byColor: Record<string, number[]> = {};
    for (const row of all) (byColor[color.at(row)] ??= []).push(row);
    return { all, selected: all.filter((row) => selected[row]), byColor };
  }

  bounds(of: "plot" | "selected" | "active" = "plot"): Bounds | undefined {
    const tally = this.#tally();
    const blocks = this.#blocks().filter(({ colour }) => of !== "selected" || colour === SELECTED);
    const all = blocks.map(({ bin, high }): Bounds => ({
      x: [tally.edge(bin), tally.edge(bin + 1)],
      y: [0, high],
    }));
    if (of === "plot" && tally.bins > 0)
      all.push({ x: [tally.edge(0), tally.edge(tally.bins)], y: [0, 0] });
    return union(all);
  }

  /** @internal */
  boxFinder(): Finder<Box> {
    return this.#finder((region: Box, box) => !!overlap(region, box));
  }

  /** @internal */
  lassoFinder(): Finder<readonly XY[]> {
    return this.#finder(meets);
  }

  /** @internal */
  paintModel(stage: Stage, view: Viewport): void {
    const [tally, { theme, colorFill, colorOutline, showOutlines }] = [this.#tally(), this.values];
    const boxes = new Map<number, Box[]>();
    const tops = new Map<number, Block>();
    for (const block of this.#blocks()) {
      const box = blockBox(tally, block, view);
      tops.set(block.bin, { ...block, low: 0 });
      if (!boxes.has(block.colour)) boxes.set(block.colour, []);
      if (overlap(box, view.box)) boxes.get(block.colour)!.push(box);
    }
    for (const [colour, all] of boxes) {
      const fill =
        colour === SELECTED ? theme.selection : (tally.colours?.levels[colour] ?? colorFill);
      if (fill) stage.shape((pen) => all.forEach((box) => rectangle(box)(pen)), { fill });
    }
    const width = Math.abs(view.x.scale) * tally.binwidth;
    if (!showOutlines || !colorOutline) return;
    // Outlines thin with the bars, which they would otherwise blot out.
    stage.shape((pen) => tops.forEach((bar) => rectangle(blockBox(tally, bar, view))(pen)), {
      stroke: colorOutline,
      lineWidth: Math.min(width / 12, 0.75),
    });
  }

  /** @internal */
  override paintTools(stage: Stage): void {
    super.paintTools(stage);
    const [handles, { theme, foreground }] = [this.#handles(), this.values];
    if (!handles) return;
    const paint = { fill: theme.handle, stroke: foreground };
    stage.shape(polyline(handles), { stroke: foreground, lineWidth: 2 });
    stage.shape(rectangle(boxAround(handles[0], 5)), paint);
    stage.shape(circle(handles[1], 5), paint);
  }

  /** @internal */
  modelItemAt(at: XY, slack: number): Item | undefined {
    const block = this.#blockAt(at, slack);
    return block && { layer: "model", index: block.bin, tags: ["all", "model", "bin"] };
  }

  /** @internal */
  override press(pointer: Pointer): Drag | undefined {
    const reach = 6 + (pointer.slack ?? 1);
    const handle =
      this.#handles()?.findLastIndex((at) => holds(boxAround(at, reach), pointer.at)) ?? -1;
    if (handle < 0 || pointer.panning) return super.press(pointer);
    const [min, max] = extent(this.values.x);
    return {
      move: ({ at }) => {
        const { origin, panX, zoomX, deltaX } = this.values;
        const [x] = this.toData(...at);
        const narrowest = Math.max(deltaX / zoomX / 1000, (2 * (max - min)) / MAX_BINS);
        const change = handle ? { binwidth: Math.max(x - origin, narrowest) } : { origin: x };
        this.apply({ ...change, panX, zoomX, deltaX });
      },
    };
  }

  protected rowsAt(at: XY, slack: number): ArrayLike<number> {
    const block = this.#blockAt(at, slack);
    return block ? rowsIn(this.#tally(), block, this.values.selected) : [];
  }

  protected override scale(view: Viewport, axis: "x" | "y"): Scale {
    const { levels, yshows } = this.values;
    if (axis === "y") {
      const real = (value: number) => value >= 0 && (yshows === "density" || value % 1 === 0);
      return { ticks: super.scale(view, axis).ticks.filter(({ value }) => real(value)) };
    }
    if (levels.length === 0) return super.scale(view, axis);
    const [min, max] = view.shown.x;
    const ticks = levels.map((label, value) => ({ label, value }));
    const seen = ticks.filter(({ value }) => value >= min && value <= max);
    return { ticks: seen.length < 25 ? seen : [], turned: levels.length >= 10 };
  }

  protected override extraScaleRoom(): number {
    const { levels, swapAxes } = this.values;
    return levels.length >= 10 && levels.length < 25 && !swapAxes ? 45 : 0;
  }

  protected override axisLabels(): [string, string] {
    const { xlabel, ylabel, yshows } = this.values;
    return [xlabel, ylabel || (yshows === "density" ? "Density" : "Frequency")];
  }

  protected override flipped(on: Uint32Array, off: Uint32Array): void {
    this.#latest?.flipped(this.values.selected, on, off);
  }

  protected override commit(draft: Draft): string[] {
    if ("selected" in draft.next) this.#latest?.forget();
    return super.commit(draft);
  }

  protected override measure(draft: Draft): void {
    const { given, which } = draft;
    if (isList(given.x) && isCategorical(given.x, "x")) {
      const known = which === undefined ? sortedLevels(given.x) : this.values.levels;
      const levels = histogramStates.levels.parse(
        (given.levels ??= known) as string[],
        "levels",
        0,
      );
      const places = new Map(levels.map((level, place) => [level, place]));
      given.x = Array.from(given.x, (value, row) =>
        isMissing(value)
          ? NaN
          : (places.get(String(value)) ?? kinds.refuse("x", 'in "levels"', value, row)),
      );
    } else if ("x" in given && which === undefined) given.levels ??= [];
    super.measure(draft);
  }

  protected override derive(draft: Draft): void {
    super.derive(draft);
    const { given, next, which, creating } = draft;
    const { x, levels, yshows, colorStackingOrder, theme } = this.after(draft);
    if (levels.length > 0) {
      if (yshows === "density")
        throw new InputError('Categories have no density. Set "yshows" to "frequency".');
      if ((given.origin ?? -0.5) !== -0.5 || (given.binwidth ?? 1) !== 1) {
        throw new InputError(
          'Each category has one bin, so "origin" and "binwidth" cannot be set.',
        );
      }
      Object.assign(next, { origin: -0.5, binwidth: 1 });
    } else if ("x" in next && which === undefined) {
      if (!("origin" in given)) next.origin = x.length > 0 ? extent(x)[0] : 0;
      if (!("binwidth" in given)) next.binwidth = defaultBinwidth(x);
    }
    if ("colorStackingOrder" in given) {
      next.colorStackingOrder = colorStackingOrder.map((name, i) =>
        name === "selected" ? name : kinds.checkColour("colorStackingOrder", name, i),
      );
    }
    if ((creating || "theme" in given) && !("colorOutline" in given))
      next.colorOutline = theme.foreground;
    if (!creating && !RESHAPES.some((name) => name in given)) return;
    const will = this.after(draft);
    const tally = this.#tally(will);
    const tallest = Math.max(extent(tally.byBin(tally.totals))[1], 1) * this.#unit(tally, will);
    const edges = [tally.edge(0), tally.edge(tally.bins)] as const;
    if (creating || "x" in given || "binwidth" in given || "origin" in given) {
      this.fit(draft, "X", levels.length > 0 ? [-0.5, levels.length - 0.5] : edges);
    }
    this.fit(draft, "Y", [0, tallest]);
  }

  #tally({ x, origin, binwidth, active, color, showStackedColors }: Held = this.values): Tally {
    return (this.#latest = this.#count(
      x,
      origin,
      binwidth,
      active,
      showStackedColors ? color : undefined,
    ));
  }

  /** The height of one point. */
  #unit(tally: Tally, { yshows }: Held = this.values): number {
    return yshows === "density" ? 1 / (tally.binwidth * (tally.activeCount || 1)) : 1;
  }

  #blocks(): Block[] {
    const [tally, { selected, colorStackingOrder }] = [this.#tally(), this.values];
    return stack(tally, tally.chosen(selected), colorStackingOrder, this.#unit(tally));
  }

  #blockAt(at: XY, slack: number): Block | undefined {
    const [tally, view, blocks] = [this.#tally(), this.viewport(), this.#blocks()];
    const within = (reach: number) =>
      blocks.find((block) => overlap(blockBox(tally, block, view), boxAround(at, reach)));
    return within(0) ?? within(slack);
  }

  #finder<Region>(touches: (region: Region, box: Box) => boolean): Finder<Region> {
    return blockFinder(
      this.#tally(),
      this.#blocks(),
      this.values.selected,
      () => this.viewport(),
      touches,
    );
  }

  /** Where the handles of the origin and the bin width are. */
  #handles(): XY[] | undefined {
    const { showBinHandle, levels, origin, binwidth } = this.values;
    if (!showBinHandle || levels.length > 0) return undefined;
    const { y } = this.shown;
    return [origin, origin + binwidth].map((x) => this.toScreen(x, y[0] + 0.04 * (y[1] - y[0])));
  }
}

/** @example histogram({ x: cost, xlabel: "Cost", linkingGroup: "homes" }).mount(element) */
export const histogram = (states: HistogramOptions = {}): Histogram =>
  new Histogram().create(states);
