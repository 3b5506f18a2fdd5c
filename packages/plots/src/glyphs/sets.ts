import { InputError, unknownName } from "@ism/core";
import { drawGlyph, pointGlyphSize } from "@ism/glyphmap";
import type { Frame, GlyphData, GlyphImage, MarkName, MarkStyle } from "@ism/glyphmap";
import type { Stage } from "../drawing/stage.js";
import type { Member } from "../linking/member.js";
import { curveStates, curvesOf, deriveSequence } from "../serial/curves.js";
import { transact } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import { Stateful, type Draft } from "../state/stateful.js";
import { isList, remember, type Coded } from "../state/vectors.js";
import type { Box, XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";

const each = <In, Held>(
  type: string,
  about: string,
  parse: (item: In, name: string, row: number) => Held,
) =>
  kinds.kind<readonly In[], Held[]>(
    type,
    "any",
    [],
    about,
    (value, name) => {
      const list = isList(value) ? (value as readonly In[]) : kinds.refuse(name, "a list", value);
      return Array.from(list, (item, row) => parse(item, name, row));
    },
    (held) => [...held],
  );

const outlines = (about: string) =>
  each("lists of numbers", about, (item: kinds.Numbers, name) => kinds.toNumbers(item, name));
const linewidth = kinds.numbers(1, "Pixels", "size");

const STATES = {
  text: { text: kinds.texts("", "What each point says; it may have several lines") },
  pointrange: {
    ymin: kinds.numbers(0, "One end of each range, in data units"),
    ymax: kinds.numbers(0, "The other end"),
    linewidth,
    showArea: kinds.flag(true, "Whether the point is filled"),
  },
  polygon: {
    x: outlines("Each polygon's corners, from about -1 to 1"),
    y: outlines("The same, downwards"),
    linewidth,
    showArea: kinds.flag(true, "Whether the polygon is filled"),
  },
  serialaxes: {
    ...curveStates,
    linewidth,
    showAxes: kinds.flag(false, "Whether the axes are drawn"),
    showEnclosing: kinds.flag(false, "Whether a circle or box is drawn round each"),
    axesColor: kinds.colour("#b3b3b3", "Of the axes"),
    bboxColor: kinds.colour("#b3b3b3", "Of the circle or box"),
  },
  image: {
    images: each("image", "A picture for each point", (item: GlyphImage, name, row) =>
      item?.width > 0 && item.height > 0
        ? item
        : kinds.refuse(name, "images with a size", item, row),
    ),
  },
};

export type GlyphType = keyof typeof STATES;
type Held<T extends GlyphType> = kinds.Values<(typeof STATES)[T]>;

const NEEDED: Record<GlyphType, string[]> = {
  text: ["text"],
  pointrange: ["ymin", "ymax"],
  polygon: ["x", "y"],
  serialaxes: ["data"],
  image: ["images"],
};

interface Picture {
  readonly mark: MarkName;
  readonly data: Partial<GlyphData>;
  readonly style?: Partial<MarkStyle>;
}

/** A picture for each point. A point shows it when its `glyph` state is the set's `id`. */
export class GlyphSet<T extends GlyphType = GlyphType> extends Stateful {
  readonly schema: (typeof STATES)[T];
  readonly #curves = remember(curvesOf);

  constructor(
    readonly id: string,
    readonly type: T,
    public label: string,
    private readonly points: Member,
  ) {
    super();
    this.schema = STATES[type];
  }

  /** @internal What the glyph covers, in pixels from its point. */
  cover(row: number, size: number, at: XY, view: Viewport): Box {
    if (this.type !== "pointrange") {
      const { mark, data } = this.#picture(row);
      const { width, height } = pointGlyphSize(mark, size, data);
      return { left: -width / 2, top: -height / 2, right: width / 2, bottom: height / 2 };
    }
    const radius = pointGlyphSize("circle", size).width / 2;
    const ends = this.#range(row, at, view);
    const [low, high] = [Math.min(...ends, -radius), Math.max(...ends, radius)];
    return view.swapped
      ? { left: low, top: -radius, right: high, bottom: radius }
      : { left: -radius, top: low, right: radius, bottom: high };
  }

  /** @internal */
  paint(stage: Stage, row: number, size: number, at: XY, view: Viewport, look: Partial<MarkStyle>) {
    const [x, y] = at;
    const { linewidth: widths, showArea } = this.values as Partial<Held<"polygon">>;
    const style = { ...look, lineWidth: widths?.[row] ?? 1, filled: showArea };
    if (this.type === "pointrange") {
      const [from, to] = this.#range(row, at, view).map((end) => -end);
      const reach = Math.max(Math.abs(from), Math.abs(to), 1);
      const data = { values: [0], low: [from], high: [to], yDomain: [-reach, reach] as const };
      const pointRadius = pointGlyphSize("circle", size).width / 2;
      const frame: Frame = { x: 0, y: 0, width: 2 * pointRadius, height: 2 * reach };
      stage.transformed(view.swapped ? [0, 1, 1, 0, x, y] : [1, 0, 0, 1, x, y], () =>
        drawGlyph(stage, "pointRange", frame, data, { ...style, pointRadius }),
      );
      return;
    }
    const { mark, data, style: own } = this.#picture(row);
    const frame = { x, y, ...pointGlyphSize(mark, size, data) };
    if (mark === "image") {
      // The border is all that can show an image's colour, or that it is selected.
      const [width, height] = [frame.width + 4, frame.height + 4];
      stage.shape((pen) => pen.rect(x - width / 2, y - height / 2, width, height), {
        fill: look.colour,
      });
    }
    drawGlyph(stage, mark, frame, data, { ...style, fontSize: 2 + Math.round(size), ...own });
  }

  protected override itemCount(): number {
    return this.points.n;
  }

  protected override measure(draft: Draft): void {
    super.measure(draft);
    const { given, creating } = draft;
    const lacking = NEEDED[this.type].find((name) => !(name in given));
    if (creating && lacking) throw new InputError(`A ${this.type} glyph needs "${lacking}".`);
    for (const name of Object.keys(given)) {
      if (name !== "sequence" && name !== "data")
        given[name] = this.points.withoutDropped(given[name]);
    }
  }

  protected override derive(draft: Draft): void {
    if (this.type === "serialaxes") {
      const { data } = this.after(draft) as Held<"serialaxes">;
      const rows = this.points.withoutDropped(Array.from({ length: data.length }, (_, row) => row));
      if (data.length !== this.points.n) draft.next.data = data.take(rows as number[]);
      deriveSequence(draft, this.after(draft) as Held<"serialaxes">);
    }
    const will = this.after(draft) as Record<string, ArrayLike<unknown>>;
    for (const name of NEEDED[this.type]) kinds.checkLength(name, will[name].length, this.points.n);
    if (this.type !== "polygon") return;
    const { x, y } = this.after(draft) as Held<"polygon">;
    x.forEach((corners, row) => kinds.checkLength(`y[${row}]`, y[row].length, corners.length));
  }

  /** Both ends of a range, in pixels from its point along the screen direction of y. */
  #range(row: number, at: XY, view: Viewport): number[] {
    const { ymin, ymax } = this.values as Held<"pointrange">;
    return [ymin[row], ymax[row]].map((end) => view.y.pixel(end) - at[view.swapped ? 0 : 1]);
  }

  #picture(row: number): Picture {
    const held = this.values as Held<"text"> & Held<"polygon"> & Held<"image"> & Held<"serialaxes">;
    if (this.type === "text") return { mark: "text", data: { text: held.text.at(row) } };
    if (this.type === "image") return { mark: "image", data: { image: held.images[row] } };
    if (this.type === "polygon") {
      const vertices = Array.from(held.x[row], (x, i) => [x, held.y[row][i]] as const);
      return { mark: "polygon", data: { vertices } };
    }
    const { data, sequence, scaling, andrews, andrewsSeriesLength } = held;
    const columns = this.#curves(data, sequence, scaling, andrews && andrewsSeriesLength);
    return {
      mark: held.axesLayout === "radial" ? "star" : "parallelAxes",
      data: { values: columns.map((column) => column[row]), yDomain: [0, 1] },
      style: {
        axes: held.showAxes ? held.axesColor : undefined,
        enclosing: held.showEnclosing ? held.bboxColor : undefined,
      },
    };
  }
}

