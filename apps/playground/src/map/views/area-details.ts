import { areaValue } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import { exactNumber, quantity } from "../../words.js";
import type { Details } from "./view.js";

/** An area's running total of every measure. */
export function areaDetails(scene: Scene, area: number | undefined): Details | null {
  if (area === undefined) return null;
  const { measures, areas } = scene.study;
  const totals = measures.map((measure) => {
    const value = areaValue({ ...scene, measure }, area);
    return [measure.label, quantity(value, measure.unit)] as const;
  });
  const places = ["Places in all", exactNumber(areas!.entityCounts[area])] as const;
  return { title: areas!.names[area], rows: [...totals, places] };
}
