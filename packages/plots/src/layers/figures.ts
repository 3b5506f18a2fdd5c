import { drawGlyph, pointGlyphSize, type Bitmap, type Paint } from "@ism/glyphmap";
import { label, polylines, type Stage } from "../drawing/stage.js";
import { boxBetween, boxOf, encloses, holds, nearestOn, union } from "../view/geometry.js";
import type { Bounds, XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";

export const ANCHORS = ["center", "n", "ne", "e", "se", "s", "sw", "w", "nw"] as const;

export interface Lettering {
  readonly text: string;
  readonly angle: number;
  readonly anchor: (typeof ANCHORS)[number];
  readonly justify: "center" | "left" | "right";
}

/** What every layer comes down to, in data units. `item` is its index within its layer. */
export type Figure = { readonly item: number; readonly paths: readonly (readonly XY[])[] } & (
  | { readonly is: "path"; readonly closed: boolean; readonly paint: Paint }
  | { readonly is: "point"; readonly size: number; readonly colour: string }
  | ({ readonly is: "text"; readonly size: number; readonly colour: string } & Lettering)
  | { readonly is: "image"; readonly image: Bitmap }
);

export const zip = (x: ArrayLike<number>, y: ArrayLike<number>): XY[] =>
  Array.from(x, (value, i) => [value, y[i]]);

export function boundsOf(figures: readonly Figure[]): Bounds | undefined {
  const points = figures.flatMap(({ paths }) => paths.flat());
  const { left, top, right, bottom } = boxOf(points.filter(([x, y]) => Number.isFinite(x + y)));
  return union([{ x: [left, right], y: [top, bottom] }]);
}

const onScreen = (figure: Figure, view: Viewport) =>
  figure.paths.map((path) => path.map(([x, y]) => view.toScreen(x, y)));

/** The block of a text, in pixels from its anchor before it is turned. */
function blockOf({ text, size, anchor }: Lettering & { size: number }) {
  const [lines, font] = [text.split(/\r\n?|\n/), 2 + Math.round(1.5 * size)];
  const { width, height } = pointGlyphSize("text", font - 2, { text });
  const side = (low: string, high: string) =>
    anchor === "center" ? 0.5 : anchor.includes(low) ? 0 : anchor.includes(high) ? 1 : 0.5;
  return {
    lines,
    font,
    width,
    height,
    left: -width * side("w", "e"),
    top: -height * side("n", "s"),
  };
}

export function paintFigure(stage: Stage, figure: Figure, view: Viewport, font: string): void {
  const paths = onScreen(figure, view);
  if (figure.is === "path") {
    const { fill, stroke } = figure.paint;
    const paint = { ...figure.paint, fill: fill || undefined, stroke: stroke || undefined };
    return stage.shape(polylines(paths, figure.closed), { ...paint, evenOdd: figure.closed });
  }
  const [[x, y], end] = paths[0];
  if (!Number.isFinite(x + y)) return;
  if (figure.is === "image") {
    const [dx, dy] = [end[0] - x, end[1] - y];
    const matrix = view.swapped ? ([0, dy, dx, 0, x, y] as const) : ([dx, 0, 0, dy, x, y] as const);
    stage.transformed(matrix, () => stage.image?.(figure.image, 0, 0, 1, 1));
  } else if (figure.is === "point") {
    const frame = { x, y, ...pointGlyphSize("circle", view.miniature ? 0 : figure.size) };
    if (figure.colour) drawGlyph(stage, "circle", frame, {}, { colour: figure.colour, opacity: 1 });
  } else if (!view.miniature && figure.colour) {
    const { lines, font: size, left, top, width, height } = blockOf(figure);
    const share = { left: 0, center: 0.5, right: 1 }[figure.justify];
    const align = (["start", "middle", "end"] as const)[2 * share];
    const [cos, sin] = [
      Math.cos((figure.angle * Math.PI) / 180),
      Math.sin((figure.angle * Math.PI) / 180),
    ];
    lines.forEach((line, i) => {
      const [dx, dy] = [left + share * width, top + ((i + 0.5) * height) / lines.length];
      const at = [x + dx * cos + dy * sin, y - dx * sin + dy * cos] as const;
      label(stage, line, at, { font, size, colour: figure.colour, align }, figure.angle);
    });
  }
}

export function figureHolds(figure: Figure, view: Viewport, at: XY, slack: number): boolean {
  const paths = onScreen(figure, view);
  if (figure.is === "path") {
    const { fill, lineWidth = 1 } = figure.paint;
    if (fill && paths.filter((ring) => encloses(ring, ...at)).length % 2 === 1) return true;
    const near = (a: XY, b?: XY) =>
      !!b && nearestOn(a, b, at).distance <= lineWidth / 2 + slack + 1;
    const after = (path: XY[], i: number) => path[i + 1] ?? (figure.closed ? path[0] : undefined);
    return paths.some((path) => path.some((point, i) => near(point, after(path, i))));
  }
  const [start, end] = paths[0];
  if (figure.is === "image") return holds(boxBetween(start, end), at);
  const [dx, dy] = [at[0] - start[0], at[1] - start[1]];
  if (figure.is === "point") {
    return Math.hypot(dx, dy) <= pointGlyphSize("circle", figure.size).width / 2 + slack;
  }
  const { left, top, width, height } = blockOf(figure);
  const [cos, sin] = [
    Math.cos((figure.angle * Math.PI) / 180),
    Math.sin((figure.angle * Math.PI) / 180),
  ];
  const block = { left, top, right: left + width, bottom: top + height };
  return holds(block, [dx * cos - dy * sin, dx * sin + dy * cos]);
}
