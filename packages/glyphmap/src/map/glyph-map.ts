import { InputError, unknownName } from "@ism/core";
import { clamp } from "../domain.js";
import type { GlyphLayout } from "../layout/layout.js";
import { colourKeyBlock, paragraph, row, space, stack, type Block } from "../legend/blocks.js";
import { markFor } from "../marks/draw-glyph.js";
import { defaultTheme, textStyle } from "../style/theme.js";
import { svgSurface } from "../surface/svg.js";
import { positionsToShow } from "./framing.js";
import { drawGeometry, geometriesOf } from "./geography.js";
import { drawGlyphLayer, legendBlock } from "./glyph-layer.js";
import type { GlyphMapOptions } from "./options.js";
import { projectionFor } from "./view.js";

// Pixels.
const MARGIN = 28;
const GUTTER = 24;
const KEY_WIDTH = 240;

function check({
  width = 960,
  glyphWidth = "fit",
  projection = "equalArea",
  mark = "ribbon",
}: GlyphMapOptions) {
  markFor(mark);
  if (!(Number.isFinite(width) && width >= 480)) {
    throw new InputError('The option "width" must be 480 pixels or more.');
  }
  if (glyphWidth !== "fit" && !(Number.isFinite(glyphWidth) && glyphWidth > 0)) {
    throw new InputError('The option "glyphWidth" must be "fit" or a number above zero.');
  }
  const projections = ["equalArea", "equirectangular"];
  if (!projections.includes(projection))
    throw new InputError(unknownName("projection", projection, projections));
}

/** A whole figure as SVG, with no DOM: geography, glyphs, title, legend and credits. */
export function glyphMapSvg(layout: GlyphLayout, given: GlyphMapOptions = {}): string {
  check(given);
  const options = { ...given, mark: given.mark ?? "ribbon", theme: given.theme ?? defaultTheme };
  const { theme, title, subtitle, colourKey, notes = [], width = 960 } = options;
  const inner = width - 2 * MARGIN;
  const small = textStyle(theme, 0.92, theme.faintInk);

  const geometries = geometriesOf(options.geography);
  // Glyphs sized in map units must be framed whole; those in pixels are given padding instead.
  const corners = (options.glyphWidth ? [0] : [-0.5, 0.5]).flatMap((share) =>
    layout.glyphs.map(({ x, y }) => ({
      x: x + share * layout.width,
      y: y + share * layout.height,
    })),
  );
  const { aspect, fit } = projectionFor(
    positionsToShow(corners, options.focus, geometries, layout.planar),
    layout.planar ? "planar" : (options.projection ?? "equalArea"),
  );

  const keys = [
    legendBlock(layout, KEY_WIDTH, options),
    colourKey && colourKeyBlock(colourKey, KEY_WIDTH, theme),
    stack(
      notes.map((note) => paragraph(note, KEY_WIDTH, small)),
      8,
    ),
  ].filter((block): block is Block => block !== undefined && block.height > 0);
  // The keys go beside a tall map and beneath a wide one, never over it.
  const beside = keys.length > 0 && aspect > 1.05 && inner > 3 * KEY_WIDTH;
  const pitch = Math.max(KEY_WIDTH + GUTTER, inner / 3);
  const beneath =
    (keys.length - 1) * pitch + KEY_WIDTH <= inner ? row(keys, pitch) : stack(keys, GUTTER);
  const side = beside ? stack(keys, GUTTER) : space(0);
  const mapWidth = beside ? inner - KEY_WIDTH - GUTTER : inner;
  const mapHeight = Math.max(
    Math.round(clamp(mapWidth * aspect, 0.35 * inner, 1.05 * inner)),
    side.height,
  );

  const map: Block = {
    height: mapHeight,
    draw(surface, x, y) {
      const padding = typeof options.glyphWidth === "number" ? options.glyphWidth / 2 + 4 : 18;
      const view = fit([x, y, x + mapWidth, y + mapHeight], Math.min(padding, mapHeight / 4));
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
      drawGlyphLayer(surface, layout, view, options);
      surface.group({ name: "legend" }, () =>
        beside
          ? side.draw(surface, x + mapWidth + GUTTER, y)
          : beneath.draw(surface, x, y + mapHeight + 18),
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
  const figure = stack([stack(heading, 4), map, space(beside ? 0 : beneath.height), credits], 16);
  const height = figure.height + 2 * MARGIN;
  const surface = svgSurface({ width, height, title, description: subtitle, font: theme.font });
  if (theme.background.fill)
    surface.shape((pen) => pen.rect(0, 0, width, height), theme.background);
  figure.draw(surface, MARGIN, MARGIN);
  return surface.toString();
}
