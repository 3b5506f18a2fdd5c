import { numberLabel } from "../style/labels.js";
import { textWidth } from "../surface/text.js";
import type { Mark } from "./mark.js";
import { radiusOf, ring } from "./pieces.js";
import { sumOf } from "./stack.js";

export const LEADING = 1.2;

export const linesOf = (words: string): string[] => words.split(/\r\n?|\n/);

/** The width of the longest line, in multiples of the font size. */
export const widest = (lines: string[]): number =>
  lines.reduce((most, line) => Math.max(most, textWidth(line, 1)), 0);

export const text: Mark = {
  legend: "none",
  draw(surface, { frame, data, style }) {
    const lines = linesOf(data.text ?? numberLabel(sumOf(data.values)));
    const size =
      style.fontSize ??
      Math.min(frame.height / LEADING / lines.length, frame.width / widest(lines));
    const look = {
      font: style.font ?? "sans-serif",
      size,
      colour: style.colour,
      align: "middle",
    } as const;
    lines.forEach((line, i) =>
      surface.text(
        line,
        frame.x,
        frame.y + ((i - (lines.length - 1) / 2) * LEADING + 0.35) * size,
        look,
      ),
    );
  },
};

export const polygon: Mark = {
  square: true,
  legend: "none",
  draw(surface, { frame, data: { vertices = [] }, style }) {
    const radius = radiusOf(frame);
    const corners = vertices
      .filter(([x, y]) => Number.isFinite(x + y))
      .map(([x, y]) => [frame.x + x * radius, frame.y + y * radius] as const);
    surface.shape((pen) => ring(pen, corners), {
      ...((style.filled ?? true) && {
        fill: style.fill ?? style.colour,
        fillOpacity: style.opacity,
      }),
      stroke: style.colour,
      lineWidth: style.lineWidth,
      dash: style.dash,
    });
  },
};

/** As large as fits the frame without being stretched. */
export const image: Mark = {
  legend: "none",
  draw(surface, { frame: { x, y, ...room }, data: { image: picture } }) {
    if (!picture || !(picture.width > 0 && picture.height > 0)) return;
    const scale = Math.min(room.width / picture.width, room.height / picture.height);
    const [width, height] = [picture.width * scale, picture.height * scale];
    if ("draw" in picture) picture.draw(surface, { x, y, width, height });
    else surface.image?.(picture, x - width / 2, y - height / 2, width, height);
  },
};
