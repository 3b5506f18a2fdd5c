import { describe, expect, test } from "vitest";
import { entitiesTable } from "../src/index.js";
import { optimise } from "../src/optimise/index.js";
import { everyPlan, smallScenario } from "./support/brute-force.js";
import { load } from "./support/load.js";

const homes = { "homes.csv": "id,cost,saving,zone\na,6,7,n\nb,5,5,n\nc,5,5,s\nd,0,0,s\n" };
const pump = {
  name: "pump",
  priority: "saving / cost",
  uses: { money: "cost" },
  outcomes: { saving: "saving", cost: "cost" },
};
const knapsack = (changes = {}, files = homes) =>
  load(
    {
      time: { start: 2026, end: 2026 },
      limits: { money: { amount: 10 } },
      interventions: [pump],
      ...changes,
    },
    files,
  );
const most = { maximise: "saving", gap: 0 };

test("it beats the ranking, and says why the others were left out", async () => {
  const run = await optimise(await knapsack(), most);
  expect(run.summary).toMatchObject({
    totals: { saving: 10, cost: 10 },
    byPriority: { saving: 7, cost: 6 },
    bound: 10,
    gap: 0,
    shadowPrices: [{ limit: "money", pot: null, gain: 1 }],
  });
  expect(
    entitiesTable(run)
      .toRows()
      .map((row) => row.pump_reason),
  ).toEqual(["limit:money", null, null, "unchosen"]);
});

test("it finds the cheapest plan that reaches a target", async () => {
  const model = await knapsack();
  const { summary } = await optimise(model, { minimise: "cost", atLeast: { saving: 5 }, gap: 0 });
  expect(summary.totals).toEqual({ saving: 5, cost: 5 });
  const idle = await optimise(model, { minimise: "cost" });
  expect(idle.summary.warnings.join()).toContain("Doing nothing");
  expect((await optimise(model, { maximise: "events", atMost: { cost: 5 } })).summary.events).toBe(
    2,
  );
});

test("it prices a substation that has no room at all above one that has some", async () => {
  const files = { ...homes, "grid.csv": "id,kw\nn,11\ns,0\n" };
  const limits = { money: { file: "grid.csv", id: "id", by: "zone", amount: "kw" } };
  const { summary } = await optimise(await knapsack({ limits }, files), most);
  // North is full to the brim, but has nobody left to serve.
  expect(summary.shadowPrices).toEqual([{ limit: "money", pot: "s", gain: 1 }]);
});

test.each([1e-9, 1, 1e12])("a hair too much is refused in units of %d", async (unit) => {
  const interventions = [
    { ...pump, uses: { money: `cost * ${unit}` }, outcomes: { saving: `saving * ${unit}` } },
  ];
  const limits = { money: { amount: 10 * unit * (1 - 2e-8) } };
  const run = await optimise(await knapsack({ limits, interventions }), most);
  expect(run.summary.totals.saving).toBe(7 * unit);
});

test("one absurd row does not drown the others", async () => {
  const files = { "homes.csv": `${homes["homes.csv"]}typo,1e13,1e12,n\n` };
  const { summary } = await optimise(await knapsack({}, files), most);
  expect([summary.totals.saving, summary.bound]).toEqual([10, 10]);
});

test("out of time, it gives the ranking's plan with an honest bound", async () => {
  const { summary } = await optimise(await knapsack(), { ...most, timeLimitSeconds: 1e-9 });
  expect([summary.totals.saving, summary.bound]).toEqual([7, 17]);
  expect(summary.warnings.join()).toContain("time limit");
});

test("a set or a has() that cannot change a choice is allowed, and takes effect", async () => {
  const interventions = [
    { ...pump, set: { cost: 1 } },
    {
      name: "check",
      requires: ["pump"],
      filter: 'has("pump")',
      outcomes: { saving: 1, seen: "cost" },
    },
  ];
  const { summary } = await optimise(await knapsack({ interventions }), most);
  expect(summary.totals).toMatchObject({ saving: 13, seen: 3 });
});

describe("it refuses", () => {
  const time = { start: 2026, end: 2028 };
  const fabric = { name: "fabric", set: { cost: "cost / 2" } };
  test.each([
    [{}, { maximise: "savng" }, /Unknown outcome "savng". Did you mean "saving"/],
    [{}, { ...most, atLeast: { cots: 1 } }, /Unknown outcome "cots"/],
    [{}, {}, /Name one outcome/],
    [{}, { ...most, gap: 1 }, /gap must be/],
    [
      {},
      { minimise: "cost", atLeast: { saving: 99 }, gap: 0 },
      /infeasible.*"saving" at least 99.* is 10\./,
    ],
    [{}, { minimise: "cost", atLeast: { saving: 10.5 }, gap: 0 }, /infeasible.*at least 10.5/],
    [{}, { ...most, atLeast: { saving: 8 }, atMost: { cost: 9 } }, /infeasible together/],
    [
      { interventions: [fabric, pump] },
      most,
      /line \d+: What "pump" uses of "money" reads "cost", which "fabric" changes with "set".*non-linear/,
    ],
    [
      {
        time,
        interventions: [{ ...pump, lifetime: 1, uses: { money: 'if(has("pump"), 0, cost)' } }],
      },
      most,
      /reads has\("pump"\), and its "lifetime"/,
    ],
    [
      { interventions: [{ name: "x" }, { ...pump, filter: 'not has("x")' }] },
      most,
      /filter of "pump".*"excludes"/,
    ],
  ])("%j %j", async (changes, options, message) => {
    await expect(optimise(await knapsack(changes), options)).rejects.toThrow(message);
  });

  test("a problem past the stated size", async () => {
    const files = {
      "homes.csv": `id,cost,saving\n${Array.from({ length: 100 }, (_, i) => `${i},1,1\n`).join("")}`,
    };
    const model = await knapsack({ time: { start: 1, end: 9000 } }, files);
    await expect(optimise(model, most)).rejects.toThrow(/too large.*250,000 choices/);
  });
});

test("on small random scenarios it agrees with trying every plan", async () => {
  let [bettered, infeasible] = [0, 0];
  for (let seed = 0; seed < 120; seed++) {
    const { definition, files, plain } = smallScenario(seed);
    const model = await load(definition, files);
    const plans = everyPlan(plain);
    const best = plans.reduce((gain, plan) => Math.max(gain, plan.gain), 0);
    const run = await optimise(model, { maximise: "gain", gap: 0 });
    const { totals, bound, byPriority } = run.summary;
    expect(totals.gain, `seed ${seed}`).toBe(best);
    expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(best);
    bettered += Number(best > byPriority.gain);

    const gain = seed % 5 === 0 ? best + 1 : Math.ceil(best / 2);
    const costs = plans.filter((plan) => plan.gain >= gain).map((plan) => plan.cost);
    const cheapest = await optimise(model, { minimise: "cost", atLeast: { gain }, gap: 0 }).then(
      ({ summary }) => summary.totals.cost,
      (error) => (/infeasible/.test(error.message) ? Infinity : error),
    );
    expect(cheapest, `seed ${seed}`).toBe(costs.reduce((a, b) => Math.min(a, b), Infinity));
    infeasible += Number(costs.length === 0);
  }
  expect(bettered).toBeGreaterThan(30);
  expect(infeasible).toBeGreaterThan(20);
});
