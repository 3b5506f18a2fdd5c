import { seededRandom } from "@ism/core";
import { writeCsv } from "@ism/io";
import { describe, expect, test } from "vitest";
import {
  describeShard,
  mergeShards,
  noRegretTable,
  runScenario,
  sweep,
  sweepShard,
  totalsByArea,
} from "../src/index.js";
import { parametersOf, planDesign } from "../src/sweep/design.js";
import { influences } from "../src/sweep/sensitivity.js";
import { workerPool } from "../src/sweep/pool.js";
import { quantile, Sketch } from "../src/sweep/sketch.js";
import { load, squares } from "./support/load.js";

const workerUrl = new URL("../dist/sweep/worker.js", import.meta.url);
const files = {
  "homes.csv": "id,cost,ward\na,10,w\nb,40,w\nc,70,e\nd,9000,e\n",
  "wards.geojson": squares({ code: "w" }, { code: "e" }),
  "pots.csv": "id,room\nw,9\ne,9\n",
};
const plan = {
  areas: { file: "wards.geojson", id: "code", on: "ward" },
  parameters: { budget: 50, price: 1, kind: "pump" },
  uncertain: { budget: { uniform: [20, 120] }, price: { triangular: [0.5, 1, 1.5] } },
  limits: {
    money: { amount: "budget", renews: true },
    grid: { file: "pots.csv", id: "id", by: "ward", amount: "room" },
  },
  interventions: [
    {
      name: "pump",
      uses: { money: "cost * price", grid: 1 },
      outcomes: { spent: "cost * price", luck: "random()" },
    },
  ],
};
const model = (changes = {}, options = {}, data = files) =>
  load({ ...plan, ...changes }, data, options);
const bytesOf = (result) =>
  [result.runs, result.bands, result.sensitivity, noRegretTable(result)]
    .flatMap((table) => [...writeCsv(table)])
    .join("") + JSON.stringify(result.summary);
const exact = (values, share) => {
  const sorted = Float64Array.from(values).sort();
  return quantile((rank) => sorted[rank], sorted.length, share);
};
const formula = (outcome, uncertain) =>
  load(
    {
      parameters: Object.fromEntries(Object.keys(uncertain).map((name) => [name, 0])),
      uncertain,
      time: { start: 2026, end: 2026 },
      interventions: [{ name: "once", outcomes: { y: outcome } }],
    },
    { "homes.csv": "id\na\n" },
  );

test("every figure agrees with making the runs one at a time", async () => {
  const loaded = await model();
  const result = await sweep(loaded, { runs: 40 });
  const rows = result.runs.toRows();
  const runs = rows.map(({ budget, price }) =>
    runScenario(loaded, { set: { budget: +budget!, price: +price! } }),
  );
  expect(result.runs.colNames).toEqual(["run", "budget", "price", "spent", "luck"]);
  expect(rows.map((row) => row.spent)).toEqual(runs.map((run) => run.summary.totals.spent));
  expect([...result.shares.any]).toEqual(
    [0, 1, 2, 3].map((row) => runs.filter((run) => run.events.row.includes(row)).length / 40),
  );
  expect(result.summary.chosen).toEqual({ always: 1, sometimes: 2, never: 1 });

  const bands = result.bands.toRows();
  expect(bands).toHaveLength(2 * (3 + 2 + 6));
  for (const { outcome, area, step, p5, p50, max } of bands) {
    const values = runs.map((run) =>
      totalsByArea(run)
        .outcomes.get(String(outcome))!
        .filter((_, i) => [null, "we"[Math.floor(i / 3)]].includes(area as string))
        .filter((_, i) => step === null || step === 2026 + (i % 3))
        .reduce((a, b) => a + b),
    );
    for (const [found, share] of [
      [p5, 0.05],
      [p50, 0.5],
      [max, 1],
    ]) {
      expect(found).toBeCloseTo(exact(values, share), 9);
    }
  }
});

