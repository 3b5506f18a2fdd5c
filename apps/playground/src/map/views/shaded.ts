// Areas or dots that each take a colour from a legend. Most views are one of these two.
import type { Points } from "@ism/geo";
import type { PanelPainter } from "@ism/glyphmap";
import { lab } from "d3-color";
import type { Map as MapLibre } from "maplibre-gl";
import type { StudyAreas } from "../../engine/protocol.js";
import type { Scene } from "../../state/view.js";
import { AreaLayers } from "../area-layers.js";
import type { AreaPaint } from "../cartogram/morph-layers.js";
import { MorphingAreas } from "../cartogram/morphing-areas.js";
import { drawName, LEAST_NAMED_PIXELS } from "../glyphs/card.js";
import { faded, mapColours } from "../palette.js";
import { PointLayer } from "../point-layer.js";
import { selectedAreas } from "../selecting.js";
import type { Details, Layers, LegendItem } from "./view.js";

interface Shades {
  readonly items: readonly LegendItem[];
  /** For each area or dot, a position in `items`. */
  readonly classes: Uint8Array;
}

export interface Shader {
  shades(scene: Scene): Shades;
  details(index: number, scene: Scene): Details | null | Promise<Details | null>;
}

/** Cells all look alike, so their names fade in as their shapes go. */
function namesOn(names: readonly string[], fills: readonly string[]): AreaPaint["glyphs"] {
  return (cellPixels, factor) => {
    if (factor <= 0.6 || cellPixels < LEAST_NAMED_PIXELS) return null;
    const width = 0.92 * cellPixels;
    return (area) => ({
      width,
      height: 10,
      draw(surface, x, y) {
        const ink = lab(lab(fills[area]).l > 55 ? 0 : 100, 0, 0, (factor - 0.6) / 0.4);
        drawName(surface, names[area], { x, y, width }, ink.formatRgb());
      },
    });
  };
}

/** With `selects`, these are the plan's own areas, which show the selection and can be clicked. */
export function shadedAreas(
  map: MapLibre,
  ground: StudyAreas,
  shader: Shader,
  { selects = false } = {},
): Layers {
  const areas = new MorphingAreas(map, ground);
  return {
    draw(scene) {
      const { items, classes } = shader.shades(scene);
      const { land, highlight } = mapColours[scene.theme];
      const selected = selects && selectedAreas.value;
      const fills = ground.names.map((_, area) => {
        const { colour } = items[classes[area] ?? 0];
        return selected && !selected[area] ? faded(colour, land) : colour;
      });
      areas.paint({ fills, edge: land, highlight, glyphs: namesOn(ground.names, fills) });
    },
    print: (painter) => areas.print(painter),
    inspect(point, scene) {
      const area = areas.pointAt(point);
      return area === undefined ? null : shader.details(area, scene);
    },
    areaAt: (point) => (selects ? areas.areaAt(point) : undefined),
    remove: () => areas.remove(),
  };
}

/** Dots for a saved picture. As on the screen, class 0 is smaller and lies underneath. */
function printDots(
  painter: PanelPainter,
  points: Points,
  { items, classes }: Shades,
  diameter: number,
): void {
  const rows = items.map((): number[] => []);
  classes.forEach((kind, row) => rows[kind].push(row));
  items.forEach(({ colour }, kind) =>
    painter.dots(points, rows[kind], kind === 0 ? 0.8 * diameter : diameter, colour),
  );
}

/** Dots over the outlines of any areas. With `selects`, they are the plan's entities. */
export function shadedDots(
  map: MapLibre,
  { points, areas }: { points: Points; areas: StudyAreas | null },
  shader: Shader,
  { extraPixels = 0, selects = false } = {},
): Layers {
  const outlines = areas && new AreaLayers(map, areas);
  const dots = new PointLayer(map, points, { extraPixels });
  map.addLayer(dots);
  return {
    draw(scene) {
      const { outline, highlight } = mapColours[scene.theme];
      outlines?.paintEdges(outline, highlight);
      const { items, classes } = shader.shades(scene);
      dots.colour(
        classes,
        items.map(({ colour }) => colour),
      );
    },
    print(painter, scene) {
      outlines?.print(painter);
      printDots(painter, points, shader.shades(scene), dots.diameterPixels);
    },
    inspect(point, scene) {
      const row = point ? dots.rowAt(point) : undefined;
      return row === undefined ? null : shader.details(row, scene);
    },
    rowAt: (point) => (selects ? dots.rowAt(point) : undefined),
    remove() {
      map.removeLayer(dots.id);
      outlines?.remove();
    },
  };
}
