import { lab } from "d3-color";
import type { Result } from "../../engine/protocol.js";
import { areaValue } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import type { AreaPaint } from "../cartogram/morph-layers.js";
import { MorphingAreas } from "../cartogram/morphing-areas.js";
import { classesFor, steadyScale } from "../classes.js";
import { drawName, LEAST_NAMED_PIXELS } from "../glyphs/card.js";
import { faded, mapColours } from "../palette.js";
import { selectedAreas } from "../selecting.js";
import { areaDetails } from "./area-details.js";
import type { MapView } from "./view.js";

/**
 * The values of all steps at once, so that a colour means the same in every year. Most of those are
 * early and small, which would leave the last year in one colour, so the larger count several times.
 */
function pooled(result: Result, measure: string): Float64Array {
  const values = result.series.get(measure)!.byArea.filter((value) => value !== 0);
  const largestFirst = Array.from(values).sort((a, b) => Math.abs(b) - Math.abs(a));
  return Float64Array.from([1, 2, 4, 8].flatMap((n) => largestFirst.slice(0, values.length / n)));
}

const scaleOf = steadyScale(pooled);

const classesOf = (scene: Scene) =>
  classesFor(scaleOf(scene, scene.measure.id), mapColours[scene.theme].areas);

/** Cells all look alike, so their names fade in as their shapes go. */
function namesOn(names: readonly string[], fills: readonly string[]): AreaPaint["glyphs"] {
  return (cellPixels, factor) => {
    if (factor <= 0.6 || cellPixels < LEAST_NAMED_PIXELS) return null;
    const width = 0.92 * cellPixels;
    return (area) => ({
      width,
      height: 10,
      customRender(context, x, y) {
        context.globalAlpha = (factor - 0.6) / 0.4;
        drawName(context, names[area], { x, y, width }, lab(fills[area]).l > 55 ? "#000" : "#fff");
      },
    });
  };
}

/** Each area shaded by its running total. */
export const areasView: MapView = {
  id: "areas",
  label: "Areas",
  morphs: true,
  suits: ({ areas }) => areas !== null,

  legend(scene) {
    const { study, step, measure } = scene;
    const caption = `${measure.unit ?? "Total"}, by ${study.steps[step]}`;
    return { caption, swatch: "area", items: classesOf(scene).items };
  },

  addTo(map, study) {
    const { names } = study.areas!;
    const areas = new MorphingAreas(map, study.areas!);
    return {
      draw(scene) {
        const classes = classesOf(scene);
        const { land, highlight } = mapColours[scene.theme];
        const selected = selectedAreas.value;
        const fills = names.map((_, area) => {
          const { colour } = classes.items[classes.indexOf(areaValue(scene, area))];
          return selected && !selected[area] ? faded(colour, land) : colour;
        });
        areas.paint({ fills, edge: land, highlight, glyphs: namesOn(names, fills) });
      },
      inspect: (point, scene) => areaDetails(scene, areas.pointAt(point)),
      areaAt: (point) => areas.areaAt(point),
      remove: () => areas.remove(),
    };
  },
};
