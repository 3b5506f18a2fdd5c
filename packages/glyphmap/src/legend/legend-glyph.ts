import { scaleLinear } from "d3-scale";
import { drawGlyph, markFor, type MarkName } from "../marks/draw-glyph.js";
import {
  glyphScales,
  type Frame,
  type GlyphData,
  type Mark,
  type MarkStyle,
} from "../marks/mark.js";
import { drawBox } from "../marks/reference.js";
import { stackEnds } from "../marks/stack.js";
import { domainOf } from "../domain.js";
import { numberLabel } from "../style/labels.js";
import { defaultTheme, type Theme } from "../style/theme.js";
import { straight, type Surface } from "../surface/surface.js";
import { shorten, textWidth } from "../surface/text.js";
import { tickText } from "./blocks.js";

export interface LegendGlyphOptions {
  /** Default: `numberLabel`. */
  readonly xLabel?: (position: number) => string;
  readonly yLabel?: (value: number) => string;
  /** Values and their labels. Default: about three round ones. */
  readonly yTicks?: readonly (readonly [value: number, label: string])[];
  readonly theme?: Theme;
  /** The style of the series at an index. Default: the theme's. */
  readonly style?: (index: number) => Partial<MarkStyle>;
}

const TICK = 3;

/** Round values within the domain, no two of which have the same label. */
export function valueTicks(domain: readonly [number, number], label: (value: number) => string) {
  const ticks = scaleLinear().domain(domain).ticks(3);
  const distinct = new Set(ticks.map(label)).size === ticks.length;
  return distinct
    ? ticks.map((v) => [v, label(v)] as const)
    : ticks.map((v) => [v, String(v)] as const);
}

/**
 * Draws one glyph, of one or more series, with real axes. The frame is the plot: the labels need
 * about 45 pixels to its left and 18 below.
 */
export function drawLegendGlyph(
  surface: Surface,
  mark: Mark | MarkName,
  frame: Frame,
  series: readonly GlyphData[],
  {
    xLabel = numberLabel,
    yLabel = numberLabel,
    yTicks,
    theme = defaultTheme,
    style,
  }: LegendGlyphOptions = {},
): void {
  const positions = series.flatMap(({ at, values }) => Array.from(values, (_, i) => at?.[i] ?? i));
  const xDomain = series[0]?.xDomain ?? domainOf([positions]);
  const values = series
    .flatMap((one) =>
      one.layers ? stackEnds(one.layers) : [one.values, one.low ?? [], one.high ?? []],
    )
    .flatMap((list) => Array.from(list));
  const { yDomain } = glyphScales(markFor(mark), frame, { values, yDomain: series[0]?.yDomain });
  const scales = glyphScales(markFor(mark), frame, { ...series[0], values, xDomain, yDomain });
  const [left, bottom] = [frame.x - frame.width / 2, frame.y + frame.height / 2];
  const text = tickText(theme);
  const rule = { stroke: theme.faintInk, lineWidth: 0.5 };

  drawBox(surface, frame, theme.box);
  for (const [value, label] of yTicks ?? valueTicks(yDomain, (v) => yLabel(v))) {
    const y = scales.y(value);
    surface.shape(straight(left - TICK, y, left + frame.width, y), {
      ...rule,
      strokeOpacity: 0.35,
    });
    surface.text(label, left - TICK - 2, y + text.size * 0.35, { ...text, align: "end" });
  }
  // The ends, and the middle where it fits. Ticks fall on real positions, so each has a true label.
  const at = [...new Set([...xDomain, ...positions])].sort((a, b) => a - b);
  const labelAt = (position: number) => shorten(xLabel(position), text.size, frame.width * 0.5);
  const [first, middle, last] = [at[0], at[(at.length - 1) >> 1], at.at(-1)!];
  const fits = [first, last].every((end) => {
    const needed = textWidth(labelAt(end), text.size) + textWidth(labelAt(middle), text.size) / 2;
    return Math.abs(scales.x(end) - scales.x(middle)) > needed + 6;
  });
  for (const position of new Set(fits ? [first, middle, last] : [first, last])) {
    const [x, label] = [scales.x(position), labelAt(position)];
    // Long labels at the ends lean inwards, to stay under the plot.
    const slack = Math.max(frame.width / 2 + 16 - textWidth(label, text.size) / 2, 0);
    const centre = frame.x + Math.sign(x - frame.x) * Math.min(Math.abs(x - frame.x), slack);
    surface.shape(straight(x, bottom, x, bottom + TICK), rule);
    surface.text(label, centre, bottom + TICK + text.size + 1, { ...text, align: "middle" });
  }
  series.forEach((one, i) =>
    drawGlyph(surface, mark, frame, { ...one, xDomain, yDomain }, { ...theme.mark, ...style?.(i) }),
  );
}
