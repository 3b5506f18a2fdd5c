import { scaleLinear } from "d3-scale";
import { offsetIn } from "../domain.js";
import type { Drawing } from "../figure/drawings.js";
import { drawGlyph, marks } from "../marks/draw-glyph.js";
import { glyphScales, type Frame } from "../marks/mark.js";
import { disc, TURN } from "../marks/pieces.js";
import { sumOf } from "../marks/stack.js";
import { palettes } from "../style/colours.js";
import { type Theme } from "../style/theme.js";
import { straight, type Surface } from "../surface/surface.js";
import { shorten, textWidth } from "../surface/text.js";
import { paragraph, smallText, space, tickText, type Block } from "./blocks.js";
import { drawLegendGlyph, valueTicks } from "./legend-glyph.js";

/** The glyph that a legend enlarges, and the room and words for it. */
export interface Sample {
  readonly drawings: readonly Drawing[];
  readonly width: number;
  readonly theme: Theme;
  readonly xLabel: (position: number) => string;
  readonly yLabel: (value: number) => string;
}

const rule = ({ faintInk }: Theme) => ({ stroke: faintInk, strokeOpacity: 0.5, lineWidth: 0.5 });

function drawAll(surface: Surface, frame: Frame, drawings: readonly Drawing[]) {
  for (const { mark, data, style } of drawings) drawGlyph(surface, mark, frame, data, style);
}

/** With x and y axes. `rowNames` label the rows of a heat glyph, in place of values. */
export function axesPlot(
  { drawings, width, theme, xLabel, yLabel }: Sample,
  rowNames?: string[],
): Block {
  const [{ mark, data }] = drawings;
  const text = tickText(theme);
  const names = rowNames?.map((name) => shorten(name, text.size, width / 3));
  const axis = names ? Math.max(10, ...names.map((name) => textWidth(name, text.size) + 5)) : 46;
  const height = names ? Math.min(Math.max(16 * names.length, 32), 104) : 104;
  const [least, most] = data.yDomain!;
  const ends = [
    [least, "least"],
    [most, "most"],
  ] as const;
  return {
    height: height + 22,
    draw(surface, x, y) {
      const across = width - axis - 10;
      const frame = { x: x + axis + across / 2, y: y + 4 + height / 2, width: across, height };
      drawLegendGlyph(
        surface,
        mark,
        frame,
        drawings.map((one) => one.data),
        {
          theme,
          xLabel,
          yLabel,
          yTicks: names ? [] : data.domains && mark === marks.parallelAxes ? ends : undefined,
          style: (i) => drawings[i].style,
        },
      );
      names?.forEach((name, i) => {
        if (i % Math.ceil(names.length / 8)) return;
        const middle = y + 4 + ((i + 0.5) * height) / names.length;
        surface.text(name, x + axis - 5, middle + text.size * 0.35, { ...text, align: "end" });
      });
    },
  };
}

const MOST_SPOKE_LABELS = 12;

/** A round glyph with its spokes named and rings at round values. */
export function spokesPlot({ drawings, width, theme, xLabel, yLabel }: Sample): Block {
  const text = tickText(theme);
  const radius = Math.min(54, width / 4);
  const { mark, data, style } = drawings.reduce((a, b) =>
    b.data.values.length > a.data.values.length ? b : a,
  );
  const ownAxes = data.domains && mark === marks.star;
  const note = paragraph(ownAxes ? "Each spoke runs from its least to its most." : "", width, text);
  const height = 2 * (radius + text.size + 6);
  return {
    height: height + note.height,
    draw(surface, left, top) {
      const [x, y] = [left + width / 2, top + height / 2];
      const frame = { x, y, width: 2 * radius, height: 2 * radius };
      const scales = glyphScales(mark, frame, data);
      const count = data.values.length;
      surface.shape((pen) => disc(pen, x, y, radius), theme.box);
      drawAll(surface, frame, drawings);
      for (let i = 0; i < count; i += Math.ceil(count / MOST_SPOKE_LABELS)) {
        const angle =
          mark.angleOf?.(i, { frame, data, scales, style }) ?? TURN * (i / count - 0.25);
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        const from = mark === marks.star ? 0 : radius;
        surface.shape(
          straight(x + dx * from, y + dy * from, x + dx * (radius + 3), y + dy * (radius + 3)),
          rule(theme),
        );
        const align = Math.abs(dx) < 0.1 ? "middle" : dx > 0 ? "start" : "end";
        const label = shorten(
          xLabel(data.at?.[i] ?? i),
          text.size,
          width / 2 - Math.abs(dx) * (radius + 5),
        );
        const baseline = y + dy * (radius + 4 + text.size / 2) + text.size * 0.35;
        surface.text(label, x + dx * (radius + 5), baseline, { ...text, align });
      }
      note.draw(surface, left, top + height);
      if (ownAxes) return;
      // From the outside in, passing over a ring whose label would touch the last.
      let last = Infinity;
      for (const [value, label] of valueTicks(scales.yDomain, yLabel).reverse()) {
        const r =
          radius * (mark.reach?.(value, scales.yDomain) ?? offsetIn(scales.yDomain, value) + 0.5);
        if (last - r < text.size || r < text.size / 2) continue;
        last = r;
        surface.shape((pen) => disc(pen, x, y, r), rule(theme));
        surface.text(label, x, y + r + text.size * 0.15 - 2, {
          ...text,
          colour: theme.ink,
          align: "middle",
          halo: "#fff",
        });
      }
    },
  };
}

