import { InputError, unknownName } from "@ism/core";
import { canvasSurface } from "@ism/glyphmap";
import type { Frame, Pen, Surface } from "@ism/glyphmap";
import { drawMark } from "./mark.js";
import type { MarkGlyph } from "./mark.js";

export interface CanvasGlyph extends MarkGlyph {
  /** Default "circle", unless there is a `mark` or a `customRender`. */
  readonly shape?: "circle" | "square" | "triangle" | "star" | "custom";
  /** Pixels across. Default 24. */
  readonly size?: number;
  /** For a mark that is not square. Default: `size`. */
  readonly width?: number;
  readonly height?: number;
  /** Default "#4285F4". */
  readonly color?: string;
  /** Default: `color`. */
  readonly fillColor?: string;
  /** Default: no outline. */
  readonly strokeColor?: string;
  /** Pixels. Default 1. */
  readonly strokeWidth?: number;
  /** Degrees, clockwise. */
  readonly rotation?: number;
  /** Plain text, drawn upright over the middle. */
  readonly label?: string | number;
  /** Draws round the point `x`, `y`, under any mark. The context's state is restored afterwards. */
  readonly customRender?: (
    context: CanvasRenderingContext2D,
    x: number,
    y: number,
    size: number,
  ) => void;
}

type Trace = (pen: Pen, x: number, y: number, radius: number) => void;

/** Corners spaced evenly from the top, each at its share of the radius. */
const polygon =
  (reaches: number[]): Trace =>
  (pen, x, y, radius) => {
    reaches.forEach((reach, corner) => {
      const angle = (2 * Math.PI * corner) / reaches.length;
      const [dx, dy] = [Math.sin(angle) * reach * radius, -Math.cos(angle) * reach * radius];
      pen[corner === 0 ? "moveTo" : "lineTo"](x + dx, y + dy);
    });
    pen.closePath();
  };

const SHAPES: Record<string, Trace> = {
  circle: (pen, x, y, radius) => pen.arc(x, y, radius, 0, 2 * Math.PI),
  square: (pen, x, y, radius) => pen.rect(x - radius, y - radius, 2 * radius, 2 * radius),
  triangle: polygon([1, 1, 1]),
  star: polygon(Array.from({ length: 10 }, (_, corner) => (corner % 2 === 0 ? 1 : 0.4))),
  custom: () => {},
};

export function checkShape({ shape = "circle" }: CanvasGlyph): void {
  if (!Object.hasOwn(SHAPES, shape)) {
    throw new InputError(unknownName("shape", shape, Object.keys(SHAPES)));
  }
}

export function frameOf(glyph: CanvasGlyph, x: number, y: number): Frame {
  const { size = 24, width = size, height = size } = glyph;
  return { x, y, width, height };
}

function drawShape(surface: Surface, glyph: CanvasGlyph, { x, y }: Frame): void {
  const { size = 24, color = "#4285F4", fillColor = color, strokeColor, strokeWidth = 1 } = glyph;
  const { shape = glyph.mark || glyph.customRender ? "custom" : "circle" } = glyph;
  if (shape === "custom" || !(size > 0)) return;
  const paint = { fill: fillColor, stroke: strokeColor, lineWidth: strokeWidth };
  surface.shape((pen) => SHAPES[shape](pen, x, y, size / 2), paint);
}

export function paintGlyph(context: CanvasRenderingContext2D, glyph: CanvasGlyph, frame: Frame) {
  const { x, y } = frame;
  const { size = 24, color = "#4285F4", rotation, label } = glyph;
  const surface = canvasSurface(context);
  context.save();
  try {
    if (rotation) {
      context.translate(x, y);
      context.rotate((rotation * Math.PI) / 180);
      context.translate(-x, -y);
    }
    drawShape(surface, glyph, frame);
    glyph.customRender?.(context, x, y, size);
    if (glyph.mark)
      drawMark(surface, { ...glyph, style: { colour: color, ...glyph.style } }, frame);
  } finally {
    context.restore();
  }
  if (label == null) return;
  const style = { font: "sans-serif", size: 12, colour: "#000", halo: "#fff" };
  surface.text(String(label), x, y + 4, { ...style, align: "middle" });
}
