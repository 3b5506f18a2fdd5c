import { canvasSurface } from "@ism/glyphmap";
import type { Surface } from "@ism/glyphmap";
import type { Cell, LayerOptions, ScreenGridLayerGL } from "@ism/screengrid";
import { signal } from "@preact/signals";
import type { Measure, Result } from "../../engine/protocol.js";
import { sharedScale } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import { exactNumber, quantity } from "../../words.js";
import { AreaLayers } from "../area-layers.js";
import { drawCard } from "../glyphs/card.js";
import { domainWithZero, entityAdditions, reachOf } from "../glyphs/series.js";
import type { StepSeries } from "../glyphs/card.js";
import { mapColours } from "../palette.js";
import { drawn, reporting } from "../status.js";
import { addedCaption } from "./view.js";
import type { MapView } from "./view.js";

const CELL_PIXELS = 44;
const GLYPH_SHARE = 0.9;

type CellSeries = Pick<Cell, "measureValues" | "cellSize"> & { readonly isHovered?: boolean };

/** There is a number for each entity at each step, and this many take 160 MB. */
const MOST_VALUES = 2e7;

/** The series of the cell that reaches furthest, with the scale of all cells. */
const tallest = signal<StepSeries | null>(null);

const onAggregate: LayerOptions["onAggregate"] = ({ populatedCells }) => {
  const all = populatedCells.map(({ measureValues }) => measureValues);
  const reaches = all.map(reachOf);
  const values = all[reaches.indexOf(reachOf(reaches))];
  tallest.value = values ? { values, yDomain: domainWithZero(all.flat()) } : null;
};

function drawCell(
  surface: Surface,
  [x, y]: number[],
  cell: CellSeries,
  { scene, isShared }: { scene: Scene; isShared: boolean },
): void {
  const { measureValues: values, isHovered } = cell;
  const yDomain = isShared ? tallest.peek()!.yDomain : domainWithZero(values);
  const side = GLYPH_SHARE * cell.cellSize;
  drawCard(surface, { x, y, width: side, height: side }, { values, yDomain, isHovered }, scene);
}

/** Entities gathered in cells on the screen, each with a chart of what each step adds there. */
export const gridGlyphsView: MapView = {
  id: "grid-glyphs",
  label: "Grid glyphs",
  suits: ({ points, steps, entityCount }) =>
    points !== null && steps.length > 1 && entityCount * steps.length <= MOST_VALUES,

  legend(scene) {
    const caption = addedCaption(scene);
    if (!tallest.value) return { caption };
    const { values, yDomain } = tallest.value;
    const scale = sharedScale.value ? yDomain : domainWithZero(Array.from(values));
    return { caption, glyph: { name: "The tallest in view", values, yDomain: scale } };
  },

  addTo(map, study) {
    const outlines = study.areas && new AreaLayers(map, study.areas);
    const grid = signal<ScreenGridLayerGL | null>(null);
    const job = new AbortController();
    let gathered: { result: Result; measure: Measure } | undefined;

    void reporting("Loading the grid…", job.signal, async () => {
      const { ScreenGridLayerGL: Layer } = await import("@ism/screengrid");
      if (job.signal.aborted) return;
      const cells = {
        cellSizePixels: CELL_PIXELS,
        cellsFixedTo: "ground",
        glyphSize: GLYPH_SHARE,
      } as const;
      const layer = new Layer({ data: study.points!, ...cells, onAggregate });
      drawn.value = false;
      map.addLayer(layer);
      grid.value = layer;
    });

    return {
      draw(scene) {
        const { result, measure, theme } = scene;
        outlines?.paintEdges(mapColours[theme].outline, mapColours[theme].highlight);
        if (!grid.value) return;
        if (gathered?.result !== result || gathered.measure !== measure) {
          grid.value.setConfig({
            measures: entityAdditions(
              result.events,
              measure,
              scene.study.entityCount,
              scene.study.steps.length,
            ),
            aggregationFunction: measure.kind === "reached" ? "mean" : "sum",
          });
          gathered = { result, measure };
        }
        const look = { scene, isShared: sharedScale.value };
        grid.value.setConfig({
          onDrawCell: (context, x, y, _, cell) =>
            drawCell(canvasSurface(context), [x, y], cell, look),
        });
      },
      print(painter, scene) {
        outlines?.print(painter);
        const { clientWidth: maxX, clientHeight: maxY } = map.getContainer();
        for (const cell of grid.value?.getCellsInBounds({ minX: 0, minY: 0, maxX, maxY }) ?? []) {
          const at = painter.locate(map.unproject([cell.center.x, cell.center.y]).toArray());
          if (at) drawCell(painter.surface, at, cell, { scene, isShared: sharedScale.value });
        }
      },
      inspect(point, { measure, step, study: { steps } }) {
        // Cells are gathered a frame after the scene, and reading `tallest` waits on that.
        const cell = point && tallest.value && grid.value?.getCellAt(point);
        if (!cell) return null;
        const soFar = cell.measureValues.slice(0, step + 1).reduce((a, b) => a + b, 0);
        const rows = [
          [`In ${steps[step]}`, quantity(cell.measureValues[step], measure.unit)],
          [`By ${steps[step]}`, quantity(soFar, measure.unit)],
          ["Places in all", exactNumber(cell.count)],
        ] as const;
        return { title: `${measure.label} in this cell`, rows };
      },
      areaAt: (point) => outlines?.areaAt(point),
      remove() {
        job.abort();
        const layer = grid.peek();
        if (layer) map.removeLayer(layer.id);
        outlines?.remove();
        tallest.value = null;
      },
    };
  },
};
