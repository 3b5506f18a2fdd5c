import { seededRandom } from "@ism/core";

let groups = 0;
export const newGroup = () => `test${groups++}`;

export const chosen = (plot) =>
  [...plot.get("selected").keys()].filter((i) => plot.values.selected[i]);

export function normals(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Presses, moves through each place and lets go. */
export function drag(plot, [start, ...path], modifiers = {}) {
  const gesture = plot.press({ at: start, ...modifiers });
  for (const at of path) gesture?.move?.({ at, ...modifiers });
  if (path.length === 0) gesture?.click?.({ at: start, ...modifiers });
  gesture?.end?.();
}

export const click = (plot, at, modifiers = {}) => drag(plot, [at], modifiers);

export const rounded = (values, digits = 6) => Array.from(values, (v) => +v.toFixed(digits) + 0);
