import { describe, expect, test } from "vitest";
import {
  allocate,
  allocateSimple,
  calculateAutoDimensions,
  GridMapper,
  PCARotation,
  SpacerUtils,
} from "../src/index.js";
import { countyPoints } from "./atlas.js";
import { distinctCells, polygon, ring } from "./shapes.js";

const at = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const cellsOf = ({ assignments }) => assignments.map(({ gridX, gridY }) => [gridY, gridX]);
const three = at([0, 0], [10, 0], [0, 10]);
const counties = countyPoints(2000);

describe("allocateSimple", () => {
  test("gives every point a cell, with x along the columns and row 0 in the south", async () => {
    const expected = {
      nRows: 2,
      nCols: 3,
      cells: [
        [0, 0],
        [0, 2],
        [1, 0],
      ],
    };
    const pairs = three.map(({ x, y }) => [x, y]);
    expect(await new GridMapper().allocateSimple(pairs, 2, 3, 0.5)).toEqual(expected);
    expect(await allocateSimple(three, 2, 3, 0.5)).toEqual(expected);
  });

  test("packs centrally by default, around spacers", async () => {
    const line = at([0, 0], [1, 0], [2, 0]);
    expect((await allocateSimple(line, 1, 7)).cells).toEqual([
      [0, 2],
      [0, 3],
      [0, 4],
    ]);
    expect((await allocateSimple(line, 1, 7, 0)).cells).toEqual([
      [0, 0],
      [0, 3],
      [0, 6],
    ]);
    expect((await allocateSimple(line.slice(1), 1, 5, 1, [[0, 2]])).cells).toEqual([
      [0, 1],
      [0, 3],
    ]);
  });
});

