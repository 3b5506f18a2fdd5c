import { leastGap } from "../domain.js";
import { categoryColour } from "../style/colours.js";
import type { Paint, Pen, Surface } from "../surface/surface.js";
import type { Frame, MarkInput, MarkStyle } from "./mark.js";

export const TURN = 2 * Math.PI;

export const radiusOf = ({ width, height }: Frame): number => Math.min(width, height) / 2;

export function disc(pen: Pen, x: number, y: number, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, TURN);
  pen.closePath();
}

export function ring(pen: Pen, corners: readonly (readonly [number, number])[]): void {
  corners.forEach(([x, y], i) => (i ? pen.lineTo(x, y) : pen.moveTo(x, y)));
  pen.closePath();
}

/** The indices that have both a value and a position. */
export function present({ data, scales }: MarkInput, values = data.values): number[] {
  const indices: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i]) && !Number.isNaN(scales.xAt(i))) indices.push(i);
  }
  return indices;
}

const listed = ({ colours }: Partial<MarkStyle>, index: number) =>
  colours?.[index % colours.length];

/** The colour of a value in a series of one kind. */
export const colourAt = ({ style }: MarkInput, index: number, value = 0): string =>
  listed(style, index) ?? (value < 0 ? style.negativeColour : undefined) ?? style.colour;

/** The colour of one part of a whole. */
export const partColour = (style: Partial<MarkStyle>, index: number): string =>
  listed(style, index) ?? categoryColour(index);

/** A layer on its own takes the mark's colour. */
export const layerColour = (style: MarkStyle, index: number, count: number): string =>
  count > 1 || style.colours ? partColour(style, index) : style.colour;

/** An area cannot be less than nothing, so one that stands for a negative value is hollow. */
export const areaPaint = (style: MarkStyle, colour: string, value: number, edge?: string): Paint =>
  value < 0
    ? { stroke: colour, lineWidth: Math.min(style.lineWidth, 1) }
    : { fill: colour, fillOpacity: style.opacity, ...(edge && { stroke: edge, lineWidth: 0.5 }) };

/** For baselines, and for the outline of a glyph of zeros. */
export const faint = ({ colour }: MarkStyle): Paint => ({
  stroke: colour,
  strokeOpacity: 0.5,
  lineWidth: 0.5,
});

/** The glyph with the tooltips of one of its layers. */
export function inLayer(glyph: MarkInput, layer: number): MarkInput {
  const titles = glyph.data.layerTitles?.[layer];
  return titles ? { ...glyph, data: { ...glyph.data, titles } } : glyph;
}

/** Draws a piece for each index: one path for each colour, or one for each tooltip if it has them. */
export function drawEach(
  surface: Surface,
  { data: { titles } }: MarkInput,
  indices: readonly number[],
  trace: (pen: Pen, index: number) => void,
  paintOf: (index: number) => Paint,
): void {
  if (titles) {
    for (const i of indices) {
      surface.group({ title: titles[i] }, () => surface.shape((pen) => trace(pen, i), paintOf(i)));
    }
    return;
  }
  const batches: { paint: Paint; members: number[] }[] = [];
  for (const i of indices) {
    const paint = paintOf(i);
    const batch = batches.find(
      (one) => one.paint.fill === paint.fill && one.paint.stroke === paint.stroke,
    );
    if (batch) batch.members.push(i);
    else batches.push({ paint, members: [i] });
  }
  for (const { paint, members } of batches) {
    surface.shape((pen) => members.forEach((i) => trace(pen, i)), paint);
  }
}

/** From a share of a turn to a pen's angle. */
export function dial({ startAngle = 0, anticlockwise }: Partial<MarkStyle>) {
  return (share: number): number => startAngle - TURN / 4 + (anticlockwise ? -share : share) * TURN;
}

/** Positions as shares of a turn. One step is left after the last, so that it does not meet the first. */
export function spokesOf({
  data: { at, xStep },
  scales: { xDomain },
}: Pick<MarkInput, "data" | "scales">) {
  const span = xDomain[1] - xDomain[0];
  const step = span > 0 ? Math.min(xStep ?? (at ? leastGap(at) : 1), span) : 1;
  return {
    step: step / (span + step),
    start: (index: number) => ((at ? at[index] : index) - xDomain[0]) / (span + step),
  };
}
