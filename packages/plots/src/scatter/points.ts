import { drawGlyph, type ShapeName } from "@ism/glyphmap";
import type { Stage } from "../drawing/stage.js";
import type { GlyphSets } from "../glyphs/sets.js";
import { formOf, isShape } from "../glyphs/shapes.js";
import { extent, remember, type Coded } from "../state/vectors.js";
import type { PlotTheme } from "../style/defaults.js";
import type { XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import type { Reach } from "./point-grid.js";
import { PointRaster } from "./raster.js";

/** All that it takes to draw the points. */
export interface Points {
  readonly across: Float64Array;
  readonly up: Float64Array;
  readonly size: Float64Array;
  readonly glyph: Coded;
  readonly color: Coded;
  readonly active: Uint8Array;
  readonly selected: Uint8Array;
  readonly foreground: string;
  readonly theme: PlotTheme;
}

/** Beyond this many points, shapes are stamped into pixels on a canvas and thinned in SVG. */
const MANY_POINTS = 5000;
const WIDEST_STAMP = 24;

const placeOf = ({ across, up }: Points, view: Viewport, row: number): XY => [
  view.across.pixel(across[row]),
  view.up.pixel(up[row]),
];

/** Draws and measures the glyphs of one display. */
export class PointPainter {
  readonly #rasters = new WeakMap<Stage, PointRaster>();
  readonly #sizes = remember((size: Float64Array) => extent(size));

  constructor(private readonly sets: GlyphSets) {}

  reach(points: Points, view: Viewport): Reach {
    const { glyph, size } = points;
    const forms = glyph.levels.map((name) => (isShape(name) ? formOf(name) : undefined));
    const cover = (row: number) =>
      this.sets.get(glyph.at(row)).cover(row, size[row], placeOf(points, view, row), view);
    const [least, most] = this.#sizes(size);
    let outer = Math.max(0, ...forms.map((form) => form?.radius(most) ?? 0));
    for (let row = 0; forms.includes(undefined) && row < size.length; row++) {
      if (forms[glyph.codes[row]]) continue;
      const { left, top, right, bottom } = cover(row);
      outer = Math.max(outer, -left, -top, right, bottom);
    }
    return {
      inner: Math.min(outer, ...forms.map((form) => (form ? form.core * form.radius(least) : 0))),
      outer,
      touches(row, left, top, right, bottom) {
        const form = forms[glyph.codes[row]];
        if (form) return form.touches(form.radius(size[row]), left, top, right, bottom);
        const own = cover(row);
        return left <= own.right && right >= own.left && top <= own.bottom && bottom >= own.top;
      },
    };
  }

  /** Selected points go last, in the selection's colour. */
  paint(stage: Stage, points: Points, view: Viewport, shrink = 1): void {
    const { glyph, size, color, active, selected, theme } = points;
    const { outer } = this.reach(points, view);
    const many = size.length > MANY_POINTS && glyph.levels.every(isShape) && outer <= WIDEST_STAMP;
    if (many && stage.raster) {
      if (!this.#rasters.has(stage)) this.#rasters.set(stage, new PointRaster(stage.raster));
      return this.#rasters.get(stage)!.paint(points, view, outer, shrink);
    }
    const { left, top, right, bottom } = view.box;
    const forms = glyph.levels.map((name) => isShape(name) && formOf(name));
    const layers: number[][] = [[], []];
    const covered = [new Set<string>(), new Set<string>()];
    for (let row = size.length - 1; row >= 0; row--) {
      const [x, y] = placeOf(points, view, row);
      const away = x < left - outer || x > right + outer || y < top - outer || y > bottom + outer;
      if (!active[row] || away) continue;
      if (many) {
        const [seen, spot] = [
          covered[selected[row]],
          `${x | 0} ${y | 0} ${glyph.codes[row]} ${size[row] | 0}`,
        ];
        if (seen.size === seen.add(spot).size) continue;
      }
      layers[selected[row]].push(row);
    }
    const plain = many || shrink < 1;
    for (const row of layers.flatMap((rows) => rows.reverse())) {
      const [at, form, name] = [placeOf(points, view, row), forms[glyph.codes[row]], glyph.at(row)];
      const colour = selected[row] ? theme.selection : color.at(row) || "transparent";
      const style = {
        colour,
        opacity: 1,
        lineWidth: 1,
        outline: points.foreground,
        font: theme.font,
      };
      if (!form && shrink === 1) {
        this.sets.get(name).paint(stage, row, size[row], at, view, style);
        continue;
      }
      const side = 2 * shrink * (form || formOf("circle")).radius(size[row]);
      const shape = !form ? "circle" : plain ? name.replace(/^c(?!ircle)/, "") : name;
      const frame = { x: at[0], y: at[1], width: side, height: side };
      const rimmed = /^c(?!ircle)/.test(shape);
      drawGlyph(
        stage,
        shape as ShapeName,
        frame,
        {},
        rimmed ? { ...style, lineWidth: 0.6 } : style,
      );
    }
  }
}
