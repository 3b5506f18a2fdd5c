// The map as it is on the screen, as a figure to keep.
import { BOUNDARIES_CREDIT } from "@ism/examples/boundaries";
import { mercatorX, mercatorY } from "@ism/geo";
import { figureTheme, mapSheetSvg } from "@ism/glyphmap";
import type { MapPanel, Theme } from "@ism/glyphmap";
import type { Map as MapLibre } from "maplibre-gl";
import { morphFactor, scene } from "../state/view.js";
import type { Scene } from "../state/view.js";
import { basemapColours, boundaries, worldPixels } from "./basemap.js";
import { mostFirst } from "./classes.js";
import { shownLayers } from "./connect.js";
import { drawLegendSeries, LEGEND_GLYPH } from "./glyphs/LegendGlyph.js";
import { mapColours } from "./palette.js";
import { selectedAreas } from "./selecting.js";
import { whenReady } from "./status.js";
import { streetsOn } from "./streets/tiles.js";
import { activeView, deciding, morphed } from "./views/index.js";

function themeOf({ theme }: Scene): Theme {
  const { border, highlight, glyph } = mapColours[theme];
  return {
    ...figureTheme,
    ink: highlight,
    faintInk: glyph.ink,
    background: { fill: glyph.card },
    panel: { stroke: border },
  };
}

function frameOf(map: MapLibre): Pick<MapPanel, "width" | "height" | "project"> {
  const { clientWidth: width, clientHeight: height } = map.getContainer();
  const [{ lng, lat }, scale] = [map.getCenter(), worldPixels(map)];
  const [x, y] = [mercatorX(lng), mercatorY(lat)];
  return {
    width,
    height,
    project: (position) => [
      width / 2 + scale * (mercatorX(position[0]) - x),
      height / 2 + scale * (mercatorY(position[1]) - y),
    ],
  };
}

/** The view as SVG, with its title, legend and credits. Null if there is no map on the screen. */
export async function pictureOfMap(): Promise<string | null> {
  const [{ land, borders }] = await Promise.all([boundaries(), whenReady()]);
  const [shown, view] = [scene.value, activeView.value];
  if (!shown || !view || shownLayers.size === 0) return null;

  const landOpacity = morphed.value ? Math.max(0, 1 - 2 * morphFactor.value) : 1;
  // Layers come and go, so they are put in the order of their maps in the page.
  const maps = [...shownLayers].sort(([a], [b]) =>
    a.getContainer().compareDocumentPosition(b.getContainer()) & Node.DOCUMENT_POSITION_FOLLOWING
      ? -1
      : 1,
  );
  const colours = basemapColours(maps[0][0], mapColours[shown.theme]);
  const hasLand = landOpacity > 0 && colours.water !== colours.land;
  const panels = maps.map(([map, layers], side): MapPanel => ({
    ...frameOf(map),
    label: view.sides?.[side],
    background: colours.water,
    draw(painter) {
      if (hasLand) {
        painter.geometry(land, { fill: colours.land, fillOpacity: landOpacity });
        painter.geometry(borders, { stroke: colours.border, strokeOpacity: landOpacity });
      }
      layers.print(painter, shown);
    },
  }));

  const { title = shown.measure.label, caption, items, glyph } = view.legend(shown);
  const notes = [
    glyph && `Shown with axes: ${glyph.name}`,
    glyph && `Steps up to ${shown.study.steps[shown.step]} are in full colour.`,
    ...(view.notes?.() ?? []),
    view.warning?.(),
    morphed.value && "A cartogram: each area is drawn towards a cell of the same size.",
    view.morphs &&
      !deciding.value &&
      selectedAreas.value &&
      "Faded areas are outside the selection.",
    streetsOn.value && !morphed.value && "The online street map is not included.",
  ];
  return mapSheetSvg(panels, {
    title: shown.study.title,
    subtitle: `${title} · ${caption}`,
    key: {
      title,
      caption,
      swatches: items && mostFirst(items),
      figure: glyph && {
        height: LEGEND_GLYPH.height,
        draw: (surface, x, y) => drawLegendSeries(surface, { x, y }, glyph, shown),
      },
    },
    notes: notes.filter((note) => typeof note === "string"),
    credits: [...shown.study.credits, ...(hasLand ? [BOUNDARIES_CREDIT] : []), "Made with ISM"],
    theme: themeOf(shown),
  });
}
