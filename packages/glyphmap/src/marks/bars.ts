import { straight, type Pen, type Surface } from "../surface/surface.js";
import type { Mark, MarkInput } from "./mark.js";
import { colourAt, drawEach, faint, inLayer, layerColour, present } from "./pieces.js";
import { stackBases } from "./stack.js";

/** Pixels. A small value must not look like none. */
const SHORTEST_BAR = 0.5;

function drawBars(
  surface: Surface,
  glyph: MarkInput,
  layers: readonly ArrayLike<number>[],
  colourOf: (layer: number, index: number) => string,
) {
  const { frame, scales, style } = glyph;
  // Gaps between hairline bars would only blur them.
  const width = scales.band * (scales.band < 2 ? 1 : 0.8);
  const zero = scales.y(0);
  surface.shape(
    straight(frame.x - frame.width / 2, zero, frame.x + frame.width / 2, zero),
    faint(style),
  );
  stackBases(layers).forEach((bases, layer) => {
    const values = layers[layer];
    const trace = (pen: Pen, i: number) => {
      const base = scales.y(bases[i]);
      const length = Math.max(Math.abs(scales.y(bases[i] + values[i]) - base), SHORTEST_BAR);
      pen.rect(scales.xAt(i) - width / 2, base, width, -Math.sign(values[i]) * length);
    };
    for (const sign of [1, -1]) {
      const indices = present(glyph, values).filter((i) => values[i] * sign > 0);
      drawEach(surface, inLayer(glyph, layer), indices, trace, (i) => ({
        fill: colourOf(layer, i),
        fillOpacity: style.opacity,
      }));
    }
  });
}

export const bars: Mark = {
  banded: true,
  fromZero: true,
  draw(surface, glyph) {
    const { values } = glyph.data;
    drawBars(surface, glyph, [values], (_, i) => colourAt(glyph, i, values[i]));
  },
};

export const stackedBars: Mark = {
  banded: true,
  fromZero: true,
  stacks: true,
  draw(surface, glyph) {
    const { values, layers = [values] } = glyph.data;
    drawBars(surface, glyph, layers, (layer) => layerColour(glyph.style, layer, layers.length));
  },
};
