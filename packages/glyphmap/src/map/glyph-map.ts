import { clamp, InputError, oneOf } from "@ism/core";
import type { Bounds } from "@ism/geo";
import { checkDegrees, checkPositive } from "../check.js";
import { glyphPainter, type GlyphPainter } from "../figure/painter.js";
import type { GlyphLayout } from "../layout/layout.js";
import {
  colourKeyBlock,
  paragraph,
  row,
  smallText,
  space,
  stack,
  type Block,
} from "../legend/blocks.js";
import { legendBlock, type GlyphLegend } from "../legend/legend.js";
import { textStyle } from "../style/theme.js";
import type { Surface } from "../surface/surface.js";
import { svgSurface } from "../surface/svg.js";
import { positionsToShow } from "./framing.js";
import { drawGeometry, geometriesOf } from "./geography.js";
import { drawGlyphLayer } from "./glyph-layer.js";
import type { GlyphMapOptions } from "./options.js";
import { placeGlyphs } from "./placing.js";
import { projectionFor } from "./view.js";

// Pixels.
const MARGIN = 28;
const GUTTER = 24;
const KEY_WIDTH = 240;
const CARD_PADDING = 8;

function check(layout: GlyphLayout, options: GlyphMapOptions) {
  const {
    width = 960,
    glyphWidth = "fit",
    projection = "equalArea",
    legendPosition = "outside",
  } = options;
  if (!(Number.isFinite(width) && width >= 480)) {
    throw new InputError('The option "width" must be 480 pixels or more.');
  }
  if (glyphWidth !== "fit") checkPositive(glyphWidth, "glyphWidth", ', or "fit"');
  if (!layout.planar) checkDegrees(layout.glyphs);
  oneOf("legendPosition", legendPosition, ["outside", "inset"]);
  oneOf("projection", projection, ["equalArea", "equirectangular"]);
}

/** The legend on a card in the panel's bottom left corner, 0.23 of its width. */
function drawInset(
  surface: Surface,
  painter: GlyphPainter,
  [left, top, right, bottom]: Bounds,
  legend: GlyphLegend,
  glyphSide?: number,
) {
  const width = Math.max(0.23 * (right - left), 180);
  const block = legendBlock(painter, width - 2 * CARD_PADDING, legend, glyphSide);
  if (block.height === 0) return;
  const height = block.height + 2 * CARD_PADDING;
  const [x, y] = [left + 0.015 * (right - left), bottom - 0.02 * (bottom - top) - height];
  surface.group({ name: "inset" }, () => {
    surface.shape((pen) => pen.rect(x, y, width, height), {
      ...painter.theme.box,
      fillOpacity: 0.94,
    });
    block.draw(surface, x + CARD_PADDING, y + CARD_PADDING);
  });
}

/** A whole figure as SVG, with no DOM: geography, glyphs, title, legend and credits. */
export function glyphMapSvg(layout: GlyphLayout, options: GlyphMapOptions = {}): string {
  check(layout, options);
  const painter = glyphPainter(layout, options);
  const { theme } = painter;
  const { title, subtitle, colourKey, legend = {}, notes = [], width = 960 } = options;
  const pixels = options.glyphWidth ?? layout.pixels.width;
  const inset = options.legendPosition === "inset";
  const inner = width - 2 * MARGIN;
  const small = smallText(theme);

  const geometries = geometriesOf(options.geography);
  // Glyphs sized in map units must be framed whole; those in pixels are given padding instead.
  const corners = (pixels ? [0] : [-0.5, 0.5]).flatMap((share) =>
    layout.glyphs.map(({ x, y }) => ({
      x: x + share * layout.width,
      y: y + share * layout.height,
    })),
  );
  const { aspect, fit } = projectionFor(
    positionsToShow(corners, options.focus, geometries, layout.planar),
    layout.planar ? "planar" : (options.projection ?? "equalArea"),
  );

  const keysFor = (glyphSide?: number) =>
    [
      legend && !inset ? legendBlock(painter, KEY_WIDTH, legend, glyphSide) : undefined,
      colourKey && colourKeyBlock(colourKey, KEY_WIDTH, theme),
      stack(
        notes.map((note) => paragraph(note, KEY_WIDTH, small)),
        8,
      ),
    ].filter((block): block is Block => block !== undefined && block.height > 0);
  // The keys go beside a tall map and beneath a wide one, never over it.
  const beside = keysFor().length > 0 && aspect > 1.05 && inner > 3 * KEY_WIDTH;
  const mapWidth = beside ? inner - KEY_WIDTH - GUTTER : inner;
  const mapHeight = Math.max(
    Math.round(clamp(mapWidth * aspect, 0.35 * inner, 1.05 * inner)),
    beside ? stack(keysFor(), GUTTER).height : 0,
  );
  const padding = Math.min(typeof pixels === "number" ? pixels / 2 + 4 : 18, mapHeight / 4);
  const viewAt = (x: number, y: number) => fit([x, y, x + mapWidth, y + mapHeight], padding);
  const glyphSide = painter.fullTotal
    ? placeGlyphs(layout, viewAt(0, 0), {
        ...options,
        square: painter.mark.square,
        spread: false,
        labelHeight: 0,
        labelWidth: 0,
      })[0].width
    : undefined;
  const keys = keysFor(glyphSide);
  const pitch = Math.max(KEY_WIDTH + GUTTER, inner / 3);
  const inLine = !beside && (keys.length - 1) * pitch + KEY_WIDTH <= inner;
  const keyBlock = inLine ? row(keys, pitch) : stack(keys, GUTTER);

  const map: Block = {
    height: Math.max(mapHeight, beside ? keyBlock.height : 0),
    draw(surface, x, y) {
      const view = viewAt(x, y);
      const panel = (paint: typeof theme.panel) =>
        surface.shape((pen) => pen.rect(x, y, mapWidth, mapHeight), paint);
      if (theme.panel.fill) panel({ ...theme.panel, stroke: undefined });
      surface.group({ name: "geography" }, () =>
        geometries.forEach((geometry, i) =>
          drawGeometry(surface, geometry, view, {
            ...theme.land,
            fill: options.fill?.(i) ?? theme.land.fill,
          }),
        ),
      );
      if (theme.panel.stroke) panel({ ...theme.panel, fill: undefined });
      drawGlyphLayer(surface, painter, view, options);
      if (legend && inset) drawInset(surface, painter, view.panel, legend, glyphSide);
      surface.group({ name: "legend" }, () =>
        beside
          ? keyBlock.draw(surface, x + mapWidth + GUTTER, y)
          : keyBlock.draw(surface, x, y + mapHeight + 18),
      );
    },
  };

  const align = theme.titleAlign;
  const heading = [
    paragraph(title, inner, { ...textStyle(theme, theme.titleScale), bold: true, align }),
    paragraph(subtitle, inner, { ...textStyle(theme, theme.subtitleScale, theme.faintInk), align }),
  ];
  const credits = paragraph(
    options.credits?.join(" · "),
    inner,
    textStyle(theme, 0.85, theme.faintInk),
  );
  const figure = stack([stack(heading, 4), map, space(beside ? 0 : keyBlock.height), credits], 16);
  const height = figure.height + 2 * MARGIN;
  const surface = svgSurface({ width, height, title, description: subtitle, font: theme.font });
  if (theme.background.fill)
    surface.shape((pen) => pen.rect(0, 0, width, height), theme.background);
  figure.draw(surface, MARGIN, MARGIN);
  return surface.toString();
}
