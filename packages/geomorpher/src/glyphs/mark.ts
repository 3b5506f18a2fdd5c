import { drawGlyph } from "@ism/glyphmap";
import type { Frame, GlyphData, Mark, MarkName, MarkStyle, Surface } from "@ism/glyphmap";

/** One of `@ism/glyphmap`'s marks, which every glyph layer can draw. */
export interface MarkGlyph {
  readonly mark?: Mark | MarkName;
  /** The mark's values. */
  readonly data?: GlyphData;
  readonly style?: Partial<MarkStyle>;
}

export function drawMark(surface: Surface, { mark, data, style }: MarkGlyph, frame: Frame): void {
  if (mark) drawGlyph(surface, mark, frame, data ?? { values: [] }, style);
}
