import { clamp } from "@ism/core";
import { shareOf } from "../domain.js";
import type { Pen, Surface } from "../surface/surface.js";
import type { Frame, Mark, MarkInput } from "./mark.js";
import {
  areaPaint,
  colourAt,
  dial,
  disc,
  drawEach,
  faint,
  inLayer,
  layerColour,
  partColour,
  present,
  radiusOf,
  spokesOf,
  TURN,
} from "./pieces.js";
import { stackBases, sumOf } from "./stack.js";

/** Traces the part of a ring between two angles. */
function sector(pen: Pen, { x, y }: Frame, inner: number, outer: number, a: number, b: number) {
  const [from, to] = a < b ? [a, b] : [b, a];
  const whole = to - from > TURN - 1e-9;
  if (whole) disc(pen, x, y, outer);
  else {
    pen.moveTo(x + outer * Math.cos(from), y + outer * Math.sin(from));
    pen.arc(x, y, outer, from, to);
  }
  if (whole && inner > 0) {
    pen.moveTo(x + inner, y);
    pen.arc(x, y, inner, TURN, 0, true);
  } else if (inner > 0) pen.arc(x, y, inner, to, from, true);
  else if (!whole) pen.lineTo(x, y);
  pen.closePath();
}

/** Pixels. A small total must not look like none. */
const LEAST_RADIUS = 1;

/** The radius at which area is in proportion to a total. */
function radiusFor({ frame, data: { fullTotal = 0 } }: MarkInput, total: number): number {
  const share = fullTotal > 0 ? Math.min(total / fullTotal, 1) : 1;
  return Math.max(radiusOf(frame) * Math.sqrt(share), LEAST_RADIUS);
}

const drawRim = (surface: Surface, { frame, style }: MarkInput, radius: number) =>
  surface.shape((pen) => disc(pen, frame.x, frame.y, radius), faint(style));

function drawSlices(surface: Surface, glyph: MarkInput, hole: number) {
  const {
    frame,
    data: { values },
    style,
  } = glyph;
  const total = sumOf(values, Math.abs);
  if (Number.isNaN(total)) return;
  const radius = radiusFor(glyph, total);
  if (total === 0) return drawRim(surface, glyph, radius);
  const angle = dial(style);
  const indices = present(glyph).filter((i) => values[i] !== 0);
  const spans: (readonly [number, number])[] = [];
  let sum = 0;
  for (const i of indices) {
    const from = sum;
    sum += Math.abs(values[i]);
    spans[i] = [angle(from / total), angle(sum / total)];
  }
  drawEach(
    surface,
    glyph,
    indices,
    (pen, i) => sector(pen, frame, hole * radius, radius, ...spans[i]),
    (i) => areaPaint(style, partColour(style, i), values[i], style.outline ?? "#fff"),
  );
}

export const pie: Mark = {
  square: true,
  legend: "parts",
  draw: (surface, glyph) => drawSlices(surface, glyph, 0),
};

export const donut: Mark = {
  ...pie,
  draw: (surface, glyph) => drawSlices(surface, glyph, clamp(glyph.style.hole ?? 0.55, 0, 1)),
};

/** A circle whose area stands for the total of the values. */
export const bubble: Mark = {
  square: true,
  legend: "sizes",
  draw(surface, glyph) {
    const { frame, data, style } = glyph;
    const total = sumOf(data.values);
    if (Number.isNaN(total)) return;
    const radius = radiusFor(glyph, Math.abs(total));
    if (total === 0) return drawRim(surface, glyph, radius);
    surface.shape(
      (pen) => disc(pen, frame.x, frame.y, radius),
      areaPaint(style, colourAt(glyph, 0, total), total),
    );
  },
};

function sectorMiddle(index: number, glyph: MarkInput): number {
  const { start, step } = spokesOf(glyph);
  return dial(glyph.style)(start(index) + step / 2);
}

/** The share of the radius that radial bars leave empty, where they would be too thin to see. */
const HUB = 0.2;

/** Length stands for value, from a ring at zero. */
export const radialBars: Mark = {
  square: true,
  fromZero: true,
  legend: "spokes",
  angleOf: sectorMiddle,
  reach: (value, domain) =>
    domain[0] === domain[1] ? HUB : HUB + (1 - HUB) * shareOf(value, domain),
  draw(surface, glyph) {
    const {
      frame,
      data: { values },
      scales,
      style,
    } = glyph;
    const radius = (value: number) => radiusOf(frame) * radialBars.reach!(value, scales.yDomain);
    const angle = dial(style);
    const { start, step } = spokesOf(glyph);
    const indices = present(glyph);
    if (indices.length > 0) drawRim(surface, glyph, radius(0));
    const trace = (pen: Pen, i: number) => {
      const ends = [radius(0), radius(values[i])];
      const [from, to] = [angle(start(i) + 0.1 * step), angle(start(i) + 0.9 * step)];
      sector(pen, frame, Math.min(...ends), Math.max(...ends), from, to);
    };
    drawEach(
      surface,
      glyph,
      indices.filter((i) => values[i] !== 0),
      trace,
      (i) => ({
        fill: colourAt(glyph, i, values[i]),
        fillOpacity: style.opacity,
      }),
    );
  },
};

/** Equal sectors whose areas stand for values, so a radius is the root of the stack so far. */
export const coxcomb: Mark = {
  square: true,
  fromZero: true,
  stacks: true,
  legend: "spokes",
  angleOf: sectorMiddle,
  reach: (value, [min, max]) => Math.sqrt(Math.min(Math.abs(value) / Math.max(max, -min), 1)) || 0,
  draw(surface, glyph) {
    const { frame, data, scales, style } = glyph;
    const { layers = [data.values] } = data;
    const radius = (value: number) => radiusOf(frame) * coxcomb.reach!(value, scales.yDomain);
    const angle = dial(style);
    const { start, step } = spokesOf(glyph);
    if (sumOf(layers.map((layer) => sumOf(layer, Math.abs))) === 0) {
      return drawRim(surface, glyph, radiusOf(frame));
    }
    stackBases(layers).forEach((bases, layer) => {
      const values = layers[layer];
      const colour = (i: number) =>
        data.layers ? layerColour(style, layer, layers.length) : colourAt(glyph, i, values[i]);
      drawEach(
        surface,
        inLayer(glyph, layer),
        present(glyph, values).filter((i) => values[i] !== 0),
        (pen, i) =>
          sector(
            pen,
            frame,
            radius(bases[i]),
            radius(bases[i] + values[i]),
            angle(start(i)),
            angle(start(i) + step),
          ),
        (i) => areaPaint(style, colour(i), values[i], style.outline ?? "#fff"),
      );
    });
  },
};
