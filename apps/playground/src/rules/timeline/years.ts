// The points of a parameter that follows the year.
import { isMap } from "yaml";
import { editScenario } from "../../state/project.js";
import { collectionAt, isRecord, keyText, put, rekey } from "../../state/nodes.js";
import { read } from "../state.js";

export interface Point {
  readonly year: number;
  readonly value: number;
}

/** In order of year, without any that is not a pair of numbers. */
export function pointsOf(name: string): Point[] {
  const path = read(["parameters", name]);
  return Object.entries(isRecord(path) ? path : {}).flatMap(([year, value]) =>
    /^\d+$/.test(year) && Number.isFinite(value)
      ? { year: Number(year), value: value as number }
      : [],
  );
}

/** Moves the point at the year `from`, or adds one if there is none there. */
export function setPoint(
  name: string,
  from: number,
  { year, value }: Point,
  control?: string,
): void {
  const path = ["parameters", name];
  editScenario((document) => {
    if (from !== year) rekey(document, [...path, from], year);
    put(document, [...path, year], value);
    const years = collectionAt(document, path);
    if (isMap(years)) years.items.sort((a, b) => Number(keyText(a)) - Number(keyText(b)));
  }, control);
}
