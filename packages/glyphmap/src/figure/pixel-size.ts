import { checkPositive } from "../check.js";
import type { GlyphLayout } from "../layout/layout.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface PixelSizeOptions {
  /** Pixels. Default: the layout's size. */
  readonly glyphWidth?: number;
  /** Pixels. Default: in the layout's proportions, or square for a round mark. */
  readonly glyphHeight?: number;
}

/** A glyph's size on screen. `projected` gives the layout's size in map units, as the map shows it. */
export function pixelSize(
  layout: GlyphLayout,
  { glyphWidth, glyphHeight, square }: PixelSizeOptions & { square?: boolean },
  projected: () => Size,
): Size {
  if (glyphWidth !== undefined) checkPositive(glyphWidth, "glyphWidth");
  if (glyphHeight !== undefined) checkPositive(glyphHeight, "glyphHeight");
  const fixed = glyphWidth ?? layout.pixels.width;
  const width = fixed ?? projected().width;
  const height =
    glyphHeight ??
    (glyphWidth ? undefined : layout.pixels.height) ??
    (fixed ? (square ? fixed : (fixed * layout.height) / layout.width) : projected().height);
  const side = Math.min(width, height);
  return square ? { width: side, height: side } : { width, height };
}
