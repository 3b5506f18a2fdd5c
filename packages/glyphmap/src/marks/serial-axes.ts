import { shareOf } from "../domain.js";
import { straight, type Pen, type Surface } from "../surface/surface.js";
import type { Mark, MarkInput, MarkStyle } from "./mark.js";
import { dial, disc, present, radiusOf, ring, spokesOf, TURN } from "./pieces.js";
import { area, line } from "./series.js";

/** How far each value lies along its own axis, from 0 to 1. */
const sharesOf = ({ data: { values, domains }, scales }: MarkInput) =>
  Array.from(values, (value, i) => shareOf(value, domains?.[i] ?? scales.yDomain));

function drawGuide(surface: Surface, stroke: string | undefined, trace: (pen: Pen) => void) {
  if (stroke) surface.shape(trace, { stroke, lineWidth: 0.5 });
}

/** A star's first axis points right and the rest follow anticlockwise, as in mathematics. */
const starDial = ({ startAngle = TURN / 4, anticlockwise = true }: Partial<MarkStyle>) =>
  dial({ startAngle, anticlockwise });

export const star: Mark = {
  square: true,
  legend: "spokes",
  reach: shareOf,
  angleOf: (index, glyph) => starDial(glyph.style)(spokesOf(glyph).start(index)),
  draw(surface, glyph) {
    const {
      frame: { x, y },
      style,
    } = glyph;
    const [radius, angle, shares] = [radiusOf(glyph.frame), starDial(style), sharesOf(glyph)];
    const { start } = spokesOf(glyph);
    const along = (i: number, share: number) =>
      [
        x + share * radius * Math.cos(angle(start(i))),
        y + share * radius * Math.sin(angle(start(i))),
      ] as const;
    drawGuide(surface, style.enclosing, (pen) => disc(pen, x, y, radius));
    drawGuide(surface, style.axes, (pen) =>
      shares.forEach((_, i) => straight(x, y, ...along(i, 1))(pen)),
    );

    const has = new Set(present(glyph));
    if (has.size === 0) return;
    // The fill passes through the centre at a missing value, and the line breaks there.
    const corners = shares.map((share, i) => (has.has(i) ? along(i, share) : ([x, y] as const)));
    if (style.filled ?? true) {
      surface.shape((pen) => ring(pen, corners), {
        fill: style.fill ?? style.colour,
        fillOpacity: style.opacity,
      });
    }
    const count = corners.length;
    const trace = (pen: Pen) => {
      if (shares.every((share) => !share) || count === 1)
        return disc(pen, ...corners[0], style.lineWidth / 2);
      if (has.size === count) return ring(pen, corners);
      for (const i of has) {
        const [before, after] = [(i + count - 1) % count, (i + 1) % count];
        if (has.has(after)) straight(...corners[i], ...corners[after])(pen);
        else if (!has.has(before)) disc(pen, ...corners[i], style.lineWidth / 2);
      }
    };
    surface.shape(trace, { stroke: style.colour, lineWidth: style.lineWidth, dash: style.dash });
  },
};

export const parallelAxes: Mark = {
  draw(surface, glyph) {
    const { frame, scales, style } = glyph;
    const [top, bottom] = [frame.y - frame.height / 2, frame.y + frame.height / 2];
    const values = sharesOf(glyph);
    drawGuide(surface, style.enclosing, (pen) =>
      pen.rect(frame.x - frame.width / 2, top, frame.width, frame.height),
    );
    drawGuide(surface, style.axes, (pen) =>
      values.forEach((_, i) => straight(scales.xAt(i), top, scales.xAt(i), bottom)(pen)),
    );
    (style.filled ? area : line).draw(surface, {
      ...glyph,
      data: { values },
      scales: { ...scales, y: (share) => bottom - share * frame.height },
    });
  },
};
