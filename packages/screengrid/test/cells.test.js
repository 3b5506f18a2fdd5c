import { seededRandom } from "@ism/core";
import { describe, expect, test } from "vitest";
import { aggregate } from "../src/grid/aggregate.js";
import { bin } from "../src/grid/binning.js";
import { makeLattice } from "../src/grid/lattice.js";
import {
  AggregationFunctionRegistry,
  AggregationFunctions,
  Aggregator,
  CellQueryEngine,
  computeStats,
  extractAttributes,
  groupBy,
  groupByTime,
  NormalizationFunctionRegistry,
} from "../src/index.js";
import { normaliser } from "../src/cells/normalisation.js";
import { positionsOfRecords, withValues } from "../src/points/point-set.js";
import { IDENTITY } from "../src/view/transform.js";

const gather = (points, ...rest) =>
  Aggregator.aggregate(
    points.map(([x, y, w]) => ({ x, y, w })),
    points.map((point) => point[3]),
    800,
    600,
    50,
    ...rest,
  );

test("a cell's index is row times columns plus column", () => {
  const result = gather([
    [75, 125, 10],
    [80, 130, 5],
    [200, 300, 20],
    [400, 300, 1],
    [450, 350, 2],
    [800, 0, 9],
    [-1, 0, 9],
  ]);
  expect(result.populatedCells.map(({ index, value }) => [index, value])).toEqual([
    [33, 15],
    [100, 20],
    [104, 1],
    [121, 2],
  ]);
  expect(result.cells[33]).toMatchObject({
    col: 1,
    row: 2,
    x: 50,
    y: 100,
    cellSize: 50,
    normalizedValue: 0.75,
  });
  expect(result.cellData[100]).toEqual([
    { data: undefined, weight: 20, projectedX: 200, projectedY: 300 },
  ]);
});

test("cells that sum to zero or less exist; unusable values are skipped and counted", () => {
  const result = gather([
    [1, 1, 5],
    [1, 1, -5],
    [60, 1, -3],
    [110, 1, "1"],
    [110, 1, "2"],
    [110, 1, undefined],
    [NaN, 1, 1],
  ]);
  expect(Aggregator.getStats(result)).toEqual({
    cols: 16,
    rows: 12,
    totalCells: 192,
    cellsWithData: 3,
    minValue: -3,
    maxValue: 3,
    avgValue: 0,
    totalValue: 0,
    skipped: { positions: 1, weights: 1 },
  });
});

test("records without a real position are skipped before their weight is read", () => {
  const data = [[NaN, 1], [1, 91], null, [null, 1], ["", 1], ["1", "2"], [540, 0]].map(
    (coordinates) => ({ coordinates }),
  );
  const points = withValues(
    positionsOfRecords([...data, null], (d) => d.coordinates),
    (d) => d.coordinates.length,
  );
  expect(points.skipped).toEqual({ positions: 6, weights: 0 });
});

test("four-pixel cells on a large screen have statistics", () => {
  expect(Aggregator.aggregate([{ x: 1, y: 1, w: 2 }], [0], 1920, 1080, 4).stats).toMatchObject({
    totalCells: 129_600,
    maxValue: 2,
  });
});

test.each(["square", "hex"])(
  "binning into %s cells agrees with a search for the nearest centre",
  (shape) => {
    const random = seededRandom(shape);
    for (const [run, name] of ["sum", "mean", "count", "min", "max"].entries()) {
      const [width, height, size] = [
        100 + 200 * random(),
        100 + 200 * random(),
        20 + 40 * random(),
      ];
      const column = (make) => Float64Array.from({ length: 1500 + 700 * run }, make);
      const [x, y] = [width, height].map((side) => column(() => (1.2 * random() - 0.1) * side));
      const [weights, measure] = [0, 1].map(() =>
        column(() => (random() < 0.1 ? NaN : Math.floor(20 * random()) - 8)),
      );
      const lattice = makeLattice(shape, size, width, height);
      const points = { weights, measures: [measure], record: (i) => i };
      const result = aggregate(
        points,
        { lattice, points: { x, y, transform: IDENTITY } },
        { width, height },
        { aggregationFunction: name },
      );

      const centres = [];
      for (let r = -1; r < 25; r++) {
        for (let q = -15; q < 25; q++) {
          centres.push(
            shape === "hex"
              ? [Math.sqrt(3) * (size / 2) * (q + r / 2), 0.75 * size * r, q, r]
              : [(q + 0.5) * size, (r + 0.5) * size, q, r],
          );
        }
      }
      const members = new Map();
      weights.forEach((weight, i) => {
        if (Number.isNaN(weight) || x[i] < 0 || x[i] >= width || y[i] < 0 || y[i] >= height) return;
        const away = (centre) => (centre[0] - x[i]) ** 2 + (centre[1] - y[i]) ** 2;
        const key = centres
          .reduce((a, b) => (away(b) < away(a) ? b : a))
          .slice(2)
          .join();
        members.set(key, [...(members.get(key) ?? []), i]);
      });
      const reduce = (values, rows) =>
        AggregationFunctions[name](rows.map((i) => ({ weight: values[i] })));
      const found = result.populatedCells.map(
        ({ hexCoords, col, row, records, value, measureValues }) => [
          hexCoords ? `${hexCoords.q},${hexCoords.r}` : `${col},${row}`,
          [records.rawRefs, value, measureValues[0] || 0],
        ],
      );
      const expected = [...members].map(([key, rows]) => [
        key,
        [rows, reduce(weights, rows), reduce(measure, rows)],
      ]);
      expect(new Map(found)).toEqual(new Map(expected));
    }
  },
);

