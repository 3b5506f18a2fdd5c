import { signal } from "@preact/signals";
import { sharedScale } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import { MorphingAreas } from "../cartogram/morphing-areas.js";
import { drawCard } from "../glyphs/card.js";
import { additions, domainWithZero, reachOf } from "../glyphs/series.js";
import { faded, mapColours } from "../palette.js";
import { selectedAreas } from "../selecting.js";
import { areaDetails } from "./area-details.js";
import { addedCaption } from "./view.js";
import type { MapView } from "./view.js";

/** A card's sides as shares of a cell's width, which keep it inside a hexagon. */
const CARD = { width: 0.86, height: 0.66 };
const CELL_PIXELS = { least: 12, most: 96 };

const tooSmall = signal(false);

function seriesIn({ study, result, measure }: Scene) {
  const steps = study.steps.length;
  const added = additions(result.series.get(measure.id)!.byArea, steps);
  const shared = sharedScale.value ? domainWithZero(added) : undefined;
  return (area: number) => {
    const values = added.subarray(area * steps, (area + 1) * steps);
    return { name: study.areas!.names[area], values, yDomain: shared ?? domainWithZero(values) };
  };
}

/** A small chart on each area of what each step adds there. It rides the morph. */
export const areaGlyphsView: MapView = {
  id: "area-glyphs",
  label: "Area glyphs",
  morphs: true,
  suits: ({ areas, steps }) => areas !== null && areas.names.length > 0 && steps.length > 1,

  legend(scene) {
    const seriesOf = seriesIn(scene);
    const reaches = scene.study.areas!.names.map((_, area) => reachOf(seriesOf(area).values));
    const tallest = seriesOf(reaches.indexOf(reachOf(reaches)));
    const hint = tooSmall.value ? ". Zoom in to see the glyphs." : "";
    return { caption: addedCaption(scene) + hint, glyph: tallest };
  },

  addTo(map, study) {
    const areas = new MorphingAreas(map, study.areas!, { atOnce: true });
    return {
      draw(scene) {
        const { land, highlight, glyph } = mapColours[scene.theme];
        const [seriesOf, selected] = [seriesIn(scene), selectedAreas.value];
        areas.paint({
          fills: study.areas!.names.map((_, area) =>
            selected && !selected[area] ? faded(glyph.ground, land) : glyph.ground,
          ),
          edge: land,
          highlight,
          glyphs(cellPixels, factor) {
            tooSmall.value = cellPixels < CELL_PIXELS.least;
            if (cellPixels < CELL_PIXELS.least) return null;
            // On the true map small areas crowd together, so the cards start smaller.
            const size = Math.min(cellPixels, CELL_PIXELS.most) * (0.62 + 0.38 * factor);
            const card = { width: CARD.width * size, height: CARD.height * size };
            return (area) => ({
              ...card,
              draw: (surface, x, y) => drawCard(surface, { x, y, ...card }, seriesOf(area), scene),
            });
          },
        });
      },
      print: (painter) => areas.print(painter),
      inspect: (point, scene) => areaDetails(scene, areas.pointAt(point)),
      areaAt: (point) => areas.areaAt(point),
      remove() {
        areas.remove();
        tooSmall.value = false;
      },
    };
  },
};
