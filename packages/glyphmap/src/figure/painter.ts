import { InputError } from "@ism/core";
import type { Glyph, GlyphLayout } from "../layout/layout.js";
import { drawGlyph, markFor } from "../marks/draw-glyph.js";
import type { Frame } from "../marks/mark.js";
import { disc, radiusOf } from "../marks/pieces.js";
import { drawBox, drawReference, drawReferenceLine } from "../marks/reference.js";
import { defaultTheme } from "../style/theme.js";
import type { Surface } from "../surface/surface.js";
import { drawingsFor } from "./drawings.js";
import type { GlyphLook } from "./look.js";

type Draw = (surface: Surface, frame: Frame, glyph: Glyph) => void;

/** Everything needed to draw a layout's glyphs and their legend in one look. */
export function glyphPainter(layout: GlyphLayout, look: GlyphLook) {
  const { theme = defaultTheme, references = [] } = look;
  const mark = markFor(look.mark ?? "ribbon");
  for (const name of ["colour", "symbol", "tooltip"] as const) {
    if (look[name] !== undefined && typeof look[name] !== "function") {
      throw new InputError(`The option "${name}" must be a function.`);
    }
  }
  if (!Array.isArray(references)) throw new InputError('The option "references" must be a list.');
  const drawings = drawingsFor(layout, look, mark, {
    font: theme.font,
    ...theme.mark,
    ...look.style,
  });
  const { legend = "axes" } = mark;
  const {
    boxes = references.length === 0 && (legend === "axes" || legend === "spokes"),
    referenceLines = references.length === 0 && legend === "axes",
  } = look;

  const layers: { name: string; draw: Draw }[] = [];
  const titled =
    (draw: Draw): Draw =>
    (surface, frame, glyph) =>
      surface.group({ title: drawings.nameOf(glyph) }, () => draw(surface, frame, glyph));
  const box: Draw = (surface, frame) =>
    legend === "spokes"
      ? surface.shape((pen) => disc(pen, frame.x, frame.y, radiusOf(frame)), theme.box)
      : drawBox(surface, frame, theme.box);
  const referenceShapes: Draw = (surface, frame, glyph) => {
    for (const given of look.references!) {
      const reference = typeof given === "function" ? given(glyph) : given;
      if (reference) drawReference(surface, frame, reference);
    }
  };
  const marks: Draw = (surface, frame, glyph) => {
    for (const one of drawings.drawingsOf(glyph))
      drawGlyph(surface, one.mark, frame, one.data, one.style);
  };
  if (boxes) layers.push({ name: "boxes", draw: titled(box) });
  if (references.length > 0) layers.push({ name: "references", draw: titled(referenceShapes) });
  if (referenceLines) {
    layers.push({
      name: "reference-lines",
      draw: (surface, frame) => drawReferenceLine(surface, frame, theme.referenceLine),
    });
  }
  layers.push({ name: "glyphs", draw: titled(marks) });
  const draw: Draw = (surface, frame, glyph) =>
    layers.forEach((layer) => layer.draw(surface, frame, glyph));
  return { ...drawings, layout, look, mark, theme, layers, draw };
}

export type GlyphPainter = ReturnType<typeof glyphPainter>;

/**
 * Returns a function that draws any of a layout's glyphs, with its box and references, in a frame of pixels.
 * @example const draw = glyphDrawer(layout, { mark: "pie" }); draw(canvasSurface(context), frame, layout.glyphs[0]);
 */
export function glyphDrawer(
  layout: GlyphLayout,
  look: GlyphLook = {},
): (surface: Surface, frame: Frame, glyph: Glyph) => void {
  return glyphPainter(layout, look).draw;
}
