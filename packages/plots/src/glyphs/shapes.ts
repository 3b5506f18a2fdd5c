import { pointGlyphSize, shapeNames, type ShapeName } from "@ism/glyphmap";
import { meets } from "../view/geometry.js";

export const isShape = (name: string): name is ShapeName => shapeNames.includes(name as ShapeName);

/** Whether a glyph touches a box whose sides are given from the glyph's centre, in pixels, y down. */
export type Touch = (left: number, top: number, right: number, bottom: number) => boolean;

export interface Form {
  /** Half the side of its frame, in pixels. */
  radius(size: number): number;
  /** The share of that radius within which it is solid all round. */
  readonly core: number;
  touches(radius: number, ...box: Parameters<Touch>): boolean;
}

const gap = (low: number, high: number) => Math.max(low, -high, 0);
const SINE_60 = Math.sqrt(3) / 2;

const FORMS: Record<string, Omit<Form, "radius">> = {
  circle: { core: 1, touches: (r, x0, y0, x1, y1) => gap(x0, x1) ** 2 + gap(y0, y1) ** 2 <= r * r },
  square: { core: 1, touches: (r, x0, y0, x1, y1) => gap(x0, x1) <= r && gap(y0, y1) <= r },
  diamond: { core: 0.7, touches: (r, x0, y0, x1, y1) => gap(x0, x1) + gap(y0, y1) <= r },
  triangle: {
    core: 0.49,
    touches: (r, left, top, right, bottom) =>
      meets(
        [
          [0, -r],
          [SINE_60 * r, r / 2],
          [-SINE_60 * r, r / 2],
        ],
        { left, top, right, bottom },
      ),
  },
};

export function formOf(shape: ShapeName): Form {
  const unit = pointGlyphSize(shape, 1).width / 2;
  const least = pointGlyphSize(shape, 0).width / 2;
  const form = FORMS[shape] ?? FORMS[shape.slice(1)];
  return { ...form, radius: (size) => (size < 1 ? least : unit * Math.sqrt(size)) };
}