test("later frames, which use a tree, agree with the first under any perspective", () => {
  const random = seededRandom(3);
  let binned = 0;
  for (let run = 0; run < 60; run++) {
    const column = (make) =>
      Float64Array.from({ length: run * 150 }, () => (random() < 0.02 ? NaN : make()));
    // Every third run has many points in each of a few places.
    const [x, y] = [0, 1].map(() =>
      column(() => (run % 3 ? random() ** 2 : Math.floor(8 * random()) / 8)),
    );
    const columns = [0, 1].map(() => column(() => Math.floor(20 * random()) - 8));
    const matrix = Float64Array.from(
      [900, 300, 400, 300, 900, 300, 4, 4],
      (size) => size * (random() - 0.2),
    );
    const transform = { originX: random(), originY: 0.5, wraps: random() < 0.5, matrix };
    const plane = {
      lattice: makeLattice(run % 2 ? "square" : "hex", 137, 800, 600),
      points: { x, y, transform },
    };
    const [first, second] = [1, 2].map(() =>
      bin(plane, columns, ["sum", "mean", "count", "min", "max"][run % 5]),
    );
    expect(second).toEqual(first);
    binned += first[0].counts.reduce((a, b) => a + b);
  }
  expect(binned).toBeGreaterThan(50_000);
});

describe("queries", () => {
  const result = gather([
    [75, 125, 10],
    [200, 300, 20],
  ]);
  const { grid, cellData, cols, rows, width, height, cellSizePixels } = result;

  test.each([
    ["a result", result],
    ["a grid made by hand", { grid, cellData, cols, rows, width, height, cellSizePixels }],
  ])("work on %s", (_, data) => {
    const engine = new CellQueryEngine(data);
    expect([
      engine.getCellAt({ x: 99, y: 149 }).value,
      engine.getCellAt({ x: 400, y: 300 }),
      engine.getCellAt({ x: 875, y: 75 }),
    ]).toEqual([10, null, null]);
    expect(
      engine
        .getCellsInBounds({ minX: 100, minY: 100, maxX: 210, maxY: 400 })
        .map((cell) => cell.value),
    ).toEqual([20]);
    expect(engine.getCellsAboveThreshold(10)).toHaveLength(2);
  });
});

test("aggregation functions may be registered, and may give objects", () => {
  AggregationFunctionRegistry.register("names", (cellData) => ({
    names: cellData.map(({ data }) => data),
  }));
  const result = gather(
    [
      [1, 1, 5, "a"],
      [2, 2, 5, "b"],
    ],
    "names",
    (cellData, value, index) => [cellData.length, value.names[0], index],
  );
  expect(result.cells[0]).toMatchObject({
    value: { names: ["a", "b"] },
    customData: [2, "a", 0],
    normalizedValue: 1,
  });
  expect(() => AggregationFunctionRegistry.register("names", () => 0)).toThrow("overwrite");
  expect(() => NormalizationFunctionRegistry.register("bad", {})).toThrow("must be a function");
  expect([
    AggregationFunctionRegistry.unregister("names"),
    AggregationFunctionRegistry.has("names"),
  ]).toEqual([true, false]);
});

test.each([
  ["max-local", {}, [0, 0.25, 1]],
  ["max-global", { globalMax: 80 }, [0, 0.125, 0.5]],
  ["z-score", {}, [0, 0.4, 1]],
  ["percentile", {}, [1 / 3, 2 / 3, 1]],
  [
    (_grid, value, _index, { mean, lift }) => (value > mean ? 7 : lift),
    { lift: 0.1 },
    [0.1, 0.1, 1],
  ],
])("normalising by %s", (normalizationFunction, normalizationContext, expected) => {
  const normalise = normaliser(
    gather([
      [1, 1, -10],
      [60, 1, 10],
      [110, 1, 40],
    ]),
    { normalizationFunction, normalizationContext },
  );
  expect([-10, 10, 40].map(normalise)).toEqual(expected);
});

describe("a cell's records", () => {
  const records = [
    { kind: "a", kw: 2, year: 2025 },
    { kind: "b", kw: 6, year: "2024-12-31T23:30" },
    { kind: "a", kw: null, year: new Date("2025-06-01") },
  ];
  const [cell] = gather(records.map((record, i) => [1, 1, i + 1, record])).populatedCells;

  test("are summarised, also in a spread copy", () => {
    expect({ ...cell }).toMatchObject({
      records: { count: 3, rawRefs: records },
      reliability: { sampleSizeClass: "low" },
      measures: {
        weight: 6,
        fields: {
          kw: { count: 2, missing: 1, sum: 8, mean: 4, stddev: 2 },
          kind: { mode: "a", categories: { a: 2, b: 1 } },
        },
      },
    });
  });

  test("can be grouped and reduced", () => {
    const { cellData } = cell;
    expect([...groupBy(cellData, "kind")]).toEqual([
      ["a", 4],
      ["b", 2],
    ]);
    expect([...groupBy(cellData, (d) => d.kind, "kw", "mean")]).toEqual([
      ["a", 2],
      ["b", 6],
    ]);
    expect(computeStats(cellData, "kw")).toEqual({
      mean: 4,
      std: 2,
      min: 2,
      max: 6,
      count: 2,
      sum: 8,
    });
    expect(extractAttributes(cellData, { kw: "kw", kinds: (d) => d.kind })).toEqual({
      kw: 8,
      kinds: ["a", "b", "a"],
    });
    expect(groupByTime(cellData, "year")).toEqual([
      { time: 2024, value: 2 },
      { time: 2025, value: 4 },
    ]);
    expect(groupByTime(cellData.slice(1), "year", null, "month").map(({ time }) => time)).toEqual([
      "2024-12",
      "2025-06",
    ]);
  });
});
