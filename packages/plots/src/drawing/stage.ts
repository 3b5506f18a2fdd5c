import { canvasSurface, svgSurface, type Pen, type Surface } from "@ism/glyphmap";
import type { TextStyle } from "@ism/glyphmap";
import type { Box, Size, XY } from "../view/geometry.js";

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Pixels to copy to a canvas. Make a new object when they change: the copy is kept. */
export interface Pixels extends Size {
  readonly data: Uint32Array<ArrayBuffer>;
}

/** A surface that can also clip and turn what is drawn on it. */
export interface Stage extends Surface {
  clipped(box: Box, draw: () => void): void;
  transformed(matrix: Matrix, draw: () => void): void;
  /** Only a canvas has pixels. `ratio` of them make one CSS pixel. */
  readonly raster?: { readonly ratio: number; put(pixels: Pixels, at: XY): void };
}

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export function canvasStage(context: Context, ratio: number): Stage {
  const copies = new WeakMap<ArrayBuffer, { canvas: OffscreenCanvas; of?: Pixels }>();
  const saving = (prepare: () => void, draw: () => void) => {
    context.save();
    try {
      prepare();
      draw();
    } finally {
      context.restore();
    }
  };
  const density = Math.min(ratio, 2);
  return {
    ...canvasSurface(context),
    clipped: (box, draw) =>
      saving(() => {
        context.beginPath();
        rectangle(box)(context);
        context.clip();
      }, draw),
    transformed: (matrix, draw) => saving(() => context.transform(...matrix), draw),
    raster: {
      ratio: density,
      put(pixels, [left, top]) {
        const { width, height, data } = pixels;
        const copy = copies.get(data.buffer) ?? { canvas: new OffscreenCanvas(width, height) };
        if (copy.of !== pixels) {
          const image = new ImageData(new Uint8ClampedArray(data.buffer), width, height);
          copy.canvas.getContext("2d")!.putImageData(image, 0, 0);
          copies.set(data.buffer, { canvas: copy.canvas, of: pixels });
        }
        context.drawImage(copy.canvas, left, top, width / density, height / density);
      },
    },
  };
}

/** A whole SVG document. Nested `svg` elements do the clipping, so it needs no ids. */
export function drawSvg(size: Size, title: string, font: string, draw: (stage: Stage) => void) {
  const fresh = () => svgSurface({ ...size, font });
  const [opening] = svgSurface({ ...size, font, title })
    .toString()
    .split("\n");
  const parts = [`${opening}\n`];
  let surface = fresh();
  const write = (markup: string) => {
    const document = surface.toString();
    parts.push(document.slice(document.indexOf("\n") + 1, -"</svg>\n".length), `${markup}\n`);
    surface = fresh();
  };
  const within = (start: string, end: string, inner: () => void) => {
    write(start);
    inner();
    write(end);
  };
  const short = (value: number) => +value.toFixed(4);
  draw({
    shape: (trace, paint) => surface.shape(trace, paint),
    text: (text, x, y, style) => surface.text(text, x, y, style),
    image: (...image) => surface.image?.(...image),
    group: (group, inner) => surface.group(group, inner),
    clipped({ left, top, right, bottom }, inner) {
      const [x, y, width, height] = [left, top, right - left, bottom - top].map(short);
      const place = `x="${x}" y="${y}" width="${width}" height="${height}"`;
      within(`<svg ${place} viewBox="${x} ${y} ${width} ${height}">`, "</svg>", inner);
    },
    transformed: (matrix, inner) =>
      within(`<g transform="matrix(${matrix.map(short).join(" ")})">`, "</g>", inner),
  });
  write("</svg>");
  return parts.join("");
}

export const rectangle = (box: Box) => (pen: Pen) =>
  pen.rect(box.left, box.top, box.right - box.left, box.bottom - box.top);

export const circle =
  ([x, y]: XY, radius: number) =>
  (pen: Pen) => {
    pen.moveTo(x + radius, y);
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  };

/** A point that is not finite breaks the line. */
export const polyline =
  (points: readonly XY[], closed = false) =>
  (pen: Pen) => {
    let down = false;
    for (const [x, y] of points) {
      const real = Number.isFinite(x + y);
      if (real && down) pen.lineTo(x, y);
      else if (real) pen.moveTo(x, y);
      else if (down && closed) pen.closePath();
      down = real;
    }
    if (down && closed) pen.closePath();
  };

export const polylines =
  (lines: readonly (readonly XY[])[], closed = false) =>
  (pen: Pen) => {
    for (const line of lines) polyline(line, closed)(pen);
  };

/** Text centred on its height, turned anticlockwise by some degrees. */
export function label(stage: Stage, text: string, [x, y]: XY, style: TextStyle, degrees = 0): void {
  const drop = 0.35 * style.size;
  if (!text) return;
  if (degrees === 0) return stage.text(text, x, y + drop, style);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  stage.transformed([cos, -sin, sin, cos, x, y], () => stage.text(text, 0, drop, style));
}

/** Cuts text to about a width in pixels, ending it with an ellipsis. */
export function fitted(text: string, size: number, width: number): string {
  const room = Math.max(Math.floor(width / (0.56 * size)), 2);
  const characters = Array.from(text);
  return characters.length <= room ? text : `${characters.slice(0, room - 1).join("")}…`;
}
