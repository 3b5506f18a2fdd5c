import { InputError } from "@ism/core";
import { table, type Columns } from "../state/columns.js";
import * as kinds from "../state/kinds.js";
import type { Draft } from "../state/stateful.js";
import { unitScaled, type Scaling } from "../statistics/unit-scale.js";

export const curveStates = {
  data: table("A column for each axis"),
  sequence: kinds.textList([], "The columns shown, in order; by default all"),
  scaling: kinds.choice(
    ["variable", "observation", "data", "none"],
    "Whether 0 to 1 spans each column, each row or the whole table, or values are left alone",
  ),
  axesLayout: kinds.choice(["radial", "parallel"], "How the axes are arranged"),
  showArea: kinds.flag(false, "Whether the curves are filled"),
  andrews: kinds.flag(false, "Whether each row is drawn as an Andrews curve"),
  andrewsSeriesLength: kinds.number(40, "The number of points on an Andrews curve", "count"),
};

export function deriveSequence(
  { given, next }: Draft,
  will: kinds.Values<typeof curveStates>,
): void {
  const { names } = will.data;
  if ("sequence" in given) for (const name of will.sequence) will.data.column(name);
  else if ("data" in given) {
    const fits = will.sequence.length > 0 && will.sequence.every((name) => names.includes(name));
    if (!fits) next.sequence = [...names];
  }
  if (will.andrews && will.andrewsSeriesLength * will.data.length > 5e7) {
    throw new InputError(
      'Andrews curves can have 50 million points in all. Lower "andrewsSeriesLength".',
    );
  }
}

/** v₁/√2 + v₂ sin t + v₃ cos t + v₄ sin 2t + … at even steps of t from −π to π. */
function andrewsCurves(columns: readonly Float64Array[], steps: number): Float64Array[] {
  return Array.from({ length: columns.length && steps }, (_, step) => {
    const t = Math.PI * ((2 * step) / (steps - 1) - 1);
    const sums = new Float64Array(columns[0].length);
    columns.forEach((column, i) => {
      const turn = Math.ceil(i / 2) * t;
      const weight = i === 0 ? Math.SQRT1_2 : i % 2 ? Math.sin(turn) : Math.cos(turn);
      for (let row = 0; row < sums.length; row++) sums[row] += weight * column[row];
    });
    return sums;
  });
}

/** How far along each axis, or each step of an Andrews curve, every row lies. */
export function curvesOf(
  data: Columns,
  sequence: readonly string[],
  scaling: Scaling,
  steps: number | false,
) {
  const scaled = unitScaled(data.columns, scaling);
  const shown = sequence.map((name) => scaled[data.names.indexOf(name)]);
  return steps ? unitScaled(andrewsCurves(shown, steps), "data") : shown;
}
