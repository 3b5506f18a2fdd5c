import { straight, type Pen, type Surface } from "../surface/surface.js";
import type { Mark, MarkInput } from "./mark.js";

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
  surface.shape(trace, { stroke: style.colour, lineWidth: style.lineWidth });
}

export const line: Mark = {
  draw: (surface, glyph) => strokeEdges(surface, glyph, runsOf(glyph), [glyph.data.values]),
};

/** Calls `draw` for the values above zero (sign 1) and below it (-1), if there are any. */
function eachSide({ data, style }: MarkInput, draw: (sign: number, fill: string) => void) {
  const has = (sign: number) => Array.prototype.some.call(data.values, (v) => v * sign > 0);
  if (has(1)) draw(1, style.colour);
  if (has(-1)) draw(-1, style.negativeColour ?? style.colour);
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

/** Pixels. A small value must not look like none. */
const SHORTEST_BAR = 0.5;

export const bars: Mark = {
  banded: true,
  fromZero: true,
  draw(surface, glyph) {
    const { frame, data, scales, style } = glyph;
    // Gaps between hairline bars would only blur them.
    const width = scales.band * (scales.band < 2 ? 1 : 0.8);
    const base = scales.y(0);
    surface.shape(straight(frame.x - frame.width / 2, base, frame.x + frame.width / 2, base), {
      stroke: style.colour,
      strokeOpacity: 0.5,
      lineWidth: 0.5,
    });
    eachSide(glyph, (sign, fill) => {
      const trace = (pen: Pen) => {
        for (let i = 0; i < data.values.length; i++) {
          if (!(data.values[i] * sign > 0)) continue;
          const length = Math.max(Math.abs(scales.y(data.values[i]) - base), SHORTEST_BAR);
          pen.rect(scales.xAt(i) - width / 2, base, width, -sign * length);
        }
      };
      surface.shape(trace, { fill, fillOpacity: style.opacity });
    });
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
    surface.shape(trace, { fill: glyph.style.colour, fillOpacity: glyph.style.opacity });
    strokeEdges(surface, glyph, runs, [values, low]);
  },
};

export const segment: Mark = {
  draw(surface, glyph) {
    const { values, low = values, titles } = glyph.data;
    const { xAt, y } = glyph.scales;
    const { colour: stroke, lineWidth } = glyph.style;
    const indices = runsOf(glyph).flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => first + i),
    );
    const draw = (some: number[]) => {
      const trace = (pen: Pen) => {
        for (const i of some) {
          const [from, to] = [y(low[i]), y(values[i])];
          // A range of nothing is still a value, and shows as a dot.
          const half = Math.max(Math.abs(to - from), lineWidth) / 2;
          straight(xAt(i), (from + to) / 2 + half, xAt(i), (from + to) / 2 - half)(pen);
        }
      };
      surface.shape(trace, { stroke, lineWidth });
    };
    if (titles) for (const i of indices) surface.group({ title: titles[i] }, () => draw([i]));
    else draw(indices);
  },
};
