import { finiteNumber } from "@ism/core";
import { canvasSurface, drawGlyph } from "@ism/glyphmap";
import type { GlyphData, MarkName, MarkStyle } from "@ism/glyphmap";

type Context = CanvasRenderingContext2D;

export interface TimeSeriesOptions {
  readonly lineColor?: string;
  readonly pointColor?: string;
  readonly lineWidth?: number;
  readonly pointRadius?: number;
  readonly showPoints?: boolean;
  readonly showArea?: boolean;
  readonly areaColor?: string;
  /** The share of the cell left empty on each side. */
  readonly padding?: number;
}

const COLORS: readonly string[] = ["#ff6b6b", "#4ecdc4", "#45b7d1"];
const RED = "#ff0000";
/** The share of a cell that bars and scatters fill. */
const FILL = 0.8;
const FROM_THREE_O_CLOCK = Math.PI / 2;

const TIME_SERIES: Required<TimeSeriesOptions> = {
  lineColor: "#3498db",
  pointColor: "#e74c3c",
  lineWidth: 2,
  pointRadius: 2,
  showPoints: true,
  showArea: false,
  areaColor: "rgba(52, 152, 219, 0.2)",
  padding: 0.1,
};

/** Draws a mark in a square, and leaves the context's styles as they were. */
export function drawMark(
  ctx: Context,
  mark: Parameters<typeof drawGlyph>[1],
  [x, y, size]: readonly [x: number, y: number, size: number],
  data: Partial<GlyphData>,
  style: Partial<MarkStyle>,
): void {
  ctx.save();
  drawGlyph(canvasSurface(ctx), mark, { x, y, width: size, height: size }, data, {
    opacity: 1,
    ...style,
  });
  ctx.restore();
}

/** Values on a scale up to `max`, which reaches as far below zero if any is negative. */
function scaled(given: ArrayLike<number>, max: number): Partial<GlyphData> {
  const values = Array.from(given, finiteNumber);
  return { values, yDomain: [values.some((value) => value < 0) ? -max : 0, max] };
}

/** Common glyphs, drawn about (x, y) with the marks of `@ism/glyphmap`. Sizes are in pixels. */
export class GlyphUtilities {
  static drawCircleGlyph(
    ctx: Context,
    x: number,
    y: number,
    radius: number,
    color = RED,
    alpha = 0.8,
  ): void {
    drawMark(ctx, "circle", [x, y, 2 * radius], {}, { colour: color, opacity: alpha });
  }

  static drawBarGlyph(
    ctx: Context,
    x: number,
    y: number,
    values: ArrayLike<number>,
    maxValue: number,
    cellSize: number,
    colors = COLORS,
  ): void {
    drawMark(ctx, "bars", [x, y, FILL * cellSize], scaled(values, maxValue), { colours: colors });
  }

  static drawPieGlyph(
    ctx: Context,
    x: number,
    y: number,
    values: ArrayLike<number>,
    radius: number,
    colors = COLORS,
  ): void {
    drawMark(
      ctx,
      "pie",
      [x, y, 2 * radius],
      { values },
      { colours: colors, startAngle: FROM_THREE_O_CLOCK },
    );
  }

  static drawDonutGlyph(
    ctx: Context,
    x: number,
    y: number,
    values: ArrayLike<number>,
    outerRadius: number,
    innerRadius: number,
    colors = COLORS,
  ): void {
    const style = {
      colours: colors,
      startAngle: FROM_THREE_O_CLOCK,
      hole: innerRadius / outerRadius,
    };
    drawMark(ctx, "donut", [x, y, 2 * outerRadius], { values }, style);
  }

  /** A dot for each point, in order from the left, at the height of its weight. */
  static drawScatterGlyph(
    ctx: Context,
    x: number,
    y: number,
    points: readonly { readonly weight?: number }[],
    cellSize: number,
    color = RED,
  ): void {
    const values = points.map(({ weight = 1 }) => weight);
    drawMark(
      ctx,
      "points",
      [x, y, FILL * cellSize],
      { values },
      { colour: color, pointRadius: Math.min(3, cellSize / 12) },
    );
  }

  static drawHeatmapGlyph(
    ctx: Context,
    x: number,
    y: number,
    radius: number,
    normalizedValue: number,
    colorScale = (v: number) => `hsl(${240 * (1 - v)}, 70%, 50%)`,
  ): void {
    drawMark(ctx, "circle", [x, y, 2 * radius], {}, { colour: colorScale(normalizedValue) });
  }

  static drawRadialBarGlyph(
    ctx: Context,
    x: number,
    y: number,
    values: ArrayLike<number>,
    maxValue: number,
    maxRadius: number,
    color = RED,
  ): void {
    drawMark(ctx, "radialBars", [x, y, 2 * maxRadius], scaled(values, maxValue), { colour: color });
  }

  /** Takes `{year, value}` points, or the `{time, value}` ones of `groupByTime`. */
  static drawTimeSeriesGlyph(
    ctx: Context,
    x: number,
    y: number,
    timeSeriesData: readonly {
      readonly year?: number;
      readonly time?: number | string;
      readonly value: number | null;
    }[],
    cellSize: number,
    options: TimeSeriesOptions = {},
  ): void {
    const look = { ...TIME_SERIES, ...options };
    const series = timeSeriesData
      .map(({ year, time = year, value }) => [
        typeof time === "string"
          ? Date.parse(time.replace(/T\d\d$/, "$&:00Z"))
          : finiteNumber(time),
        finiteNumber(value),
      ])
      .filter(([time]) => !Number.isNaN(time))
      .sort(([a], [b]) => a - b);
    const values = series.map(([, value]) => value);
    const known = values.filter(Number.isFinite);
    // An area is measured from zero, and its points must lie on it.
    const yDomain = look.showArea
      ? ([Math.min(0, ...known), Math.max(0, ...known)] as const)
      : undefined;
    const draw = (mark: MarkName, style: Partial<MarkStyle>) =>
      drawMark(
        ctx,
        mark,
        [x, y, cellSize * (1 - 2 * look.padding)],
        { values, at: series.map(([time]) => time), yDomain },
        style,
      );
    draw(look.showArea ? "area" : "line", {
      colour: look.lineColor,
      fill: look.areaColor,
      lineWidth: look.lineWidth,
    });
    if (look.showPoints) draw("points", { colour: look.pointColor, pointRadius: look.pointRadius });
  }
}
