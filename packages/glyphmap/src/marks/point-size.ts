import type { MarkName } from "./draw-glyph.js";
import type { GlyphData } from "./mark.js";
import { LEADING, linesOf, widest } from "./pictures.js";
import { shapeCover } from "./shapes.js";

const square = (side: number) => ({ width: side, height: side });

/**
 * The frame in pixels of a scatterplot's point of a given size, as in the loon toolkit. Shapes cover
 * 12 × size square pixels (8 below size 1), images 600 × size, and text is 2 + size pixels high.
 * @example drawGlyph(surface, "diamond", { x, y, ...pointGlyphSize("diamond", 4) })
 */
export function pointGlyphSize(
  mark: MarkName,
  size: number,
  { values = [], text = "", image }: Partial<GlyphData> = {},
): { width: number; height: number } {
  const cover = shapeCover.get(mark);
  if (cover) return square(Math.sqrt((size < 1 ? 8 : 12 * size) / cover));
  const root = Math.sqrt(size);
  switch (mark) {
    case "text": {
      const [lines, font] = [linesOf(text), 2 + Math.round(size)];
      return { width: font * widest(lines), height: font * LEADING * lines.length };
    }
    case "image": {
      const aspect = image ? image.width / image.height : 1;
      return { width: root * Math.sqrt(600 * aspect), height: root * Math.sqrt(600 / aspect) };
    }
    case "polygon":
      return square(12 * root);
    case "parallelAxes":
      return { width: 4 * root * Math.max(values.length - 1, 1), height: 16 * root };
    default:
      return square(40 * root);
  }
}
