import { marks } from "@ism/glyphmap";
import type { Domain, Mark, MarkName, MarkStyle } from "@ism/glyphmap";
import type { Cell, GridResult } from "../cells/types.js";
import type { LegendSection } from "../legend/section.js";
import { Registry } from "../registry.js";
import { drawMark, GlyphUtilities } from "./glyph-utilities.js";

/** A cell as it is drawn. */
export interface CellInfo<D = unknown, V = number> extends Cell<D, V> {
  readonly glyphRadius: number;
  readonly zoomLevel: number | undefined;
  readonly isHovered: boolean;
  readonly grid: V[];
  /** Covers every cell's `measureValues`, so that glyphs can share a scale. */
  readonly measureDomain: Domain;
}

/** The settings of the built-in glyphs, and any of your own. */
export interface GlyphConfig {
  readonly radius?: number;
  readonly color?: string;
  readonly alpha?: number;
  /** Default: the cell's measures, or else its points' weights. */
  readonly values?: ArrayLike<number>;
  readonly maxValue?: number;
  readonly colors?: readonly string[];
  readonly colorScale?: (normalizedValue: number) => string;
  /** For the glyph "mark": any mark of `@ism/glyphmap`, its style, and a fixed scale. */
  readonly mark?: Mark | MarkName;
  readonly style?: Partial<MarkStyle>;
  readonly domain?: Domain;
  readonly [own: string]: unknown;
}

export interface GlyphPlugin<D = unknown, V = number> {
  draw(
    ctx: CanvasRenderingContext2D,
    x: number,
    y: number,
    normalizedValue: number,
    cellInfo: CellInfo<D, V>,
    config: GlyphConfig,
  ): void;
  /** Called when a layer on a map takes up this glyph, and when it lets go of it. */
  init?(context: { layer: unknown; config: GlyphConfig }): { destroy?(): void } | void;
  destroy?(context: { layer: unknown }): void;
  getLegend?(gridData: GridResult<D, V>, config: GlyphConfig): LegendSection | undefined;
}

function valuesOf(cell: CellInfo<unknown, unknown>, { values }: GlyphConfig): ArrayLike<number> {
  return (
    values ??
    (cell.measureValues.length > 0 ? cell.measureValues : cell.cellData.map(({ weight }) => weight))
  );
}

const largest = (values: ArrayLike<number>) =>
  Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);

export const GlyphRegistry = new Registry<GlyphPlugin<unknown, unknown>>(
  "glyph",
  {
    circle: {
      draw: (ctx, x, y, _, { glyphRadius }, { radius = glyphRadius, color = "#ff6b6b", alpha }) =>
        GlyphUtilities.drawCircleGlyph(ctx, x, y, radius, color, alpha),
    },
    bar: {
      draw(ctx, x, y, _, cell, config) {
        const values = valuesOf(cell, config);
        const maxValue =
          config.maxValue ?? largest(values === cell.measureValues ? cell.measureDomain : values);
        GlyphUtilities.drawBarGlyph(ctx, x, y, values, maxValue, cell.cellSize, config.colors);
      },
    },
    pie: {
      draw: (ctx, x, y, _, cell, config) =>
        GlyphUtilities.drawPieGlyph(
          ctx,
          x,
          y,
          valuesOf(cell, config),
          config.radius ?? cell.glyphRadius,
          config.colors,
        ),
    },
    heatmap: {
      draw: (ctx, x, y, norm, { glyphRadius }, { radius = glyphRadius, colorScale }) =>
        GlyphUtilities.drawHeatmapGlyph(ctx, x, y, radius, norm, colorScale),
    },
    mark: {
      draw(ctx, x, y, _, cell, config) {
        const { mark = marks.bars, style = {}, domain } = config;
        const values = valuesOf(cell, config);
        const yDomain = domain ?? (values === cell.measureValues ? cell.measureDomain : undefined);
        drawMark(ctx, mark, [x, y, 2 * cell.glyphRadius], { values, yDomain }, style);
      },
    },
  },
  ["draw"],
);