/** The glyph sets of a scatterplot or graph. */
export class GlyphSets {
  readonly #sets = new Map<string, GlyphSet>();
  #made = 0;

  constructor(private readonly points: Member & { values: { glyph: Coded } }) {}

  /** @example plot.set({ glyph: plot.glyphs.add("text", { text: names }).id }) */
  add<T extends GlyphType>(
    type: T,
    { label, ...states }: kinds.Inputs<(typeof STATES)[T]> & { label?: string },
  ): GlyphSet<T> {
    kinds.checkChoice("glyph type", type, Object.keys(STATES));
    const id = `glyph${this.#made}`;
    const set = new GlyphSet(id, type, kinds.checkText("label", label ?? type), this.points).create(
      states,
    );
    this.#made++;
    this.#sets.set(id, set as unknown as GlyphSet);
    set.watchers.add(() => (set.destroyed ? this.#forget(id) : this.points.touch("glyphs")));
    this.points.report("glyphs", { action: "add", id });
    return set;
  }

  ids(): string[] {
    return [...this.#sets.keys()];
  }

  get(id: string): GlyphSet {
    const set = this.#sets.get(id);
    if (!set) throw new InputError(unknownName("glyph set", id, this.ids()));
    return set;
  }

  relabel(id: string, label: string): void {
    this.get(id).label = kinds.checkText("label", label);
    this.points.report("glyphs", { action: "relabel", id });
  }

  /** Points that showed it become circles. */
  delete(id: string): void {
    this.get(id).destroy();
  }

  #forget(id: string): void {
    const { points } = this;
    this.#sets.delete(id);
    if (points.destroyed) return;
    transact(() => {
      const { glyph } = points.values;
      const which = glyph.toArray().map((name) => name === id);
      if (glyph.levels.includes(id)) points.apply({ glyph: "circle", which });
      points.report("glyphs", { action: "delete", id });
    });
  }
}
