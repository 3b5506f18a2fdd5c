import { defaultTheme } from "../style/theme.js";
import { straight, type Paint, type Surface } from "../surface/surface.js";
import type { Frame } from "./mark.js";

/** The box that goes beneath a glyph. */
export function drawBox(surface: Surface, frame: Frame, paint: Paint = defaultTheme.box): void {
  const { x, y, width, height } = frame;
  surface.shape((pen) => pen.rect(x - width / 2, y - height / 2, width, height), paint);
}

/** A line across the frame's middle: the middle of the domain, which need not be zero. */
export function drawReferenceLine(
  surface: Surface,
  { x, y, width }: Frame,
  paint: Paint = defaultTheme.referenceLine,
): void {
  surface.shape(straight(x - width / 2, y, x + width / 2, y), paint);
}
