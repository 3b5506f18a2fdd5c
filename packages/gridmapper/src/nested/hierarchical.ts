import { InputError, oneOf } from "@ism/core";
import type { GridPosition } from "../allocation/grid-mapper.js";
import { checkRoom } from "../allocation/problem.js";
import { Costs } from "../assignment/costs.js";
import { solveLinear } from "../assignment/solve.js";
import { checkUniqueIds, itemLabel, numberIn } from "../checks.js";
import { completeDimensions } from "../grid/dimensions.js";
import type { Dimensions } from "../grid/dimensions.js";
import { Grid } from "../grid/grid.js";
import { boundsOfPoints, readPoints } from "../plane/points.js";
import type { Accessors, Points } from "../plane/points.js";
import { measureQuality } from "../quality.js";
import type { Quality } from "../quality.js";
import { run } from "../work.js";
import type { RunOptions, Work } from "../work.js";
import { combined, cutBlock, narrowestAt, planCuts, wholeSlice } from "./slicing.js";
import type { Block, Parcel, Slice } from "./slicing.js";

type Id = string | number;

export interface HierarchicalOptions<T> extends Accessors<T>, RunOptions, Partial<Dimensions> {
  /** The fields that hold each item's parents, from the coarsest to the finest. */
  levels: readonly string[];
  /** Ids must be unique where they are present. Default: `d.code`. */
  idAccessor?: (item: T) => Id | undefined;
  /** Within each block. Default 0.5. */
  compactness?: number;
  /** Cells for each item. Default 1.35. */
  slack?: number;
  /** An item's claim on space, above 0. Each still takes one cell. Default 1. */
  weightOf?: (item: T) => number;
  /** Whether blocks follow the map (default) or the input. */
  order?: "spatial" | "input";
}

export interface HierarchyNode {
  /** `null` at the root, as is `level`. */
  id: Id | null;
  level: string | null;
  /** The items below it. */
  count: number;
  block: Block;
  children: HierarchyNode[];
}

export interface HierarchicalAllocation<T> {
  /** `_path` holds the item's parents, and `_block` the block of the last of them. */
  assignments: (T & GridPosition & { _path: Id[]; _block: Block })[];
  hierarchy: HierarchyNode;
  meta: Dimensions & {
    mode: "grid-in-grid";
    levels: string[];
    totalLeaves: number;
    count: number;
    slack: number;
    gridCells: number;
    usedCells: number;
    quality: Quality;
  };
}

interface Group extends Parcel {
  readonly path: Id[];
  readonly items: number[];
  readonly children: Group[];
}

function groupItems<T>(
  items: readonly T[],
  points: Points,
  options: HierarchicalOptions<T>,
): Group {
  const { levels, weightOf = () => 1 } = options;
  const leaves = items.map((item, i): Parcel => {
    const weight = weightOf(item);
    if (weight > 0 && weight < Infinity)
      return { count: 1, weight, x: points.x[i], y: points.y[i] };
    throw new InputError(`${itemLabel(item, i)} has the weight ${weight}. It must be above 0.`);
  });
  const parentOf = (i: number, level: string): Id => {
    const parent = (items[i] as Record<string, Id | null | undefined>)[level];
    if (parent != null && parent !== "") return parent;
    throw new InputError(
      `${itemLabel(items[i], i)} has no "${level}". Give it one, or take that out of "levels".`,
    );
  };
  const group = (members: number[], path: Id[]): Group => {
    const level = levels[path.length];
    const byParent = new Map<string, number[]>();
    for (const i of level === undefined ? [] : members) {
      const key = String(parentOf(i, level));
      if (!byParent.get(key)?.push(i)) byParent.set(key, [i]);
    }
    const children = Array.from(byParent.values(), (part) =>
      group(part, [...path, parentOf(part[0], level)]),
    );
    return { ...combined(members.map((i) => leaves[i])), path, items: members, children };
  };
  return group([...items.keys()], []);
}

/** The dimensions asked for, with any that were left open grown until whole blocks fit. */
function fittingGrid(plan: Slice<Group>, wanted: Dimensions, given: Partial<Dimensions>): Grid {
  let { rows, cols } = wanted;
  while (narrowestAt(plan, rows) > cols) {
    if (given.rows != null && given.cols != null) {
      throw new InputError(
        `The groups do not fit a ${rows} × ${cols} grid as whole blocks. Use ${narrowestAt(plan, rows)} columns, or leave "rows" or "cols" out.`,
      );
    }
    const lagging = rows * wanted.cols < cols * wanted.rows;
    if (given.cols != null || (given.rows == null && lagging)) rows++;
    else cols++;
  }
  return new Grid(rows, cols);
}

