import { InputError } from "@ism/core";
import { domainOf, shareOf } from "../domain.js";
import { palettes } from "../style/colours.js";
import type { Pen } from "../surface/surface.js";
import type { Mark } from "./mark.js";
import { areaPaint, drawEach, inLayer, partColour, present } from "./pieces.js";
import { sumOf } from "./stack.js";

/** Whole numbers of cells with the right total, by largest remainder. */
function apportion(quotas: number[]): number[] {
  const counts = quotas.map(Math.floor);
  const spare = Math.round(sumOf(quotas)) - sumOf(counts);
  const order = [...quotas.keys()].sort((a, b) => (quotas[b] % 1) - (quotas[a] % 1));
  for (const i of order.slice(0, spare)) counts[i]++;
  return counts;
}

/** Parts of a whole as cells, filled row by row from the bottom left. */
export const waffle: Mark = {
  square: true,
  legend: "parts",
  draw(surface, glyph) {
    const {
      frame,
      data: { values, fullTotal = 0 },
      style,
    } = glyph;
    const [columns, rows] = style.cells ?? [10, 10];
    if (![columns, rows].every((count) => Number.isInteger(count) && count > 0 && count <= 100)) {
      throw new InputError(
        'The option "cells" must be whole numbers of columns and rows, from 1 to 100.',
      );
    }
    const total = sumOf(values, Math.abs);
    if (Number.isNaN(total)) return;
    const [cells, whole] = [columns * rows, Math.max(total, fullTotal) || 1];
    const counts = apportion(
      Array.from(values, (value) =>
        Number.isFinite(value) ? (Math.abs(value) / whole) * cells : 0,
      ),
    );
    const pitch = Math.min(frame.width / columns, frame.height / rows);
    const side = pitch * (pitch < 2 ? 1 : 0.84);
    const traceCells = (pen: Pen, first: number, end: number) => {
      for (let cell = first; cell < end; cell++) {
        const x = frame.x + ((cell % columns) + 0.5 - columns / 2) * pitch;
        const y = frame.y - (Math.floor(cell / columns) + 0.5 - rows / 2) * pitch;
        pen.rect(x - side / 2, y - side / 2, side, side);
      }
    };
    let used = 0;
    const ends = counts.map((count) => (used += count));
    surface.shape((pen) => traceCells(pen, used, cells), {
      fill: palettes.missing,
      fillOpacity: 0.25,
    });
    drawEach(
      surface,
      glyph,
      [...counts.keys()].filter((i) => counts[i] > 0),
      (pen, i) => traceCells(pen, ends[i] - counts[i], ends[i]),
      (i) => areaPaint(style, partColour(style, i), values[i]),
    );
  },
};

/** A cell for each value, coloured by it. Layers are rows, the first at the top. */
export const heat: Mark = {
  banded: true,
  legend: "ramp",
  draw(surface, glyph) {
    const { frame, data, scales, style } = glyph;
    const { layers = [data.values], yDomain = domainOf(layers) } = data;
    const { ramp = palettes.sequential } = style;
    const height = frame.height / layers.length;
    layers.forEach((values, row) => {
      const top = frame.y - frame.height / 2 + row * height;
      drawEach(
        surface,
        inLayer(glyph, row),
        present(glyph, values),
        (pen, i) => pen.rect(scales.xAt(i) - scales.band / 2, top, scales.band, height),
        // Opaque, or the ground would change what the colour means.
        (i) => ({ fill: ramp(shareOf(values[i], yDomain)) }),
      );
    });
  },
};
