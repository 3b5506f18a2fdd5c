import type { Points } from "@ism/geo";
import type { Geometry, Position } from "geojson";
import { checkPositive } from "../check.js";
import { heading, paragraph, smallText, stack, swatchList, type Block } from "../legend/blocks.js";
import { figureTheme, textStyle, type Theme } from "../style/theme.js";
import type { Paint, Surface } from "../surface/surface.js";
import { svgSurface } from "../surface/svg.js";
import { drawGeometry } from "./geography.js";

// Pixels.
const MARGIN = 24;
const GUTTER = 20;
const KEY_WIDTH = 190;

/** Draws on one map of a sheet. Positions are in the map's coordinates, and sizes in pixels. */
export interface PanelPainter {
  readonly surface: Surface;
  /** Where a position is on the surface; `undefined` if it is off this map. */
  locate(position: Position): Position | undefined;
  geometry(geometry: Geometry | null, paint: Paint): void;
  /** A dot for each of `rows`. Of those that would hide one another, only the first is drawn. */
  dots(points: Points, rows: Iterable<number>, diameter: number, colour: string): void;
}

export interface MapPanel {
  /** Pixels. */
  readonly width: number;
  readonly height: number;
  /** Written above it. */
  readonly label?: string;
  /** Default: the theme's panel. */
  readonly background?: string;
  /** To pixels from the panel's top left corner. */
  readonly project: (position: Position) => Position;
  readonly draw: (painter: PanelPainter) => void;
}

export interface MapSheetOptions {
  readonly title?: string;
  readonly subtitle?: string;
  /** Beside the maps. */
  readonly key?: {
    readonly title?: string;
    readonly caption?: string;
    readonly swatches?: readonly { readonly colour: string; readonly label: string }[];
    /** Anything else, up to 190 pixels wide, drawn from its top left corner. */
    readonly figure?: Block;
  };
  readonly notes?: readonly string[];
  readonly credits?: readonly string[];
  /** Default `figureTheme`. */
  readonly theme?: Theme;
}

function painterFor(surface: Surface, panel: MapPanel, left: number, top: number): PanelPainter {
  const [right, bottom] = [left + panel.width, top + panel.height];
  function project(position: Position): Position {
    const [x, y] = panel.project(position);
    return [left + x, top + y];
  }
  function locate(position: Position) {
    const [x, y] = project(position);
    return x >= left && x <= right && y >= top && y <= bottom ? [x, y] : undefined;
  }
  return {
    surface,
    locate,
    geometry: (geometry, paint) =>
      drawGeometry(
        surface,
        geometry,
        { panel: [left, top, right, bottom], meridian: undefined, middle: [], project },
        paint,
        { ...paint, fill: undefined },
      ),
    dots({ lon, lat }, rows, diameter, colour) {
      const grain = Math.max(1, diameter / 4);
      const across = Math.ceil(right / grain) + 1;
      const taken = new Set<number>();
      // A tiny outline with a wide, round join is a dot in a quarter of a circle's bytes.
      surface.shape(
        (pen) => {
          for (const row of rows) {
            const at = locate([lon[row], lat[row]]);
            if (!at) continue;
            const spot = Math.round(at[1] / grain) * across + Math.round(at[0] / grain);
            if (taken.has(spot)) continue;
            taken.add(spot);
            const [x, y] = at.map((value) => Math.round(10 * value) / 10);
            pen.moveTo(x, y);
            pen.lineTo(x + 0.1, y);
            pen.closePath();
          }
        },
        { stroke: colour, lineWidth: diameter },
      );
    },
  };
}

/** Maps that you frame and draw yourself, side by side, as SVG with a title, key and credits. */
export function mapSheetSvg(panels: readonly MapPanel[], options: MapSheetOptions = {}): string {
  const { title, subtitle, key = {}, notes = [], credits = [], theme = figureTheme } = options;
  checkPositive(panels.length, "panels");
  const small = smallText(theme);
  const keys = stack(
    [
      stack([heading(key.title, KEY_WIDTH, theme), paragraph(key.caption, KEY_WIDTH, small)], 2),
      swatchList(key.swatches ?? [], KEY_WIDTH, theme),
      ...(key.figure ? [key.figure] : []),
      ...notes.map((note) => paragraph(note, KEY_WIDTH, small)),
    ],
    10,
  );
  let keyLeft = MARGIN;
  const lefts = panels.map(({ width }) => (keyLeft += width + GUTTER) - width - GUTTER);
  const inner = keyLeft - MARGIN + (keys.height > 0 ? KEY_WIDTH : -GUTTER);
  const header = stack(
    [
      paragraph(title, inner, { ...textStyle(theme, theme.titleScale), bold: true }),
      paragraph(subtitle, inner, textStyle(theme, theme.subtitleScale, theme.faintInk)),
    ],
    4,
  );
  const labels = panels.map(({ label, width }) => heading(label, width, theme));
  const labelTop = MARGIN + header.height + 14;
  const top = labelTop + Math.max(...labels.map(({ height }) => height && height + 4));
  const bottom = top + Math.max(keys.height, ...panels.map(({ height }) => height));
  const footer = paragraph(credits.join(" · "), inner, textStyle(theme, 0.85, theme.faintInk));
  const [width, height] = [inner + 2 * MARGIN, bottom + 12 + footer.height + MARGIN];

  const surface = svgSurface({ width, height, title, description: subtitle, font: theme.font });
  const frames = panels.map((panel, i) => [lefts[i], top, panel.width, panel.height] as const);
  panels.forEach((panel, i) =>
    surface.group({ name: "map" }, () => {
      surface.shape((pen) => pen.rect(...frames[i]), {
        fill: panel.background ?? theme.panel.fill,
      });
      panel.draw(painterFor(surface, panel, lefts[i], top));
    }),
  );
  // The page goes on top, with a window for each map, to trim the marks that lie across an edge.
  surface.shape(
    (pen) => [[0, 0, width, height] as const, ...frames].forEach((frame) => pen.rect(...frame)),
    { fill: theme.background.fill ?? "#fff", evenOdd: true },
  );
  surface.shape((pen) => frames.forEach((frame) => pen.rect(...frame)), {
    stroke: theme.panel.stroke,
  });
  header.draw(surface, MARGIN, MARGIN);
  labels.forEach((label, i) => label.draw(surface, lefts[i], labelTop));
  surface.group({ name: "legend" }, () => keys.draw(surface, keyLeft, top));
  footer.draw(surface, MARGIN, bottom + 12);
  return surface.toString();
}
