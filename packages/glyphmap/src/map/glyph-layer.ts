import type { GlyphPainter } from "../figure/painter.js";
import type { Glyph } from "../layout/layout.js";
import { textStyle, type Theme } from "../style/theme.js";
import { straight, type Surface } from "../surface/surface.js";
import { shorten } from "../surface/text.js";
import type { GlyphMapOptions } from "./options.js";
import { placeGlyphs, type Placed } from "./placing.js";
import type { View } from "./view.js";

const LABEL_WIDTH = 60;

function drawLeader(surface: Surface, { x, y, width, height, home }: Placed, { leader }: Theme) {
  const outside = Math.max(Math.abs(home.x - x) / width, Math.abs(home.y - y) / height) * 2;
  if (outside <= 1) return;
  const edge = [x + (home.x - x) / outside, y + (home.y - y) / outside] as const;
  surface.shape(straight(home.x, home.y, ...edge), leader);
  surface.shape((pen) => pen.arc(home.x, home.y, 1.1, 0, 2 * Math.PI), { fill: leader.stroke });
}

/** Paints leaders, boxes, references, glyphs and labels, in that order. */
export function drawGlyphLayer(
  surface: Surface,
  painter: GlyphPainter,
  view: View,
  options: GlyphMapOptions,
): void {
  const { layout, theme, mark } = painter;
  const { label } = options;
  const text = {
    ...textStyle(theme, layout.glyphs.length > 20 ? 0.75 : 0.95),
    align: "middle",
    halo: "#fff",
  } as const;
  const frames = placeGlyphs(layout, view, {
    glyphWidth: options.glyphWidth,
    glyphHeight: options.glyphHeight,
    square: mark.square,
    spread: options.spread ?? false,
    labelHeight: label ? text.size + 4 : 0,
    labelWidth: label ? LABEL_WIDTH : 0,
  });
  const layer = (name: string, draw: (frame: Placed, glyph: Glyph) => void) =>
    surface.group({ name }, () => frames.forEach((frame, i) => draw(frame, layout.glyphs[i])));

  if (options.spread) layer("leaders", (frame) => drawLeader(surface, frame, theme));
  for (const { name, draw } of painter.layers)
    layer(name, (frame, glyph) => draw(surface, frame, glyph));
  if (!label) return;
  layer("labels", ({ x, y, width, height }, glyph) => {
    const name = shorten(label(glyph), text.size, Math.max(width, LABEL_WIDTH) * 1.25);
    surface.text(name, x, y + height / 2 + text.size + 1, text);
  });
}
