import type { Result } from "../../engine/protocol.js";
import { areaValue } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import { exactNumber, quantity } from "../../words.js";
import { AreaLayers } from "../area-layers.js";
import { classesFor, steadyScale } from "../classes.js";
import { mapColours } from "../palette.js";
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

/** Each area shaded by its running total. */
export const areasView: MapView = {
  id: "areas",
  label: "Areas",
  suits: ({ areas }) => areas !== null,

  legend(scene) {
    const { study, step, measure } = scene;
    const caption = `${measure.unit ?? "Total"}, by ${study.steps[step]}`;
    return { caption, swatch: "area", items: classesOf(scene).items };
  },

  addTo(map, study) {
    const areas = study.areas!;
    const layers = new AreaLayers(map, areas);
    return {
      draw(scene) {
        const classes = classesOf(scene);
        const { land, highlight } = mapColours[scene.theme];
        layers.paintEdges(land, highlight);
        for (let area = 0; area < areas.names.length; area++) {
          layers.fill(area, classes.items[classes.indexOf(areaValue(scene, area))].colour);
        }
      },
      inspect(point, scene) {
        const area = point ? layers.areaAt(point) : undefined;
        layers.highlight(area);
        if (area === undefined) return null;
        const totals = study.measures.map((measure) => {
          const value = areaValue({ ...scene, measure }, area);
          return [measure.label, quantity(value, measure.unit)] as const;
        });
        const places = ["Places in all", exactNumber(areas.entityCounts[area])] as const;
        return { title: areas.names[area], rows: [...totals, places] };
      },
      remove: () => layers.remove(),
    };
  },
};
