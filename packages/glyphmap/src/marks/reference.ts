import { InputError, unknownName } from "@ism/core";
import { checkPositive } from "../check.js";
import { defaultTheme } from "../style/theme.js";
import { straight, type Paint, type Surface } from "../surface/surface.js";
import type { Frame } from "./mark.js";
import { disc } from "./pieces.js";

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

/** A frame of reference beneath a glyph: a box, a band across or up its middle, or its four corners. */
export interface ReferenceShape extends Paint {
  readonly shape: "box" | "hline" | "vline" | "points";
  /** Of a band, where the glyph is 2 across. Default 0.2. */
  readonly thickness?: number;
  /** Of the corner points, in pixels. Default 1. */
  readonly radius?: number;
}

/** A box is grey with a white outline unless it says otherwise, and the others are white. */
export function drawReference(surface: Surface, frame: Frame, reference: ReferenceShape): void {
  const { shape, thickness = 0.2, radius = 1 } = reference;
  const { x, y, width, height } = frame;
  checkPositive(thickness, "thickness");
  checkPositive(radius, "radius");
  const paint = { ...reference, fill: reference.fill ?? (shape === "box" ? "#e5e5e5" : "#fff") };
  switch (shape) {
    case "box":
      return drawBox(surface, frame, { ...paint, stroke: paint.stroke ?? "#fff" });
    case "hline":
      return drawBox(surface, { x, y, width, height: (thickness * height) / 2 }, paint);
    case "vline":
      return drawBox(surface, { x, y, width: (thickness * width) / 2, height }, paint);
    case "points":
      return surface.shape((pen) => {
        for (const across of [-0.5, 0.5]) {
          for (const down of [-0.5, 0.5]) disc(pen, x + across * width, y + down * height, radius);
        }
      }, paint);
    default:
      throw new InputError(
        unknownName("reference shape", String(shape), ["box", "hline", "vline", "points"]),
      );
  }
}