/** Allocates each innermost group within its block. Gives each item's cell of the whole grid. */
function* fillBlocks(
  blocks: readonly (readonly [Group, Block])[],
  points: Points,
  grid: Grid,
  compactness: number,
): Work<Int32Array> {
  const cells = new Int32Array(points.x.length);
  let done = 0;
  for (const [{ items }, { r0, c0, r1, c1 }] of blocks) {
    const inner = new Grid(r1 - r0 + 1, c1 - c0 + 1);
    const pick = (values: Float64Array) => Float64Array.from(items, (i) => values[i]);
    const work = solveLinear(
      new Costs({
        targets: inner.targets({ x: pick(points.x), y: pick(points.y) }, compactness),
        cells: inner.centres(new Int32Array(inner.size).map((_, cell) => cell)),
      }),
    );
    let step = work.next();
    for (; !step.done; step = work.next()) {
      const within = Math.floor((items.length * step.value.done) / step.value.total);
      yield { task: "Filling blocks", done: done + within, total: cells.length };
    }
    step.value.cellOf.forEach((cell, k) => {
      cells[items[k]] = (r0 + inner.row(cell)) * grid.cols + c0 + inner.col(cell);
    });
    done += items.length;
  }
  return cells;
}

/**
 * A grid in which every parent area is a rectangle, nested in the rectangle of its own parent.
 * @example await allocateHierarchical(neighbourhoods, { levels: ["region", "district"] });
 */
export async function allocateHierarchical<T extends object>(
  items: readonly T[],
  options: HierarchicalOptions<T>,
): Promise<HierarchicalAllocation<T>> {
  if (!Array.isArray(options?.levels)) {
    throw new InputError('"levels" must list the fields that hold parents, such as ["region"].');
  }
  const { levels, compactness = 0.5, slack = 1.35, order = "spatial" } = options;
  numberIn("compactness", compactness, 0, 1);
  numberIn("slack", slack, 1);
  const spatial = oneOf("order", order, ["spatial", "input"]) === "spatial";
  const points = readPoints(items, options);
  const count = items.length;
  checkUniqueIds(
    items.map(options.idAccessor ?? ((item) => (item as { code?: Id }).code)),
    "Items",
  );

  const root = groupItems(items, points, options);
  const size = completeDimensions(options, Math.ceil(slack * count), boundsOfPoints(points));
  checkRoom(count, new Grid(size.rows, size.cols).size);
  const planOf = (group: Group, aspect: number): Slice<Group> =>
    group.children.length > 0
      ? planCuts(group.children, aspect, spatial, planOf)
      : wholeSlice(group);
  const plan = planCuts([root], size.cols / size.rows, spatial, planOf);
  const grid = fittingGrid(plan, size, options);
  const { rows, cols } = grid;

  const blocks = new Map<Group, Block>();
  const whole = { r0: 0, c0: 0, r1: rows - 1, c1: cols - 1 };
  cutBlock(plan, whole, spatial, (group, block) => blocks.set(group, block));
  const innermost = [...blocks].filter(([group]) => group.children.length === 0);
  const cells = await run(fillBlocks(innermost, points, grid, compactness), options);

  const assignments: HierarchicalAllocation<T>["assignments"] = Array.from({ length: count });
  for (const [group, _block] of innermost) {
    for (const i of group.items) {
      const position = { gridX: grid.col(cells[i]), gridY: grid.row(cells[i]) };
      const extent = { gridCols: cols, gridRows: rows };
      assignments[i] = { ...items[i], ...position, ...extent, _path: group.path, _block };
    }
  }
  const nodeOf = (group: Group): HierarchyNode => ({
    id: group.path.at(-1) ?? null,
    level: levels[group.path.length - 1] ?? null,
    count: group.count,
    block: blocks.get(group)!,
    children: group.children.map(nodeOf),
  });
  return {
    assignments,
    hierarchy: nodeOf(root),
    meta: {
      mode: "grid-in-grid",
      rows,
      cols,
      levels: [...levels],
      totalLeaves: count,
      count,
      slack,
      gridCells: grid.size,
      usedCells: count,
      quality: measureQuality(points, grid, cells),
    },
  };
}