test("draws are a Latin hypercube that follows the seed", async () => {
  const loaded = await model();
  const budgets = async (options) =>
    (await sweep(loaded, options)).runs.toRows().map((row) => +row.budget!);
  const drawn = await budgets({ runs: 20 });
  expect(new Set(drawn.map((budget) => Math.floor((budget - 20) / 5))).size).toBe(20);
  expect(await budgets({ runs: 20, seed: 1 })).toEqual(drawn);
  expect(await budgets({ runs: 20, seed: 2 })).not.toEqual(drawn);
});

test.each([
  [{ uniform: [2, 4] }, 3, 0.57735, 3.9],
  [{ normal: [10, 2] }, 10, 2, 13.2897],
  [{ lognormal: [1, 0.25] }, 2.80457, 0.71224, 4.10093],
  [{ triangular: [0, 1, 4] }, 1.66667, 0.84984, 3.2254],
  [{ choice: [1, 5] }, 3, 2, 5],
])("%j has the mean, deviation and 95th percentile of the textbooks", async (x, mean, sd, p95) => {
  const { y } = (await sweep(await formula("x", { x }), { runs: 1000 })).summary.totals;
  for (const ratio of [y.mean / mean, y.sd / sd, y.p95 / p95]) expect(ratio).toBeCloseTo(1, 2);
});

test("a grid runs every combination, with the same draws at each point", async () => {
  const loaded = await model();
  const grid = await sweep(loaded, { grid: { budget: ["10", 50], price: [1, 2] } });
  expect(grid.runs.toRows().map(({ budget, price, spent }) => [budget, price, spent])).toEqual([
    [10, 1, 10],
    [10, 2, 0],
    [50, 1, 50],
    [50, 2, 20],
  ]);
  const prices = (await sweep(loaded, { grid: { budget: [10, 50] }, runs: 3 })).runs
    .toRows()
    .map((row) => row.price);
  expect(prices.slice(3)).toEqual(prices.slice(0, 3));
});

test("a parameter that is set is held still", async () => {
  const { summary } = await sweep(await model({}, { set: { price: 2 } }), { runs: 3 });
  expect(summary.parameters).toEqual(["budget"]);
});

test("it ranks parameters, also one that acts both ways", async () => {
  const around = { uniform: [-1, 1] };
  const loaded = await formula("4 * b ^ 2 - a", { idle: around, a: around, b: around });
  const [b, a, idle] = (await sweep(loaded, { runs: 400 })).summary.sensitivity.y;
  expect([b.parameter, a.parameter, idle.parameter]).toEqual(["b", "a", "idle"]);
  expect(b.explains).toBeCloseTo(0.81, 1);
  expect(a.correlation).toBeLessThan(-0.3);
  expect(idle.explains).toBeLessThan(0.05);
});

test("Sobol indices of the Ishigami function match its analytic values", async () => {
  const angle = { uniform: [-Math.PI, Math.PI] };
  const design = planDesign(await formula("a", { a: angle, b: angle, c: angle }), {
    runs: 8000,
    sobol: true,
  });
  const runs = Array.from({ length: design.count }, (_, run) => run);
  const results = Float64Array.from(runs, (run) => {
    const [a, b, c] = Object.values(parametersOf(design, run)).map(Number);
    return Math.sin(a) * (1 + 0.1 * c ** 4) + 7 * Math.sin(b) ** 2;
  });
  const [found] = influences(design, runs, [results]);
  const known = { a: [0.3139, 0.5576], b: [0.4424, 0.4424], c: [0, 0.2437] };
  expect(found.map((each) => each.parameter)).toEqual(["a", "b", "c"]);
  for (const { parameter, sobol } of found) {
    const [first, total] = known[parameter];
    expect(Math.abs(sobol!.first! - first)).toBeLessThan(Math.min(0.03, 1.5 * sobol!.firstMargin!));
    expect(Math.abs(sobol!.total! - total)).toBeLessThan(Math.min(0.03, 1.5 * sobol!.totalMargin!));
  }
});

