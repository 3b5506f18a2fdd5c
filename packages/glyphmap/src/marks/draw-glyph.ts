import { InputError, unknownName } from "@ism/core";
import { defaultTheme } from "../style/theme.js";
import type { Surface } from "../surface/surface.js";
import { glyphScales, type Frame, type GlyphData, type Mark, type MarkStyle } from "./mark.js";
import { area, bars, line, ribbon, segment } from "./series.js";

/** The built-in marks by name. */
export const marks = { line, area, bars, ribbon, segment } as const;

export type MarkName = keyof typeof marks;

export function markFor(mark: Mark | MarkName): Mark {
  if (typeof mark !== "string") return mark;
  if (Object.hasOwn(marks, mark)) return marks[mark];
  throw new InputError(unknownName("mark", mark, Object.keys(marks)));
}

/**
 * Draws one glyph from plain values. One with no finite position or no size draws nothing.
 * @example drawGlyph(surface, "bars", { x: 50, y: 50, width: 40, height: 24 }, { values: [3, 1, 4] })
 */
export function drawGlyph(
  surface: Surface,
  mark: Mark | MarkName,
  frame: Frame,
  data: GlyphData,
  style: Partial<MarkStyle> = {},
): void {
  const found = markFor(mark);
  const { x, y, width, height } = frame;
  if (!(Number.isFinite(x + y + width + height) && width > 0 && height > 0)) return;
  found.draw(surface, {
    frame,
    data,
    scales: glyphScales(found, frame, data),
    style: {
      colour: style.colour ?? defaultTheme.mark.colour,
      negativeColour: style.negativeColour,
      opacity: style.opacity ?? defaultTheme.mark.opacity,
      lineWidth: style.lineWidth ?? defaultTheme.mark.lineWidth,
    },
  });
}