/** A pie, donut or waffle, with its total. */
export function partsPlot({ drawings: [{ mark, data, style }], theme, yLabel }: Sample): Block {
  const side = 72;
  const waffle = mark === marks.waffle;
  const [columns, rows] = style.cells ?? [10, 10];
  const lines = [`Total ${yLabel(sumOf(data.values))}`];
  if (waffle)
    lines.push(
      `1 cell = ${yLabel((data.fullTotal ?? sumOf(data.values, Math.abs)) / columns / rows)}`,
    );
  if (Array.from(data.values).some((value) => value < 0)) lines.push("Hollow: below zero");
  return {
    height: side + 2,
    draw(surface, x, y) {
      const frame = { x: x + side / 2, y: y + side / 2, width: side, height: side };
      drawGlyph(
        surface,
        mark,
        frame,
        { ...data, fullTotal: waffle ? data.fullTotal : undefined },
        style,
      );
      lines.forEach((line, i) =>
        surface.text(
          line,
          x + side + 10,
          frame.y + 4 + 15 * (i - (lines.length - 1) / 2),
          smallText(theme),
        ),
      );
    },
  };
}

/** Nested circles at round totals, the same size as on the map if `side` is known. */
export function sizeKey({ drawings, theme, yLabel }: Sample, fullTotal?: number, side = 48): Block {
  if (!fullTotal || drawings[0].mark === marks.waffle) return space(0);
  const text = tickText(theme);
  const top = scaleLinear().domain([0, fullTotal]).ticks(5).at(-1)!;
  const diameter = (total: number) => side * Math.sqrt(total / fullTotal);
  const totals = [top, top / 2, top / 10];
  const height = Math.max(diameter(top) + text.size / 2, totals.length * (text.size + 1)) + 2;
  return {
    height,
    draw(surface, x, y) {
      const centre = x + diameter(top) / 2;
      let labelY = -Infinity;
      for (const total of totals) {
        const crown = y + text.size / 2 + diameter(top) - diameter(total);
        const end = x + diameter(top) + 10;
        labelY = Math.max(crown, labelY + text.size + 1);
        surface.shape(
          (pen) => disc(pen, centre, crown + diameter(total) / 2, diameter(total) / 2),
          { stroke: theme.ink, lineWidth: 0.6 },
        );
        surface.shape(straight(centre, crown, end, labelY), rule(theme));
        surface.text(yLabel(total), end + 3, labelY + text.size * 0.35, text);
      }
    },
  };
}

const RAMP_STEPS = 32;

/** A heat glyph's colours, from the least value to the most. */
export function rampKey({ drawings: [{ data, style }], width, theme, yLabel }: Sample): Block {
  const { ramp = palettes.sequential } = style;
  const text = tickText(theme);
  const step = (width - 10) / RAMP_STEPS;
  return {
    height: 14 + text.size + 2,
    draw(surface, x, y) {
      // Each step runs on to the end, under the next, so that no seams show.
      for (let i = 0; i < RAMP_STEPS; i++) {
        const [least, most] = data.yDomain!;
        const fill = ramp(least === most ? 0.5 : i / (RAMP_STEPS - 1));
        surface.shape((pen) => pen.rect(x + i * step, y, (RAMP_STEPS - i) * step, 10), { fill });
      }
      surface.text(yLabel(data.yDomain![0]), x, y + 12 + text.size, text);
      surface.text(yLabel(data.yDomain![1]), x + width - 10, y + 12 + text.size, {
        ...text,
        align: "end",
      });
    },
  };
}