test("a sweep gives Sobol indices on request", async () => {
  const unit = { uniform: [0, 1] };
  const loaded = await formula("a + 3 * b", { a: unit, b: unit });
  const { summary, sensitivity } = await sweep(loaded, { runs: 100, sobol: true });
  expect(summary.runs).toBe(400);
  expect(sensitivity.getRow(1)).toMatchObject({ parameter: "a", total: expect.closeTo(0.1, 1) });
});

test("a sketch is small, close, and the same however its values arrive", () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom(seed);
    const values = Array.from(
      { length: 3000 },
      () => (seed % 2) * 50 + 20 * (random() + random() - 0.9),
    );
    const sketchOf = (own) =>
      own.reduce((sketch, value) => (sketch.add(value), sketch), new Sketch(32));
    const [whole, joined] = [sketchOf(values), new Sketch(32)];
    for (const part of [values.slice(2900), values.slice(9, 2900).reverse(), values.slice(0, 9)]) {
      const { ignoredBits, bins } = sketchOf(part).save();
      joined.absorb(ignoredBits, bins);
    }
    expect(joined.save()).toEqual(whole.save());
    expect(whole.save().bins.length).toBeLessThanOrEqual(3 * 32);
    const shares = [0, 0.05, 0.5, 0.95, 1];
    whole.quantiles(shares, 3000).forEach((found, i) => {
      const rank = values.filter((value) => value < found).length / 3000;
      expect(Math.abs(rank - shares[i])).toBeLessThan(seed % 2 ? 0.02 : 0.05);
    });
  }
});

