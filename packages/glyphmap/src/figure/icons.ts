import type { Glyph, GlyphLayout } from "../layout/layout.js";
import { svgSurface } from "../surface/svg.js";
import type { GlyphLook } from "./look.js";
import { glyphPainter, type GlyphPainter } from "./painter.js";
import { pixelSize, type PixelSizeOptions, type Size } from "./pixel-size.js";

export interface IconOptions extends GlyphLook, PixelSizeOptions {}

/** One glyph as an SVG document, centred with a margin. Sizes are pixels. */
export interface GlyphIcon extends Size {
  readonly glyph: Glyph;
  readonly svg: string;
}

/** Pixels around an icon, for lines and points that lie on the frame's edge. */
export const ICON_MARGIN = 4;

export function iconOf(painter: GlyphPainter, glyph: Glyph, size: Size): GlyphIcon {
  const [width, height] = [size.width + 2 * ICON_MARGIN, size.height + 2 * ICON_MARGIN];
  const surface = svgSurface({ width, height, title: painter.nameOf(glyph) });
  painter.draw(surface, { x: width / 2, y: height / 2, ...size }, glyph);
  return { glyph, width, height, svg: surface.toString() };
}

/** Each glyph as an SVG of its own, with no DOM. They are 60 pixels wide unless a size in pixels is given. */
export function glyphIcons(layout: GlyphLayout, options: IconOptions = {}): GlyphIcon[] {
  const painter = glyphPainter(layout, options);
  const glyphWidth = options.glyphWidth ?? (layout.pixels.width ? undefined : 60);
  const size = pixelSize(
    layout,
    { ...options, glyphWidth, square: painter.mark.square },
    () => layout,
  );
  return layout.glyphs.map((glyph) => iconOf(painter, glyph, size));
}
