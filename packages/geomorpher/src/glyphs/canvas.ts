import { oneOf } from "@ism/core";
import { canvasSurface, drawGlyph } from "@ism/glyphmap";
import type { Frame, Surface } from "@ism/glyphmap";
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

const SHAPES = ["circle", "square", "triangle", "star", "custom"] as const;

/** Five points, the first at the top. */
const STAR = Array.from({ length: 10 }, (_, corner) => {
  const [angle, reach] = [(Math.PI * corner) / 5, corner % 2 === 0 ? 1 : 0.4];
  return [Math.sin(angle) * reach, -Math.cos(angle) * reach] as const;
});

export function checkShape({ shape = "circle" }: CanvasGlyph): void {
  oneOf("shape", shape, SHAPES);
}

export function frameOf(glyph: CanvasGlyph, x: number, y: number): Frame {
  const { size = 24, width = size, height = size } = glyph;
  return { x, y, width, height };
}

function drawShape(surface: Surface, glyph: CanvasGlyph, { x, y }: Frame): void {
  const { size = 24, color = "#4285F4", fillColor = color, strokeColor, strokeWidth = 1 } = glyph;
  const { shape = glyph.mark || glyph.customRender ? "custom" : "circle" } = glyph;
  if (shape === "custom") return;
  const frame = { x, y, width: size, height: size };
  const lineWidth = strokeColor ? strokeWidth : 0;
  if (shape === "star") {
    const style = { fill: fillColor, colour: strokeColor, opacity: 1, lineWidth };
    drawGlyph(surface, "polygon", frame, { vertices: STAR }, style);
  } else {
    const style = { colour: fillColor, outline: strokeColor, opacity: 1, lineWidth };
    drawGlyph(surface, `c${shape}`, frame, {}, style);
  }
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