test("workers, shards and an interruption all give the same bytes", async () => {
  // With so many areas, each band has few bins, and 400 runs overflow them.
  const wards = ["w", "e", ...Array.from({ length: 700 }, (_, i) => `x${i}`)];
  const shapes = squares(...wards.map((code) => ({ code }))).replace(
    /\[(\d+),/g,
    (_, x) => `[${x / 10},`,
  );
  const loaded = await model({}, {}, { ...files, "wards.geojson": shapes });
  const options = { runs: 400 };
  const expected = bytesOf(await sweep(loaded, options));
  const pool = workerPool({ workers: 2, workerUrl });
  expect(bytesOf(await sweep(loaded, { ...options, pool }))).toBe(expected);

  const shards = [3, 1, 2].map(async (index) => ({
    name: `part ${index}`,
    bytes: await sweepShard(loaded, { index, count: 3 }, options),
  }));
  expect(bytesOf(await mergeShards(loaded, await Promise.all(shards)))).toBe(expected);

  const stop = new AbortController();
  let bytes;
  const cancelled = sweep(loaded, {
    ...options,
    signal: stop.signal,
    onProgress: ({ done }) => done > 100 && stop.abort(new Error("Enough")),
    onCheckpoint: (saved) => void (bytes = saved),
  });
  await expect(cancelled).rejects.toThrow("Enough");
  const seen: number[] = [];
  const resume = { name: "saved", bytes };
  expect(
    bytesOf(await sweep(loaded, { ...options, resume, onProgress: ({ done }) => seen.push(done) })),
  ).toBe(expected);
  expect(seen[0]).toBeGreaterThan(100);
  await expect(sweep(loaded, { runs: 9, resume })).rejects.toThrow(
    /saved: .*another number of runs/,
  );
});

test("a failing run is reported with its parameters and loses no other", async () => {
  const interventions = [
    { name: "pump", filter: "not has(kind)", outcomes: { root: "sqrt(price)" } },
  ];
  const loaded = await model({ interventions });
  const { summary, runs, shares } = await sweep(loaded, {
    grid: { kind: ["pump", "oops"], price: [4, -1] },
  });
  expect(runs.toRows().map((row) => row.root)).toEqual([8, 0, null, null]);
  expect(summary.failures[0]).toMatchObject({ run: 3, parameters: { kind: "oops", price: 4 } });
  expect(summary.warnings.join("\n")).toMatch(
    /In 1 run, the outcome "root" is missing[^]*Run 3 failed with kind="oops", price=4: .*Unknown intervention/,
  );
  expect(shares.any[0]).toBe(1);
  await expect(sweep(loaded, { grid: { kind: ["oops"] } })).rejects.toThrow("Every run failed");
});

describe("bad input is named", () => {
  test.each([
    [{ budgt: { uniform: [1, 2] } }, /line \d+: Unknown parameter "budgt". Did you mean "budget"/],
    [{ budget: { unifrom: [1, 2] } }, /Did you mean "uniform"/],
    [{ budget: { uniform: [2, 1] } }, /"budget" cannot be drawn from uniform \[2, 1\]/],
    [{ budget: { uniform: [1] } }, /"uniform" must be 2 numbers/],
    [{ budget: { normal: [1, -1] } }, /standard deviation/],
    [{ budget: { lognormal: [9000, 0.2] } }, /of the logarithm/],
    [{ budget: { triangular: [1, 5, 3] } }, /in that order/],
    [{ budget: { choice: [] } }, /at least one value/],
    [{ budget: { choice: [1, "a"] } }, /cannot be text/],
    [{ kind: { normal: [0, 1] } }, /choice of texts/],
    [{ budget: { uniform: [1, 2], normal: [1, 2] } }, /one distribution/],
  ])("%j", async (uncertain, message) => {
    await expect(model({ uncertain })).rejects.toThrow(message);
  });

  test.each([
    [{}, {}, /how many runs/],
    [{}, { runs: 1.5 }, /whole number/],
    [{}, { runs: 1e9 }, /may have 1,000,000/],
    [{}, { grid: { prce: [1] } }, /Did you mean "price"/],
    [{}, { grid: { price: ["cheap"] } }, /cannot be set to "cheap"/],
    [{}, { grid: { price: [1] }, runs: 2, sobol: true }, /not a grid/],
    [{ uncertain: undefined }, { runs: 2 }, /Nothing is uncertain/],
    [
      { entities: { file: "homes.csv", where: "cost < budget" } },
      { runs: 2 },
      /chooses which rows/,
    ],
  ])("%j %j", async (changes, options, message) => {
    await expect(sweep(await model(changes), options)).rejects.toThrow(message);
  });

  test("shards that are missing, repeated, damaged, unfinished or from another sweep", async () => {
    const loaded = await model();
    const shard = async (index, options = {}, from = loaded, count = 2) => ({
      name: `part ${index}`,
      bytes: await sweepShard(from, { index, count }, { runs: 6, origin: "here", ...options }),
    });
    const [first, second] = [await shard(1), await shard(2)];
    expect(describeShard(second)).toEqual({ index: 2, count: 2, set: {}, origin: "here" });
    const stop = new AbortController();
    const unfinished = { name: "part 2", bytes: new Uint8Array() };
    const onCheckpoint = (bytes) => void (unfinished.bytes = bytes);
    await shard(2, { signal: stop.signal, onProgress: () => stop.abort(), onCheckpoint }).catch(
      () => {},
    );
    const edited = { ...files, "homes.csv": files["homes.csv"].replace("70", "71") };
    const cases = [
      [[], /1 shard is missing: "2\/2"/],
      [[first], /already given/],
      [[unfinished], /3 runs to go/],
      [[{ ...second, bytes: second.bytes.slice(0, -8) }], /part 2: This is damaged/],
      [[{ name: "notes", bytes: new Uint8Array(3) }], /not part of a sweep/],
      [[await shard(2, { seed: 5 })], /part 2: .*another seed \(5, not 1\)/],
      [[await shard(2, {}, await model({ time: { start: 2026, end: 2027 } }))], /another scenario/],
      [[await shard(2, {}, await model({}, { set: { kind: "x" } }))], /other parameters/],
      [[await shard(2, {}, await model({}, {}, edited))], /other data/],
      [[await shard(2, {}, loaded, 3)], /split in 3, not 2/],
    ] as const;
    for (const [rest, message] of cases) {
      await expect(mergeShards(loaded, [first, ...rest])).rejects.toThrow(message);
    }
    await expect(mergeShards(await model({}, {}, edited), [first, second])).rejects.toThrow(
      "does not match plan.yaml",
    );
  });
});
