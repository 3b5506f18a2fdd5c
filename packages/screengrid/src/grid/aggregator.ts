import { finiteNumber } from "@ism/core";
import type { AggregationOption } from "../cells/aggregation.js";
import { makeResult } from "../cells/result.js";
import type { AfterAggregate } from "../cells/result.js";
import type { GridData, GridResult, GridStats } from "../cells/types.js";
import type { ProjectedPoint } from "../view/projector.js";
import { IDENTITY } from "../view/transform.js";
import { aggregate, latticeLayout } from "./aggregate.js";
import { makeLattice } from "./lattice.js";

/** Gives a square grid that was made by hand the methods of a result. */
export function asResult<D, V>(data: GridData<D, V>): GridResult<D, V> {
  if ("cellAt" in data) return data as GridResult<D, V>;
  const { grid, cellData, cols, rows, cellSizePixels: size, width, height, customData } = data;
  const parts = {
    layout: latticeLayout({ lattice: makeLattice("square", size, cols * size, rows * size) }),
    width,
    height,
    counts: Int32Array.from(
      grid,
      (value, index) => cellData?.[index]?.length || Number(value !== 0),
    ),
    values: grid,
    members: (index: number) => cellData?.[index] ?? [],
  };
  return Object.assign(makeResult<D, V>(parts, {}), customData && { customData });
}

/** Gathers points that are already in pixels into square cells. It needs no map. */
export class Aggregator {
  static aggregate<D, V = number>(
    projectedPoints: readonly ProjectedPoint[],
    originalData: readonly D[],
    width: number,
    height: number,
    cellSizePixels: number,
    aggregationFunction?: AggregationOption<D, V> | null,
    onAfterAggregate?: AfterAggregate<D, V> | null,
  ): GridResult<D, V> {
    const [x, y, weights] = (["x", "y", "w"] as const).map((key) =>
      Float64Array.from(projectedPoints, (point) => finiteNumber(point?.[key])),
    );
    const skipped = { positions: 0, weights: 0 };
    weights.forEach((weight, i) => {
      if (Number.isNaN(x[i] + y[i])) skipped.positions++;
      else if (Number.isNaN(weight)) skipped.weights++;
    });
    return aggregate(
      { weights, measures: [], record: (i) => originalData[i], skipped },
      {
        lattice: makeLattice("square", cellSizePixels, width, height),
        points: { x, y, transform: IDENTITY },
      },
      { width, height },
      { aggregationFunction, onAfterAggregate },
    );
  }

  static getStats<D, V>(result: GridData<D, V>): GridStats {
    return asResult(result).stats;
  }

  aggregate<D, V = number>(
    ...args: Parameters<typeof Aggregator.aggregate<D, V>>
  ): GridResult<D, V> {
    return Aggregator.aggregate(...args);
  }

  getStats<D, V>(result: GridData<D, V>): GridStats {
    return Aggregator.getStats(result);
  }
}
