import { InputError, unknownName } from "@ism/core";
import type { Glyph, GlyphLayout } from "../layout/layout.js";
import type { Series } from "../layout/series.js";
import { paragraph, stack, type Block } from "../legend/blocks.js";
import { drawLegendGlyph } from "../legend/legend-glyph.js";
import { drawGlyph } from "../marks/draw-glyph.js";
import type { GlyphData } from "../marks/mark.js";
import { drawBox, drawReferenceLine } from "../marks/reference.js";
import { numberLabel } from "../style/labels.js";
import { textStyle, type Theme } from "../style/theme.js";
import { straight, type Surface } from "../surface/surface.js";
import { shorten } from "../surface/text.js";
import type { GlyphMapOptions } from "./options.js";
import { placeGlyphs, type Placed } from "./placing.js";
import type { View } from "./view.js";

type Options = GlyphMapOptions & Required<Pick<GlyphMapOptions, "mark" | "theme">>;

const LABEL_WIDTH = 60;

function positionLabel({ xAxis: { dates, levels } }: GlyphLayout, position: number): string {
  if (!dates) return levels?.[position - 1] ?? String(Number(position.toPrecision(6)));
  return new Date(position).toISOString().slice(0, 16).replace("T00:00", "").replace("T", " ");
}

const dataOf = (
  { xStep }: GlyphLayout,
  { xDomain, yDomain }: Glyph,
  series: Series,
): GlyphData => ({
  ...series,
  xDomain,
  yDomain,
  xStep,
});

const styleOf = ({ theme, colour }: Options, glyph: Glyph, series: Series) => ({
  ...theme.mark,
  colour: colour?.(series, glyph) ?? theme.mark.colour,
});

function drawLeader(surface: Surface, { x, y, width, height, home }: Placed, { leader }: Theme) {
  const outside = Math.max(Math.abs(home.x - x) / width, Math.abs(home.y - y) / height) * 2;
  if (outside <= 1) return;
  const edge = [x + (home.x - x) / outside, y + (home.y - y) / outside] as const;
  surface.shape(straight(home.x, home.y, ...edge), leader);
  surface.shape((pen) => pen.arc(home.x, home.y, 1.1, 0, 2 * Math.PI), { fill: leader.stroke });
}

/** Paints leaders, boxes, reference lines, glyphs and labels, in that order. */
export function drawGlyphLayer(
  surface: Surface,
  layout: GlyphLayout,
  view: View,
  options: Options,
): void {
  const { theme, mark, label, tooltip = (glyph) => String(glyph.key) } = options;
  const text = {
    ...textStyle(theme, layout.glyphs.length > 20 ? 0.75 : 0.95),
    align: "middle",
    halo: "#fff",
  } as const;
  const frames = placeGlyphs(layout, view, {
    glyphWidth: options.glyphWidth,
    spread: options.spread ?? false,
    labelHeight: label ? text.size + 4 : 0,
    labelWidth: label ? LABEL_WIDTH : 0,
  });
  const layer = (name: string, draw: (frame: Placed, glyph: Glyph) => void) =>
    surface.group({ name }, () => frames.forEach((frame, i) => draw(frame, layout.glyphs[i])));

  if (options.spread) layer("leaders", (frame) => drawLeader(surface, frame, theme));
  if (options.boxes ?? true) {
    layer("boxes", (frame, glyph) =>
      surface.group({ title: tooltip(glyph) }, () => drawBox(surface, frame, theme.box)),
    );
  }
  if (options.referenceLines ?? true) {
    layer("reference-lines", (frame) => drawReferenceLine(surface, frame, theme.referenceLine));
  }
  layer("glyphs", (frame, glyph) =>
    surface.group({ title: tooltip(glyph) }, () => {
      for (const series of glyph.series) {
        const describe = (at: number, i: number) =>
          `${tooltip(glyph)}, ${positionLabel(layout, at)}: ${numberLabel(series.low[i])} to ${numberLabel(series.values[i])}`;
        const titles = mark === "segment" ? series.at.map(describe) : undefined;
        const data = { ...dataOf(layout, glyph, series), titles };
        drawGlyph(surface, mark, frame, data, styleOf(options, glyph, series));
      }
    }),
  );
  if (!label) return;
  layer("labels", ({ x, y, width, height }, glyph) => {
    const name = shorten(label(glyph), text.size, Math.max(width, LABEL_WIDTH) * 1.25);
    surface.text(name, x, y + height / 2 + text.size + 1, text);
  });
}

/** One of the map's glyphs enlarged, with axes on the domains it has on the map. */
export function legendBlock(
  layout: GlyphLayout,
  width: number,
  options: Options,
): Block | undefined {
  const { legend = {}, theme, mark } = options;
  if (!legend || layout.glyphs.length === 0) return undefined;
  const glyph = layout.glyphs.find(({ key }) => legend.key === undefined || key === legend.key);
  if (!glyph) {
    const keys = layout.glyphs.map(({ key }) => String(key));
    throw new InputError(`In the option "legend": ${unknownName("key", String(legend.key), keys)}`);
  }
  const [axis, height] = [46, 104];
  const plot: Block = {
    height: height + 22,
    draw(surface, x, y) {
      const across = width - axis - 10;
      const frame = { x: x + axis + across / 2, y: y + 4 + height / 2, width: across, height };
      drawLegendGlyph(
        surface,
        mark,
        frame,
        glyph.series.map((series) => dataOf(layout, glyph, series)),
        {
          theme,
          xLabel: legend.xLabel ?? ((position) => positionLabel(layout, position)),
          yLabel: legend.yLabel,
          style: (i) => styleOf(options, glyph, glyph.series[i]),
        },
      );
    },
  };
  const title = paragraph(legend.title, width, { ...textStyle(theme), bold: true });
  const caption = paragraph(
    legend.caption ?? String(glyph.key),
    width,
    textStyle(theme, 0.92, theme.faintInk),
  );
  return stack([title, plot, caption], 6);
}
