import { clamp } from "@ism/core";
import { straight, type Pen, type Surface } from "../surface/surface.js";
import type { Mark, MarkInput } from "./mark.js";
import { colourAt, disc, drawEach, present } from "./pieces.js";

type Run = readonly [first: number, last: number];

/** The stretches of indices that have no missing value. */
function runsOf({ data: { values, low = values }, scales }: MarkInput): Run[] {
  const runs: [number, number][] = [];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i]) || !Number.isFinite(low[i])) continue;
    if (Number.isNaN(scales.xAt(i))) continue;
    const last = runs.at(-1);
    if (last?.[1] === i - 1) last[1] = i;
    else runs.push([i, i]);
  }
  return runs;
}

/** Strokes each list along its runs. A lone value has no line, so it gets a dot. */
function strokeEdges(surface: Surface, glyph: MarkInput, runs: Run[], edges: ArrayLike<number>[]) {
  const { scales, style } = glyph;
  const trace = (pen: Pen) => {
    for (const edge of edges) {
      for (const [first, last] of runs) {
        const [x, y] = [scales.xAt(first), scales.y(edge[first])];
        const radius = first === last ? style.lineWidth / 2 : 0;
        pen.moveTo(x + radius, y);
        if (radius) pen.arc(x, y, radius, 0, 2 * Math.PI);
        for (let i = first + 1; i <= last; i++) pen.lineTo(scales.xAt(i), scales.y(edge[i]));
      }
    }
  };
  surface.shape(trace, { stroke: style.colour, lineWidth: style.lineWidth, dash: style.dash });
}

export const line: Mark = {
  draw: (surface, glyph) => strokeEdges(surface, glyph, runsOf(glyph), [glyph.data.values]),
};

/** Calls `draw` for the values above zero (sign 1) and below it (-1), if there are any. */
function eachSide({ data, style }: MarkInput, draw: (sign: number, fill: string) => void) {
  const has = (sign: number) => Array.prototype.some.call(data.values, (v) => v * sign > 0);
  if (has(1)) draw(1, style.fill ?? style.colour);
  if (has(-1)) draw(-1, style.negativeColour ?? style.fill ?? style.colour);
}

export const area: Mark = {
  fromZero: true,
  draw(surface, glyph) {
    const { values } = glyph.data;
    const { xAt, y } = glyph.scales;
    const runs = runsOf(glyph);
    eachSide(glyph, (sign, fill) => {
      const trace = (pen: Pen) => {
        for (const [first, last] of runs) {
          pen.moveTo(xAt(first), y(0));
          for (let i = first; i <= last; i++) {
            if (i > first && values[i - 1] * values[i] < 0) {
              const share = values[i - 1] / (values[i - 1] - values[i]);
              pen.lineTo(xAt(i - 1) + share * (xAt(i) - xAt(i - 1)), y(0));
            }
            pen.lineTo(xAt(i), y(values[i] * sign > 0 ? values[i] : 0));
          }
          pen.lineTo(xAt(last), y(0));
          pen.closePath();
        }
      };
      surface.shape(trace, { fill, fillOpacity: glyph.style.opacity });
    });
    strokeEdges(surface, glyph, runs, [values]);
  },
};

export const ribbon: Mark = {
  draw(surface, glyph) {
    const { values, low = values } = glyph.data;
    const { xAt, y } = glyph.scales;
    const runs = runsOf(glyph);
    const trace = (pen: Pen) => {
      for (const [first, last] of runs) {
        pen.moveTo(xAt(first), y(values[first]));
        for (let i = first + 1; i <= last; i++) pen.lineTo(xAt(i), y(values[i]));
        for (let i = last; i >= first; i--) pen.lineTo(xAt(i), y(low[i]));
        pen.closePath();
      }
    };
    surface.shape(trace, {
      fill: glyph.style.fill ?? glyph.style.colour,
      fillOpacity: glyph.style.opacity,
    });
    strokeEdges(surface, glyph, runs, [values, low]);
  },
};

/** Draws a vertical line through each range. */
function strokeRanges(
  surface: Surface,
  glyph: MarkInput,
  low: ArrayLike<number>,
  high: ArrayLike<number>,
) {
  const { xAt, y } = glyph.scales;
  const { lineWidth, dash } = glyph.style;
  const trace = (pen: Pen, i: number) => {
    const [from, to] = [y(low[i]), y(high[i])];
    // A range of nothing is still a value, and shows as a dot.
    const half = Math.max(Math.abs(to - from), lineWidth) / 2;
    straight(xAt(i), (from + to) / 2 + half, xAt(i), (from + to) / 2 - half)(pen);
  };
  const indices = present(glyph).filter((i) => Number.isFinite(low[i]) && Number.isFinite(high[i]));
  drawEach(surface, glyph, indices, trace, (i) => ({
    stroke: colourAt(glyph, i),
    lineWidth,
    dash,
  }));
}

export const segment: Mark = {
  draw(surface, glyph) {
    const { values, low = values } = glyph.data;
    strokeRanges(surface, glyph, low, values);
  },
};

function drawPoints(surface: Surface, glyph: MarkInput, filled: boolean) {
  const { frame, data, scales, style } = glyph;
  const radius = style.pointRadius ?? clamp(frame.width / data.values.length / 3, 1, 3);
  drawEach(
    surface,
    glyph,
    present(glyph),
    (pen, i) => disc(pen, scales.xAt(i), scales.y(data.values[i]), radius),
    (i) =>
      filled
        ? { fill: colourAt(glyph, i), fillOpacity: style.opacity }
        : { stroke: colourAt(glyph, i), lineWidth: style.lineWidth },
  );
}

export const points: Mark = { draw: (surface, glyph) => drawPoints(surface, glyph, true) };

export const pointRange: Mark = {
  banded: true,
  draw(surface, glyph) {
    const { values, low = values, high = values } = glyph.data;
    strokeRanges(surface, glyph, low, high);
    drawPoints(
      surface,
      { ...glyph, style: { ...glyph.style, opacity: 1 } },
      glyph.style.filled ?? true,
    );
  },
};
