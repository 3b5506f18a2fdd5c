import { reductionOf, resolveAggregation } from "../cells/aggregation.js";
import { makeResult } from "../cells/result.js";
import type { CellOptions, Layout } from "../cells/result.js";
import type { GridResult } from "../cells/types.js";
import { lazy } from "../lazy.js";
import type { PointSet } from "../points/point-set.js";
import type { ScreenPoint } from "../view/map.js";
import { transformPoint } from "../view/transform.js";
import { bin, listMembers } from "./binning.js";
import { slotAt } from "./lattice.js";
import type { Plane } from "./plane.js";

type Values<D> = Pick<PointSet<D>, "weights" | "measures" | "record" | "skipped">;

const toScreen = (plane: Pick<Plane, "toScreen">, point: ScreenPoint) =>
  plane.toScreen?.(point) ?? point;

/** The cells in `slots`, or with none given, in every slot. */
export function latticeLayout(
  plane: Pick<Plane, "lattice" | "toScreen" | "fromScreen">,
  slots?: Int32Array,
): Layout {
  const { lattice } = plane;
  const { shape, size, cols, rows } = lattice;
  const indices = lazy(() => new Map(Array.from(slots ?? [], (slot, index) => [slot, index])));
  const slotOf = (index: number) => slots?.[index] ?? index;
  const outline = (index: number) =>
    lattice.corners(slotOf(index)).map((corner) => toScreen(plane, corner));
  const hexCoords = (slot: number) => {
    const r = Math.floor(slot / cols);
    return { q: (slot % cols) - (r >> 1), r };
  };
  return {
    fields: {
      cols,
      rows,
      cellSizePixels: size,
      ...(shape === "hex"
        ? {
            type: "hex",
            hexSize: size,
            hexRadius: size / 2,
            hexCoords: Array.from(slots ?? [], hexCoords),
          }
        : { type: "grid" }),
    },
    outline,
    indexAt(point) {
      const inPlane = plane.fromScreen ? plane.fromScreen(point) : point;
      const slot = inPlane ? slotAt(lattice, inPlane) : -1;
      return slots ? (indices().get(slot) ?? -1) : slot;
    },
    place(index) {
      const slot = slotOf(index);
      const center = toScreen(plane, lattice.centre(slot));
      // On the ground, a cell has the size of one on the screen that covers as much.
      const cellSize = plane.toScreen
        ? size * Math.sqrt(area(outline(index)) / area(lattice.corners(slot)))
        : size;
      return {
        col: slot % cols,
        row: Math.floor(slot / cols),
        x: center.x - cellSize / 2,
        y: center.y - cellSize / 2,
        center,
        cellSize,
        ...(shape === "hex" && { hexCoords: hexCoords(slot) }),
      };
    },
  };
}

function area(corners: readonly ScreenPoint[]): number {
  const twice = corners.reduce(
    (sum, { x, y }, i) => sum + x * corners.at(i - 1)!.y - y * corners.at(i - 1)!.x,
    0,
  );
  return Math.abs(twice) / 2;
}

function filledSlots(counts: Int32Array): Int32Array {
  const slots: number[] = [];
  counts.forEach((count, slot) => count > 0 && slots.push(slot));
  return Int32Array.from(slots);
}

/** One transform and one binning pass. A cell's members are listed only if they are asked for. */
export function aggregate<D, V>(
  points: Values<D>,
  plane: Plane,
  screen: { readonly width: number; readonly height: number },
  options: CellOptions<D, V>,
): GridResult<D, V> {
  const aggregation = resolveAggregation(options.aggregationFunction);
  const reduction = reductionOf(aggregation);
  const [bins, ...measures] = bin(plane, [points.weights, ...points.measures], reduction ?? "sum");
  // Hexagons are listed sparsely, and squares in full.
  const slots = plane.lattice.shape === "hex" ? filledSlots(bins.counts) : undefined;
  const slotOf = (index: number) => slots?.[index] ?? index;
  const members = lazy(() => listMembers(plane, points.weights));
  const { x, y, transform } = plane.points;
  // A mean, least or greatest of nothing is no number.
  const nothing = reduction === "mean" || reduction === "min" || reduction === "max" ? NaN : 0;

  return makeResult(
    {
      layout: latticeLayout(plane, slots),
      width: screen.width,
      height: screen.height,
      skipped: points.skipped,
      counts: slots ? slots.map((slot) => bins.counts[slot]) : bins.counts,
      values:
        reduction &&
        (slots ? Array.from(slots, (slot) => bins.values[slot]) : Array.from(bins.values)),
      measureValues: (index) =>
        measures.map(({ counts, values }) =>
          counts[slotOf(index)] ? values[slotOf(index)] : nothing,
        ),
      members: (index) =>
        Array.from(members()(slotOf(index)), (i) => {
          const at = toScreen(plane, transformPoint(x[i], y[i], transform));
          return {
            data: points.record(i),
            weight: points.weights[i],
            projectedX: at.x,
            projectedY: at.y,
          };
        }),
    },
    options,
  );
}
