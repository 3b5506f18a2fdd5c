import { InputError, unknownName } from "@ism/core";
import { defaultTheme } from "../style/theme.js";
import type { Surface } from "../surface/surface.js";
import { glyphScales, type Frame, type GlyphData, type Mark, type MarkStyle } from "./mark.js";
import { bars, stackedBars } from "./bars.js";
import { heat, waffle } from "./cells.js";
import { image, polygon, text } from "./pictures.js";
import { bubble, coxcomb, donut, pie, radialBars } from "./round.js";
import { parallelAxes, star } from "./serial-axes.js";
import { area, line, pointRange, points, ribbon, segment } from "./series.js";
import { shapes } from "./shapes.js";
import { totalsOf } from "./stack.js";

/** The built-in marks by name. */
export const marks = {
  line,
  area,
  points,
  ribbon,
  segment,
  pointRange,
  bars,
  stackedBars,
  pie,
  donut,
  waffle,
  bubble,
  heat,
  radialBars,
  coxcomb,
  star,
  parallelAxes,
  text,
  polygon,
  image,
  ...shapes,
} as const;

export type MarkName = keyof typeof marks;

export function markFor(mark: Mark | MarkName): Mark {
  if (typeof mark !== "string") {
    if (typeof mark?.draw === "function") return mark;
    throw new InputError('The option "mark" must be a name, or an object with a "draw" function.');
  }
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
  given: Partial<GlyphData> = {},
  style: Partial<MarkStyle> = {},
): void {
  const found = markFor(mark);
  const { x, y, width, height } = frame;
  if (!(Number.isFinite(x + y + width + height) && width > 0 && height > 0)) return;
  const data = { ...given, values: given.values ?? totalsOf(given.layers ?? []) };
  found.draw(surface, {
    frame,
    data,
    scales: glyphScales(found, frame, data),
    style: {
      ...style,
      colour: style.colour ?? defaultTheme.mark.colour,
      opacity: style.opacity ?? defaultTheme.mark.opacity,
      lineWidth: style.lineWidth ?? defaultTheme.mark.lineWidth,
    },
  });
}
