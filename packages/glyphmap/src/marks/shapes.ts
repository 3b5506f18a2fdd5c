import type { Paint, Pen } from "../surface/surface.js";
import type { Mark, MarkStyle } from "./mark.js";
import { disc, radiusOf, ring } from "./pieces.js";

type Form = "circle" | "square" | "triangle" | "diamond";

/** Plain is filled, "o" is open, and "c" is filled with an outline. */
export type ShapeName = `${"" | "o" | "c"}${Form}`;

const SINE_60 = Math.sqrt(3) / 2;

/** Each form's outline, about its centre of area, and the share of a square frame that it covers. */
const FORMS: Record<
  Form,
  { cover: number; trace: (pen: Pen, x: number, y: number, r: number) => void }
> = {
  circle: { cover: Math.PI / 4, trace: disc },
  square: { cover: 1, trace: (pen, x, y, r) => pen.rect(x - r, y - r, 2 * r, 2 * r) },
  triangle: {
    cover: (3 * SINE_60) / 8,
    trace: (pen, x, y, r) =>
      ring(pen, [
        [x, y - r],
        [x + SINE_60 * r, y + r / 2],
        [x - SINE_60 * r, y + r / 2],
      ]),
  },
  diamond: {
    cover: 0.5,
    trace: (pen, x, y, r) =>
      ring(pen, [
        [x, y - r],
        [x + r, y],
        [x, y + r],
        [x - r, y],
      ]),
  },
};

const FINISHES: Record<string, (style: MarkStyle) => Paint> = {
  "": ({ colour, opacity }) => ({ fill: colour, fillOpacity: opacity }),
  o: ({ colour, lineWidth }) => ({ stroke: colour, lineWidth }),
  c: ({ colour, opacity, outline = "#000", lineWidth }) => ({
    fill: colour,
    fillOpacity: opacity,
    stroke: outline,
    lineWidth,
  }),
};

const all = Object.entries(FORMS).flatMap(([form, { cover, trace }]) =>
  Object.entries(FINISHES).map(([prefix, paint]) => {
    const mark: Mark = {
      square: true,
      legend: "none",
      draw: (surface, { frame, style }) =>
        surface.shape((pen) => trace(pen, frame.x, frame.y, radiusOf(frame)), paint(style)),
    };
    return { name: (prefix + form) as ShapeName, cover, mark };
  }),
);

/** The twelve primitive shapes. */
export const shapeNames: readonly ShapeName[] = all.map(({ name }) => name);

export const shapes = Object.fromEntries(all.map(({ name, mark }) => [name, mark])) as Record<
  ShapeName,
  Mark
>;

export const shapeCover: ReadonlyMap<string, number> = new Map(
  all.map(({ name, cover }) => [name, cover]),
);
