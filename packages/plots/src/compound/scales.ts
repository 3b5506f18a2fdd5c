import type { Cartesian } from "../display/cartesian.js";
import { immediately } from "../state/dispatch.js";
import { anyOf } from "../state/stateful.js";
import { extent } from "../state/vectors.js";

export type AxisOf = readonly [plot: Cartesian, axis: "X" | "Y"];

const PARTS = ["pan", "zoom", "delta"] as const;

/** Widens some axes to cover each other, and keeps them in step from then on. */
export function shareScale(axes: readonly AxisOf[]): void {
  let copying = false;
  const copyFrom = ([source, from]: AxisOf) => {
    if (copying) return;
    copying = true;
    try {
      for (const [plot, to] of axes) {
        const states = PARTS.map((part) => [part + to, source.values[`${part}${from}`]]);
        if (!plot.destroyed) plot.apply(Object.fromEntries(states));
      }
    } finally {
      copying = false;
    }
  };
  const nameOf = (axis: "X" | "Y") => (axis === "X" ? "x" : "y");
  const filled = axes.filter(([plot]) => plot.n > 0);
  if (filled.length > 0) {
    const [[plot, axis]] = filled;
    immediately(() => {
      plot.show({
        [nameOf(axis)]: extent(filled.flatMap(([other, its]) => other.shown[nameOf(its)])),
      });
      copyFrom(filled[0]);
    });
  }
  for (const one of axes) {
    const names = PARTS.map((part) => part + one[1]);
    one[0].watchers.add((changed) => anyOf(changed, names) && copyFrom(one));
  }
}
