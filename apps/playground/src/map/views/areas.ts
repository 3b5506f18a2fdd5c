import type { Result } from "../../engine/protocol.js";
import { areaValue } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import { classesFor, pooled, steadyScale } from "../classes.js";
import { mapColours } from "../palette.js";
import { areaDetails } from "./area-details.js";
import { shadedAreas } from "./shaded.js";
import type { Shader } from "./shaded.js";
import type { MapView } from "./view.js";

const scaleOf = steadyScale<Result>(({ series }, measure) => series.get(measure)!.byArea, pooled);

const classesOf = (scene: Scene) =>
  classesFor(scaleOf(scene, scene.measure.id), mapColours[scene.theme].areas);

const shader: Shader = {
  shades(scene) {
    const scale = classesOf(scene);
    const classes = Uint8Array.from(scene.study.areas!.names, (_, area) =>
      scale.indexOf(areaValue(scene, area)),
    );
    return { items: scale.items, classes };
  },
  details: (area, scene) => areaDetails(scene, area),
};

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

  addTo: (map, { areas }) => shadedAreas(map, areas!, shader, { selects: true }),
};
