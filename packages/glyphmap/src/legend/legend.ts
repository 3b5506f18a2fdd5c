import { InputError, unknownName } from "@ism/core";
import type { GlyphLook } from "../figure/look.js";
import { glyphPainter, type GlyphPainter } from "../figure/painter.js";
import type { PixelSizeOptions } from "../figure/pixel-size.js";
import { positionLabel } from "../figure/wording.js";
import type { Glyph, GlyphLayout } from "../layout/layout.js";
import type { GlyphKey } from "../layout/places.js";
import { drawGlyph } from "../marks/draw-glyph.js";
import { numberLabel } from "../style/labels.js";
import { svgSurface } from "../surface/svg.js";
import {
  heading,
  keyList,
  paragraph,
  smallText,
  stack,
  swatchList,
  type Block,
  type KeyEntry,
} from "./blocks.js";
import { axesPlot, partsPlot, rampKey, sizeKey, spokesPlot, type Sample } from "./plots.js";

export interface GlyphLegend {
  /** The glyph to enlarge. Default: the first. */
  readonly key?: GlyphKey;
  /** What the values are, with their unit. */
  readonly title?: string;
  /** Default: the glyph's key. */
  readonly caption?: string;
  readonly xLabel?: (position: number) => string;
  readonly yLabel?: (value: number) => string;
}

function chosenGlyph({ glyphs }: GlyphLayout, wanted?: GlyphKey): Glyph {
  const glyph = glyphs.find(({ key }) => wanted === undefined || key === wanted);
  if (glyph) return glyph;
  const keys = glyphs.map(({ key }) => String(key));
  throw new InputError(`In the option "legend": ${unknownName("key", String(wanted), keys)}`);
}

/** The first symbol with each label. */
function symbolEntries({ layout, look, drawingsOf }: GlyphPainter): KeyEntry[] {
  const entries = new Map<string, KeyEntry>();
  for (const glyph of layout.glyphs) {
    const label = look.symbol?.(glyph)?.label;
    if (label === undefined || entries.has(label)) continue;
    const [{ mark, data, style }] = drawingsOf(glyph);
    entries.set(label, {
      label,
      draw: (surface, frame) =>
        drawGlyph(surface, mark, frame, data, { ...style, fontSize: undefined }),
    });
  }
  return [...entries.values()];
}

/**
 * The legend that suits the mark: mostly one of the glyphs enlarged, on the domains it has on the map.
 * A key of sizes is drawn at `glyphSide` pixels, to match the glyphs.
 */
export function legendBlock(
  painter: GlyphPainter,
  width: number,
  legend: GlyphLegend,
  glyphSide?: number,
): Block {
  const { layout, theme, mark, fullTotal } = painter;
  if (layout.glyphs.length === 0) return stack([]);
  const glyph = chosenGlyph(layout, legend.key);
  const sample: Sample = {
    drawings: painter.drawingsOf(glyph),
    width,
    theme,
    xLabel: legend.xLabel ?? ((position) => positionLabel(layout, position)),
    yLabel: legend.yLabel ?? ((value) => numberLabel(value)),
  };
  const note = (text?: string) => paragraph(text, width, smallText(theme));
  const caption = note(legend.caption ?? String(glyph.key));
  const colours = (order: "up" | "down" = "down") => {
    const swatches = painter.swatches().filter(({ label }) => label);
    return swatchList(order === "up" ? swatches.reverse() : swatches, width, theme);
  };

  function body(): Block[] {
    switch (mark.legend ?? "axes") {
      case "axes":
        return [axesPlot(sample), caption, colours(mark.stacks ? "up" : "down")];
      case "spokes":
        return [spokesPlot(sample), caption, colours()];
      case "parts":
        return [partsPlot(sample), caption, colours(), sizeKey(sample, fullTotal, glyphSide)];
      case "ramp":
        return [axesPlot(sample, rowNames()), caption, rampKey(sample)];
      case "sizes":
        return [sizeKey(sample, fullTotal, glyphSide), note(legend.caption), colours()];
      case "none": {
        const entries = symbolEntries(painter);
        return [
          entries.length > 0 ? keyList(entries, width, theme, 18) : colours(),
          note(legend.caption),
        ];
      }
    }
  }
  const rowNames = () =>
    painter.keys.flatMap((key) => {
      const rows = glyph.series.filter((series) => series.key === key).length || 1;
      return Array.from({ length: rows }, () => String(key ?? ""));
    });
  return stack([heading(legend.title, width, theme), ...body()], 6);
}

/** A legend on its own, 240 pixels wide, to go beside a live map. Give it the look of the glyphs. */
export function glyphLegendSvg(
  layout: GlyphLayout,
  options: GlyphLook & PixelSizeOptions & { readonly legend?: GlyphLegend } = {},
): string {
  const [width, margin] = [240, 8];
  const painter = glyphPainter(layout, options);
  const block = legendBlock(
    painter,
    width - 2 * margin,
    options.legend ?? {},
    options.glyphWidth ?? layout.pixels.width,
  );
  const surface = svgSurface({
    width,
    height: block.height + 2 * margin,
    title: options.legend?.title ?? "Legend",
  });
  block.draw(surface, margin, margin);
  return surface.toString();
}
