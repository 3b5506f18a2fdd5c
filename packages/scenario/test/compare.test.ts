import { expect, test } from "vitest";
import { compareRuns, comparisonTables, runScenario } from "../src/index.js";
import { load, squares } from "./support/load.js";

const files = {
  "homes.csv": "id,need,band,ward\na,4,10,w\nb,3,9,w\nc,2,9,e\nd,1,,e\ne,2.5,10,e\n",
  "wards.geojson": squares({ code: "w" }, { code: "e" }),
};
const plan = {
  areas: { file: "wards.geojson", id: "code", on: "ward" },
  parameters: { sign: 1 },
  columns: { needy: "need > 2" },
  limits: { crews: { amount: 1, renews: true } },
  interventions: [
    { name: "pump", priority: "sign * need", uses: { crews: 1 }, outcomes: { saved: "need" } },
  ],
};
const runOf = async (changes = {}, data = files) =>
  runScenario(await load({ ...plan, ...changes }, data));

test("it says who gains and loses, and where and when the totals differ", async () => {
  const model = await load(plan, files);
  const comparison = compareRuns(runScenario(model), runScenario(model, { set: { sign: -1 } }), {
    by: ["band", "needy"],
  });
  const { names, totals, entities, steps, areas, by } = comparison.summary;
  expect(names).toEqual({ a: "sign=1", b: "sign=-1" });
  expect(totals.saved).toEqual({ a: 9.5, b: 5.5, difference: -4 });
  expect(entities).toEqual({ gains: 2, loses: 2, earlier: 0, later: 0, same: 1, neither: 0 });
  expect(steps.map((step) => step.totals.saved.difference)).toEqual([-3, -1, 0]);
  expect(areas.map(({ area, events }) => [area, events.difference])).toEqual([
    ["w", -2],
    ["e", 2],
  ]);
  expect(by.band.map(({ group, entities, shares }) => [group, entities, shares.saved.b])).toEqual([
    ["9", 2, 2 / 5.5],
    ["10", 2, 2.5 / 5.5],
    [null, 1, 1 / 5.5],
  ]);
  expect(by.needy.map(({ group }) => group)).toEqual(["false", "true"]);

  const tables = comparisonTables(comparison);
  expect(tables.entities.getRow(0)).toMatchObject({
    id: "a",
    change: "loses",
    pump_step_a: 2026,
    step_b: null,
    saved_difference: -4,
  });
  expect(tables.areas.getRow(0)).toMatchObject({ id: "w", saved_a: 7, saved_b: 0 });
  expect(tables.shares.getRow(0)).toMatchObject({
    column: "band",
    group: "9",
    saved_share_a: 3 / 9.5,
  });
});

test("entities, areas and steps are matched by name, not by position", async () => {
  const other = {
    "homes.csv": "id,need,band,ward\nnew,0.5,1,x\nB,9,9,w\na,4,10,w\n",
    "wards.geojson": squares({ code: "x" }, { code: "w" }),
  };
  const comparison = compareRuns(
    await runOf(),
    await runOf({ time: { start: 2025, end: 2027 } }, other),
  );
  const { steps, areas, warnings } = comparison.summary;
  expect(
    comparisonTables(comparison)
      .entities.toRows()
      .map(({ id, change }) => `${id as string} ${change as string}`),
  ).toEqual(["a same", "b earlier", "c neither", "d neither", "e loses", "new gains"]);
  expect(steps.map(({ step, events }) => [step, events.difference])).toEqual([
    [2025, 1],
    [2026, 0],
    [2027, 0],
    [2028, -1],
  ]);
  expect(areas.map(({ area, totals }) => [area, totals.saved.difference])).toEqual([
    ["w", 6],
    ["e", -2.5],
    ["x", 0.5],
  ]);
  expect(warnings.join("\n")).toMatch(
    /ignoring case[^]*Only A has 3 ids[^]*Only B has 1 id: "new"[^]*different steps/,
  );
});

test("months are compared with years, and names that only one run has are kept", async () => {
  const interventions = [{ name: "boiler", start: 2027, outcomes: { gas: 1 } }];
  const monthly = await runOf({ time: { start: "2026-11", end: "2027-02" }, interventions });
  const { summary } = compareRuns(await runOf(), monthly);
  expect(summary.steps.map(({ step, events }) => [step, events.b])).toEqual([
    [2026, 0],
    [2027, 5],
    [2028, 0],
  ]);
  expect(summary.totals.gas).toEqual({ a: 0, b: 5, difference: 5 });
  expect(summary.entities).toMatchObject({ gains: 2, later: 1, same: 1, earlier: 1 });
  expect(summary.interventions.pump.entities.loses).toBe(3);
});

test("an unknown column is named", async () => {
  const run = await runOf();
  expect(() => compareRuns(run, run, { by: ["bnad"] })).toThrow(
    'plan.yaml: Unknown column "bnad". Did you mean "band"?',
  );
});
