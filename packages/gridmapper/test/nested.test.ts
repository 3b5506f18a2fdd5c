import { seededRandom } from "@ism/core";
import { pointInside } from "@ism/geo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allocateHierarchical } from "../src/index.js";
import { contiguous } from "./atlas.js";
import { distinctCells } from "./shapes.js";

const sizeOf = ({ r0, c0, r1, c1 }) => (r1 - r0 + 1) * (c1 - c0 + 1);
const holds = (a, b) => a.r0 <= b.r0 && a.c0 <= b.c0 && a.r1 >= b.r1 && a.c1 >= b.c1;
const meet = (a, b) => a.r0 <= b.r1 && b.r0 <= a.r1 && a.c0 <= b.c1 && b.c0 <= a.c1;

function expectTiled({ block, children, count }) {
  expect(sizeOf(block)).toBeGreaterThanOrEqual(count);
  if (children.length === 0) return;
  const blocks = children.map((child) => child.block);
  expect(
    blocks.every((a, i) => holds(block, a) && !blocks.slice(0, i).some((b) => meet(a, b))),
  ).toBe(true);
  expect(blocks.reduce((sum, part) => sum + sizeOf(part), 0)).toBe(sizeOf(block));
  children.forEach(expectTiled);
}

function expectNested({ assignments, hierarchy, meta }) {
  expect(hierarchy.block).toEqual({ r0: 0, c0: 0, r1: meta.rows - 1, c1: meta.cols - 1 });
  expectTiled(hierarchy);
  expect(distinctCells(assignments)).toBe(meta.totalLeaves);
  const strays = assignments.filter(({ gridX, gridY, _path, _block }) => {
    const node = _path.reduce((parent, id) => parent.children.find((c) => c.id === id), hierarchy);
    return node.block !== _block || !holds(_block, { r0: gridY, r1: gridY, c0: gridX, c1: gridX });
  });
  expect(strays).toEqual([]);
}

test("counties nest in their states, and keep their compass order", async () => {
  const counties = contiguous("counties").map(({ id, geometry }) => {
    const [lon, y] = pointInside(geometry);
    return { code: id, state: id.slice(0, 2), x: 0.78 * lon, y };
  });
  const result = await allocateHierarchical(counties, { levels: ["state"] });
  expectNested(result);
  expect(result.assignments.map(({ code }) => code)).toEqual(counties.map(({ code }) => code));
  expect(result.meta).toMatchObject({
    mode: "grid-in-grid",
    slack: 1.35,
    usedCells: counties.length,
  });
  expect(result.meta.gridCells / counties.length).toBeLessThan(1.4);
  expect(result.meta.quality.northSouthKept).toBeGreaterThan(0.85);
  expect(result.meta.quality.eastWestKept).toBeGreaterThan(0.85);
});

test("any hierarchy fits as whole blocks, even with no slack", async () => {
  const cases = fc.record({
    seed: fc.nat(),
    count: fc.integer({ min: 1, max: 150 }),
    depth: fc.integer({ min: 0, max: 3 }),
    slack: fc.constantFrom(1, 1.35),
    order: fc.constantFrom("spatial", "input"),
    rows: fc.constantFrom(undefined, 1, 7),
    weighted: fc.boolean(),
  });
  const property = fc.asyncProperty(cases, async ({ seed, count, depth, weighted, ...options }) => {
    const random = seededRandom(seed);
    const parent = () => Math.floor(5 * random() ** 2);
    const items = Array.from({ length: count }, () => {
      return { x: random(), y: random(), a: parent(), b: parent(), c: parent() };
    });
    const levels = ["a", "b", "c"].slice(0, depth);
    const weightOf = ({ x }) => (weighted ? 0.01 + x ** 8 : 1);
    const result = await allocateHierarchical(items, { ...options, levels, weightOf });
    expectNested(result);
    expect(result.meta.rows).toBe(options.rows ?? result.meta.rows);
  });
  await fc.assert(property, { seed: 7, numRuns: 80 });
});

const pair = [
  { code: "a", town: "East", x: 9, y: 0, size: 3 },
  { code: "b", town: "West", x: 0, y: 0, size: 1 },
];

test("blocks follow the map or the input, and share space by weight", async () => {
  const columns = async (options) => {
    const { hierarchy } = await allocateHierarchical(pair, {
      levels: ["town"],
      rows: 1,
      cols: 8,
      ...options,
    });
    return hierarchy.children.map(({ id, block }) => `${id} ${block.c0}-${block.c1}`);
  };
  expect(await columns({})).toEqual(["East 4-7", "West 0-3"]);
  expect(await columns({ order: "input", weightOf: (d) => d.size })).toEqual([
    "East 0-5",
    "West 6-7",
  ]);
});

test.each([
  [pair, {}, '"levels" must list'],
  [pair, { levels: ["county"] }, 'Item 0 ("a") has no "county"'],
  [[...pair, pair[0]], { levels: ["town"] }, 'both have the id "a"'],
  [pair, { levels: ["town"], weightOf: () => 0 }, "has the weight 0"],
  [pair, { levels: ["town"], rows: 1, cols: 1 }, "only 1 cells"],
  [
    [0, 1, 1, 1].map((town, x) => ({ town, x, y: 0 })),
    { levels: ["town"], rows: 2, cols: 2 },
    "Use 3 columns",
  ],
])("bad input %# is refused", async (items, options, message) => {
  await expect(allocateHierarchical(items, options)).rejects.toThrow(message);
});
