import { counted } from "@ism/core";
import { normaliser } from "../cells/normalisation.js";
import type { NormalizationOptions } from "../cells/normalisation.js";
import type { GridData, GridResult } from "../cells/types.js";
import { asResult } from "../grid/aggregator.js";
import { logError } from "../log.js";
import { GlyphRegistry } from "./glyphs.js";
import type { CellInfo, GlyphConfig } from "./glyphs.js";

/** From a value between 0 and 1 to red, green, blue and alpha, each from 0 to 255. */
export type ColorScale = (normalizedValue: number) => ArrayLike<number>;

export type DrawCell<D, V> = (
  ctx: CanvasRenderingContext2D,
  x: number,
  y: number,
  normalizedValue: number,
  cellInfo: CellInfo<D, V>,
) => void;

export interface RenderOptions<D, V> extends NormalizationOptions {
  readonly colorScale?: ColorScale;
  /** Draws each cell. It comes before `glyph`, which comes before colour. */
  readonly onDrawCell?: DrawCell<D, V> | null;
  /** A name in `GlyphRegistry`. */
  readonly glyph?: string | null;
  readonly glyphConfig?: GlyphConfig;
  /** Not needed: giving `onDrawCell` or `glyph` turns glyphs on. */
  readonly enableGlyphs?: boolean;
  /** The share of a cell that its glyph spans. Default 0.8. */
  readonly glyphSize?: number;
  readonly aggregationModeConfig?: {
    readonly hexSize?: number;
    /** Faint colour under glyphs. Default: on for hexagons, off for squares. */
    readonly showBackground?: boolean;
    readonly [extra: string]: unknown;
  };
  readonly zoomLevel?: number;
  readonly hoveredIndex?: number;
}

export const DEFAULT_COLOR_SCALE: ColorScale = (v) => [255 * v, 100, 200, 200];
export const DEFAULT_GLYPH_SIZE = 0.8;
const BACKGROUND_OPACITY = 0.6;

export function cssColour(rgba: ArrayLike<number>, opacity = 1): string {
  return `rgba(${Math.round(rgba[0])}, ${Math.round(rgba[1])}, ${Math.round(rgba[2])}, ${((rgba[3] ?? 255) / 255) * opacity})`;
}

function fillCell<D, V>(
  ctx: CanvasRenderingContext2D,
  result: GridResult<D, V>,
  index: number,
): void {
  const corners = result.outline(index);
  if (corners.some(({ x }) => Number.isNaN(x))) return;
  ctx.beginPath();
  if (result.type === "anchors") {
    const [from, , to] = corners;
    ctx.arc((from.x + to.x) / 2, (from.y + to.y) / 2, (to.x - from.x) / 2, 0, 2 * Math.PI);
  } else for (const { x, y } of corners) ctx.lineTo(x, y);
  ctx.fill();
}

function drawerOf<D, V>({
  onDrawCell,
  glyph,
  glyphConfig = {},
}: RenderOptions<D, V>): DrawCell<D, V> | undefined {
  if (onDrawCell || glyph == null) return onDrawCell ?? undefined;
  const plugin = GlyphRegistry.need(glyph, "glyph");
  return (ctx, x, y, norm, cell) => plugin.draw(ctx, x, y, norm, cell, glyphConfig);
}

/** Draws a result's cells. Only those that hold a point are drawn, whatever their value. */
export class Renderer {
  static render<D, V>(
    data: GridData<D, V> | null,
    ctx: CanvasRenderingContext2D,
    options: RenderOptions<D, V> = {},
  ): void {
    if (!data) return;
    const result = asResult(data);
    const { numbers, filled, grid, width, height } = result;
    const {
      colorScale = DEFAULT_COLOR_SCALE,
      glyphSize = DEFAULT_GLYPH_SIZE,
      zoomLevel,
      hoveredIndex,
    } = options;
    const normalise = normaliser(result, options);
    const draw = drawerOf(options);
    ctx.clearRect(0, 0, width, height);

    if (!draw || (options.aggregationModeConfig?.showBackground ?? result.type === "hex")) {
      for (const index of filled) {
        ctx.fillStyle = cssColour(
          colorScale(normalise(numbers[index], index)),
          draw ? BACKGROUND_OPACITY : 1,
        );
        fillCell(ctx, result, index);
      }
    }
    if (!draw) return;

    const errors: unknown[] = [];
    for (const cell of result.populatedCells) {
      const { center, cellSize, index } = cell;
      if (!(
        Math.abs(center.x - width / 2) < width / 2 + cellSize &&
        Math.abs(center.y - height / 2) < height / 2 + cellSize
      ))
        continue;
      const normalizedValue = normalise(numbers[index], index);
      // Copying descriptors leaves the cell's getters unread.
      const info = Object.defineProperties(
        {},
        Object.getOwnPropertyDescriptors(cell),
      ) as typeof cell;
      const glyphRadius = (cellSize * (result.type === "anchors" ? 1 : glyphSize)) / 2;
      const extras = {
        normalizedValue,
        glyphRadius,
        zoomLevel,
        isHovered: index === hoveredIndex,
        grid,
        measureDomain: result.measureDomain,
      };
      ctx.save();
      try {
        draw(ctx, center.x, center.y, normalizedValue, Object.assign(info, extras));
      } catch (error) {
        errors.push(error);
      }
      ctx.restore();
    }
    if (errors.length > 0)
      logError(`Drawing a glyph failed in ${counted(errors.length, "cell")}.`, errors[0]);
  }

  static renderGlyphs<D, V>(
    data: GridData<D, V>,
    ctx: CanvasRenderingContext2D,
    onDrawCell: DrawCell<D, V>,
    glyphSize?: number,
  ): void {
    Renderer.render(data, ctx, { onDrawCell, glyphSize });
  }

  static renderColors<D, V>(
    data: GridData<D, V>,
    ctx: CanvasRenderingContext2D,
    colorScale: ColorScale,
  ): void {
    Renderer.render(data, ctx, { colorScale });
  }

  render<D, V>(...args: Parameters<typeof Renderer.render<D, V>>): void {
    Renderer.render(...args);
  }

  renderGlyphs<D, V>(...args: Parameters<typeof Renderer.renderGlyphs<D, V>>): void {
    Renderer.renderGlyphs(...args);
  }

  renderColors<D, V>(...args: Parameters<typeof Renderer.renderColors<D, V>>): void {
    Renderer.renderColors(...args);
  }
}
