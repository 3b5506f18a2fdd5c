import { finiteNumber } from "@ism/core";
import { lazy } from "../lazy.js";
import type { Skipped } from "../points/point-set.js";
import type { ScreenPoint } from "../view/map.js";
import { resolveAggregation } from "./aggregation.js";
import type { AggregationOption } from "./aggregation.js";
import { computeStats } from "./data-functions.js";
import { normaliser } from "./normalisation.js";
import type { NormalizationOptions } from "./normalisation.js";
import { statsOf } from "./stats.js";
import { summariseFields } from "./summary.js";
import type { Cell, CellMember, CellPlace, GridResult } from "./types.js";

export type AfterAggregate<D, V> = (
  cellData: CellMember<D>[],
  value: V,
  index: number,
  grid: V[],
) => unknown;

export interface CellOptions<D, V> extends NormalizationOptions {
  /** Default "sum". */
  readonly aggregationFunction?: AggregationOption<D, V> | null;
  /** What it returns is the cell's `customData`. */
  readonly onAfterAggregate?: AfterAggregate<D, V> | null;
}

/** Where the cells of a result are. */
export interface Layout {
  readonly fields: Pick<
    GridResult,
    "type" | "cols" | "rows" | "cellSizePixels" | "hexCoords" | "hexSize" | "hexRadius"
  >;
  /** -1 if there is no cell there. */
  indexAt(point: ScreenPoint): number;
  place(index: number): CellPlace;
  outline(index: number): ScreenPoint[];
}

interface Parts<D> {
  readonly layout: Layout;
  readonly width: number;
  readonly height: number;
  readonly counts: Int32Array;
  /** Where they are not given, the aggregation function is called on each cell's members. */
  readonly values?: unknown[];
  readonly skipped?: Skipped;
  members(index: number): CellMember<D>[];
  measureValues?(index: number): number[];
}

function numberOf(value: unknown, count: number): number {
  if (typeof value !== "object" || value === null) return finiteNumber(value);
  return "value" in value && typeof value.value === "number" ? value.value : count;
}

function remember<Value>(make: (index: number) => Value): (index: number) => Value {
  const made = new Map<number, Value>();
  return (index) => {
    if (!made.has(index)) made.set(index, make(index));
    return made.get(index)!;
  };
}

/** The costly parts are getters of the object's own, so that a spread copy keeps them. */
function makeCell<D, V>(
  known: Omit<Cell<D, V>, "cellData" | "records" | "measures" | "reliability">,
  members: () => CellMember<D>[],
): Cell<D, V> {
  const { count } = known;
  const measures = lazy(() => ({
    count,
    weight: computeStats(members()).sum,
    fields: summariseFields(members()),
  }));
  return {
    ...known,
    reliability: { sampleSizeClass: count < 5 ? "low" : count < 20 ? "medium" : "high" },
    get cellData() {
      return members();
    },
    get records() {
      return { count, rawRefs: members().map(({ data }) => data) };
    },
    get measures() {
      return measures();
    },
  };
}

export function makeResult<D, V>(parts: Parts<D>, options: CellOptions<D, V>): GridResult<D, V> {
  const { layout, counts, skipped = { positions: 0, weights: 0 } } = parts;
  const filled: number[] = [];
  counts.forEach((count, index) => count > 0 && filled.push(index));
  const members = remember((index) => (counts[index] > 0 ? parts.members(index) : []));
  const measureValues = (index: number) => parts.measureValues?.(index) ?? [];

  const aggregation = resolveAggregation(options.aggregationFunction);
  const grid = (parts.values ??
    Array.from(counts, (count, index) => (count > 0 ? aggregation(members(index)) : 0))) as V[];
  const numbers = new Float64Array(grid.length);
  const customData: unknown[] = grid.map(() => null);
  for (const index of filled) {
    numbers[index] = numberOf(grid[index], counts[index]);
    customData[index] = options.onAfterAggregate
      ? options.onAfterAggregate(members(index), grid[index], index, grid)
      : null;
  }

  const normalise = lazy(() => normaliser({ grid, numbers, filled }, options));
  const cell = remember((index) => {
    if (!(counts[index] > 0)) return null;
    const known = {
      ...layout.place(index),
      index,
      value: grid[index],
      normalizedValue: normalise()(numbers[index], index),
      count: counts[index],
      measureValues: measureValues(index),
      customData: result.customData[index],
    };
    return makeCell(known, () => members(index));
  });
  const cellData = lazy(() => grid.map((_, index) => members(index)));
  const cells = lazy(() => grid.map((_, index) => cell(index)));
  const measureStats = lazy(() => statsOf([0, ...filled.flatMap(measureValues)]));

  const result: GridResult<D, V> = {
    ...layout.fields,
    width: parts.width,
    height: parts.height,
    grid,
    customData,
    counts,
    numbers,
    filled,
    cell,
    cellAt: (point) => cell(layout.indexAt(point)),
    outline: (index) => layout.outline(index),
    get cellData() {
      return cellData();
    },
    get cells() {
      return cells();
    },
    get populatedCells() {
      return filled.map((index) => cell(index)!);
    },
    get measureDomain() {
      return [measureStats().min, measureStats().max] as const;
    },
    get stats() {
      const { min, max, mean, sum } = statsOf(filled.map((index) => numbers[index]));
      const { cols, rows } = layout.fields;
      const sizes = { cols, rows, totalCells: grid.length, cellsWithData: filled.length };
      return { ...sizes, maxValue: max, minValue: min, avgValue: mean, totalValue: sum, skipped };
    },
  };
  return result;
}