describe("allocate", () => {
  test("copies the items in order, and describes the layout", async () => {
    const { assignments, meta } = await new GridMapper().allocate(three, { rows: 2, cols: 3 });
    expect(assignments[1]).toEqual({ x: 10, y: 0, gridX: 2, gridY: 0, gridCols: 3, gridRows: 2 });
    expect(three[1]).toEqual({ x: 10, y: 0 });
    expect(meta).toMatchObject({
      rows: 2,
      cols: 3,
      gridType: "rect",
      isFeasible: true,
      spacers: [],
    });
    expect(meta).toMatchObject({ postProcess: null, solver: "exact", errorBound: 0 });
    expect(meta.bounds).toEqual({ minX: 0, maxX: 10, minY: 0, maxY: 10, width: 10, height: 10 });
    expect(meta.score).toBeCloseTo(1.482096, 6);
  });

  test.each([
    [at([0, 0], [1, 0], [2, 0]), {}, 1, 3],
    [at([0, 0], [0, 1], [0, 2]), {}, 3, 1],
    [at([5, 5]), {}, 1, 1],
    [at([5, 5], [5, 5], [5, 5], [5, 5]), {}, 2, 2],
    [three, { rows: 3 }, 3, 1],
    [three, { cols: 5, rows: undefined }, 1, 5],
  ])("chooses dimensions for %j with %j", async (points, options, rows, cols) => {
    const { assignments, meta } = await allocate(points, options);
    expect(meta).toMatchObject({ rows, cols });
    expect(distinctCells(assignments)).toBe(points.length);
  });

  test("takes hints for automatic dimensions", () => {
    const bounds = { width: 4, height: 1 };
    expect(calculateAutoDimensions(15, bounds)).toEqual({ rows: 2, cols: 8 });
    const hints = { aspectRatio: 1, targetCellCount: 25, minRows: 6 };
    expect(calculateAutoDimensions(15, bounds, hints)).toEqual({ rows: 6, cols: 5 });
  });

  test("rotation turns the dimensions and the mask, but not the reported bounds", async () => {
    const diagonal = at([0, 0], [1, 1], [2, 2], [3, 3]);
    const turned = await allocate(diagonal, { rotateByPCA: true });
    expect(cellsOf(turned)).toEqual([
      [0, 0],
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
    expect(turned.meta.bounds).toMatchObject({ width: 3, height: 3 });
    const mask = ring(-1, -1, 3.1);
    const masked = await allocate(diagonal, { rotateByPCA: true, rows: 1, cols: 7, mask });
    expect(masked.meta.spacers).toEqual([
      [0, 5],
      [0, 6],
    ]);
  });

  test.each([0, 0.4, 1.3, -0.4, -1.3])("the principal axis at %d radians is found", (angle) => {
    const turned = PCARotation.rotate(at([-3, 0], [3, 0], [0, 1], [0, -1]), angle);
    expect(turned[1].y).toBeCloseTo(3 * Math.sin(angle), 12);
    expect(PCARotation.computeAngle(turned)).toBeCloseTo(angle, 12);
  });

  test("an embedding draws an item away from its place", async () => {
    const options = { rows: 3, cols: 3, embeddingWeight: 50 };
    for (const embeddingTargets of [{ 0: { x: 2, y: 2 } }, new Map([[0, { x: 2, y: 2 }]])]) {
      expect(cellsOf(await allocate(three, { ...options, embeddingTargets }))[0]).toEqual([2, 2]);
    }
  });
});

describe("masks", () => {
  const corners = at([0, 0], [4, 4]);
  const spacersOf = async (mask) =>
    (await allocate(corners, { rows: 5, cols: 5, mask })).meta.spacers;

  test("use every ring and every part", async () => {
    expect(await spacersOf(polygon(ring(0, 0, 4), ring(1.5, 1.5, 1)))).toEqual([[2, 2]]);
    const coordinates = [[ring(-1, -1, 2.5, 6)], [ring(2.5, -1, 3, 6)]];
    const gap = await spacersOf({ type: "MultiPolygon", coordinates });
    expect(gap).toEqual([0, 1, 2, 3, 4].map((row) => [row, 2]));
  });

  test("keep mainland areas off an island", async () => {
    const mainland = Array.from({ length: 20 }, (_, k) => ({
      x: (k % 5) / 4,
      y: ((k * 7) % 20) / 19,
    }));
    const coordinates = [[ring(-0.1, -0.1, 1.2)], [ring(4.7, -0.1, 0.4, 0.5)]];
    const { assignments, meta } = await allocate([...mainland, ...at([5, 0], [4.9, 0.1])], {
      rows: 4,
      cols: 21,
      mask: { type: "MultiPolygon", coordinates },
    });
    expect(4 * 21 - meta.spacers.length).toBe(24);
    expect(assignments.flatMap(({ gridX }, i) => (gridX > 4 ? i : []))).toEqual([20, 21]);
  });

  test("give way to spacers, and make an automatic grid grow", async () => {
    const mask = [
      [0, 0],
      [10, 0],
      [0, 10],
    ];
    const given = await allocate(three, { rows: 2, cols: 2, mask, spacers: [[0, 0]] });
    expect(given.meta.spacers).toEqual([[0, 0]]);
    const { meta } = await allocate([...three, ...at([1, 1], [2, 2], [3, 3])], { mask });
    expect(meta.rows * meta.cols - meta.spacers.length).toBeGreaterThanOrEqual(6);
  });

  test("default to the convex hull in autoCompute", () => {
    const bounds = { minX: 0, maxX: 10, minY: 0, maxY: 10 };
    expect(SpacerUtils.autoCompute(three, bounds, 3, 3, null)).toEqual([
      [1, 2],
      [2, 1],
      [2, 2],
    ]);
  });

  test("a soft spacer is used at a price", async () => {
    const full = { rows: 1, cols: 3, spacerMode: "soft" };
    const free = await allocate(three, full);
    const { meta } = await allocate(three, { ...full, spacers: [[0, 1]] });
    expect(meta.score - free.meta.score).toBeCloseTo(1000, 9);
  });
});

describe("quality", () => {
  test("is perfect for points that are a grid already", async () => {
    const { meta } = await allocate(at([0, 0], [1, 0], [0, 1], [1, 1]));
    expect(Object.values(meta.quality)).toEqual([0, 0, 1, 1, 1]);
  });

  test("matches a count over all pairs", async () => {
    const points = counties.slice(0, 80);
    const edges = points.slice(1).map((_, i) => ({ i, j: i + 1 }));
    const { assignments: all, meta } = await allocate(points, { adjacencyGraph: { edges } });
    const pairs = all.flatMap((a, i) => all.slice(0, i).map((b) => [a, b]));
    const kept = (map, grid) =>
      pairs.filter(([a, b]) => (a[map] - b[map]) * (a[grid] - b[grid]) >= 0).length / pairs.length;
    expect(meta.quality.eastWestKept).toBeCloseTo(kept("x", "gridX"), 12);
    expect(meta.quality.northSouthKept).toBeCloseTo(kept("y", "gridY"), 12);
    const touching = edges.filter(
      ({ i, j }) => Math.hypot(all[i].gridX - all[j].gridX, all[i].gridY - all[j].gridY) < 2,
    );
    expect(meta.quality.neighboursKept).toBe(touching.length / 79);
    const { minX, minY, width, height } = meta.bounds;
    const moved = all.map(({ x, y, gridX, gridY }) =>
      Math.hypot(
        ((x - minX) / width) * (meta.cols - 1) - gridX,
        ((y - minY) / height) * (meta.rows - 1) - gridY,
      ),
    );
    expect(meta.quality.maxDisplacement).toBeCloseTo(Math.max(...moved), 9);
    expect(meta.quality.meanDisplacement).toBeCloseTo(moved.reduce((a, b) => a + b) / 80, 9);
  });
});

describe("long runs", () => {
  test("use the auction, and report progress that never falls", async () => {
    const shares = [];
    const onProgress = ({ done, total }) => shares.push(done / total);
    const { assignments, meta } = await allocate(counties.slice(0, 1100), { onProgress });
    expect(meta.solver).toBe("auction");
    expect(meta.errorBound).toBeLessThanOrEqual(0.001001 * meta.rows * meta.cols);
    expect(distinctCells(assignments)).toBe(1100);
    expect(shares.length).toBeGreaterThan(10);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  test.each(["exact", "auction"])("let a timer cancel the %s solver", async (solver) => {
    const run = allocate(counties, { solver, signal: AbortSignal.timeout(1) });
    await expect(run).rejects.toMatchObject({ name: "TimeoutError" });
  });
});

test.each([
  [[], {}, "There are no points"],
  [three, { rows: 1, cols: 2 }, "Cannot allocate 3 points to a grid with only 2 cells."],
  [three, { rows: 1, cols: 3, spacers: [[0, 0]] }, "only 2 cells"],
  [[...three, { name: "Hythe", x: 1, y: NaN }], {}, 'Item 3 ("Hythe") has NaN for y'],
  [[{ code: "E1", x: "", y: 1 }], {}, 'Item 0 ("E1") has "" for x'],
  [[{ x: null, y: 1 }], {}, "has null for x"],
  [[{ lon: 1, lat: 1 }], {}, 'check "xAccessor"'],
  [
    [
      { id: 7, x: 0, y: 0 },
      { id: 7, x: 1, y: 1 },
    ],
    {},
    'Items 0 and 1 (counting from 0) both have the id "7"',
  ],
  [three, { rows: 2.5 }, '"rows" must be a whole number'],
  [three, { rows: 1e5, cols: 1e5 }, "past the limit"],
  [three, { compactness: 2 }, '"compactness" must be a number from 0 to 1, not 2'],
  [three, { gridType: "hexa" }, 'Did you mean "hex"?'],
  [three, { spacers: [[9, 0]] }, "The spacer [9,0] is not a cell"],
  [three, { mask: { type: "Point", coordinates: [0, 0] } }, 'The "mask" must be'],
  [three, { mask: ring(500, 500, 1) }, "covers almost none"],
  [three, { solver: "mip" }, '"mip" must be a function'],
  [three, { runAdjacencyFix: true }, 'needs an "adjacencyGraph"'],
  [three, { adjacencyGraph: { edges: [{ i: 0, j: 3 }] } }, "Edge 0"],
  [three, { embeddingWeight: 1, embeddingTargets: { E01: { x: 0, y: 0 } } }, 'Entry "E01"'],
])("%j with %j is refused", async (points, options, message) => {
  await expect(allocate(points, options)).rejects.toThrow(message);
});
