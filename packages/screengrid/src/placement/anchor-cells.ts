import { makeResult } from "../cells/result.js";
import type { CellOptions, Layout } from "../cells/result.js";
import type { GridResult } from "../cells/types.js";
import { makeLattice } from "../grid/lattice.js";
import type { PointSet } from "../points/point-set.js";
import { transformPoints } from "../view/transform.js";
import type { View } from "../view/view.js";
import type { Anchor } from "./types.js";

/** How far outside its glyph an anchor still answers the pointer, in pixels. */
const HIT_MARGIN = 5;

const isAnchor = (record: unknown): record is Anchor =>
  typeof record === "object" && record !== null && "featureId" in record;

/** Each point in view as a cell of its own, `size` pixels across. */
export function anchorCells<D, V>(
  points: PointSet<D>,
  view: View,
  size: number,
  options: CellOptions<D, V>,
): GridResult<D, V> {
  const { count, weights, record } = points;
  const { width, height } = view;
  const [x, y] = [new Float64Array(count), new Float64Array(count)];
  transformPoints(view.project(points), 0, count, x, y);
  const shown: number[] = [];
  for (let i = 0; i < count; i++) {
    const inView = x[i] > -size && x[i] < width + size && y[i] > -size && y[i] < height + size;
    if (inView && !Number.isNaN(weights[i])) shown.push(i);
  }

  const box = makeLattice("square", size, size, size).corners(0);
  const layout: Layout = {
    fields: { type: "anchors", cols: shown.length, rows: 1, cellSizePixels: size },
    outline: (index) =>
      box.map((corner) => ({
        x: x[shown[index]] + corner.x - size / 2,
        y: y[shown[index]] + corner.y - size / 2,
      })),
    indexAt(point) {
      let [nearest, least] = [-1, size / 2 + HIT_MARGIN];
      shown.forEach((i, index) => {
        const distance = Math.hypot(x[i] - point.x, y[i] - point.y);
        // Of two in one place, the later is drawn on top.
        if (distance <= least) [nearest, least] = [index, distance];
      });
      return nearest;
    },
    place(index) {
      const i = shown[index];
      const [anchor, center] = [record(i), { x: x[i], y: y[i] }];
      const feature = isAnchor(anchor) && {
        anchor,
        featureId: anchor.featureId,
        props: anchor.props,
      };
      return {
        ...center,
        ...feature,
        center,
        col: index,
        row: 0,
        cellSize: size,
        mode: "feature-anchors",
        weight: weights[i],
      };
    },
  };
  return makeResult(
    {
      layout,
      width,
      height,
      skipped: points.skipped,
      counts: new Int32Array(shown.length).fill(1),
      measureValues: (index) => points.measures.map((measure) => measure[shown[index]]),
      members: (index) =>
        [shown[index]].map((i) => ({
          data: record(i),
          weight: weights[i],
          projectedX: x[i],
          projectedY: y[i],
        })),
    },
    options,
  );
}
