import { describe, expect, test } from "vitest";
import { explain, runScenario } from "../src/index.js";
import { load, run } from "./support/load.js";

const files = {
  "homes.csv": "id,cost,gain,zone,tech\na,60,3,North,\nb,50,2, north,\nc,30,1,South,\nd,,9,,\n",
};
const money = (limit) => ({ money: { amount: 100, ...limit } });
const fix = { name: "fix", priority: "gain", uses: { money: "cost" }, outcomes: { cost: "cost" } };

describe("limits", () => {
  test.each([
    ["a capacity lets a smaller claim past a refused one", {}, ["2026 fix a", "2026 fix c"]],
    ["a budget renews", { renews: true }, ["2026 fix a", "2026 fix c", "2027 fix b"]],
    ["savings are carried", { amount: 20, renews: true, carry: true }, ["2027 fix c"]],
    ["zero refuses", { amount: 0 }, []],
    ["pots ignore case and spaces", { amount: 60, by: "zone" }, ["2026 fix a", "2026 fix c"]],
    ["a capacity can grow", { amount: "30 * step" }, ["2027 fix c"]],
  ])("%s", async (_, limit, log) => {
    expect((await run({ limits: money(limit), interventions: [fix] }, files)).log).toEqual(log);
  });

  test("the summary says how full each pot got", async () => {
    const { limits } = await run({ limits: money({ renews: true }), interventions: [fix] }, files);
    expect(limits.money.pots).toEqual([{ id: null, amount: 300, used: 140, fullness: 0.9 }]);
    expect(limits.money.steps.map((step) => step.used)).toEqual([90, 50, 0]);
  });

  test("a use larger than its whole pot, and an amount with no value, are reported", async () => {
    const small = await run({ limits: money({ amount: 55 }), interventions: [fix] }, files);
    expect(small.notes).toContain('1 entity ("a"), "fix" uses more than the whole pot of "money"');
    const lacking = await run({ limits: money({ amount: "1 / 0" }), interventions: [fix] }, files);
    expect(lacking.notes).toContain('The amount of "money" has no value');
    expect(lacking.interventions.fix.reasons).toEqual({ missing: 1, "limit:money": 3 });
  });

  test("the first use as written gives the reason, and an explanation lists them all", async () => {
    const text = `{version: 1, entities: {file: homes.csv, id: id}, time: {steps: [now]},
      limits: {2030: {amount: 0}, money: {amount: 0}}, interventions: [{name: fix, uses: {money: 1, 2030: 1}}]}`;
    const { interventions, turns } = explain(await load(text, files), " B");
    expect(interventions.fix).toEqual({ steps: [], reason: "limit:money" });
    expect(turns).toMatchObject([
      { step: "now", rank: 2, eligible: 4, served: 0, refusedBy: ["money", "2030"] },
    ]);
  });
});

describe("interventions", () => {
  test("reasons come from the last step, the first that applies", async () => {
    const interventions = [
      { name: "survey", filter: 'id != "a"' },
      { name: "rival", filter: 'id == "b"' },
      { ...fix, requires: ["survey"], excludes: ["rival"], filter: "gain > 1" },
    ];
    const { byEntity } = await run({ limits: money({}), interventions }, files);
    expect(byEntity.map((entity) => entity.fix_reason)).toEqual([
      "requires",
      "excludes",
      "filter",
      "missing",
    ]);
    expect(byEntity[1]).toMatchObject({
      id: "b",
      area: null,
      survey: 2026,
      survey_reason: null,
      fix: null,
    });
  });

  test("an event reads the values from before it, and columns follow what it sets", async () => {
    const swap = {
      name: "swap",
      filter: 'id == "a"',
      lifetime: 2,
      outcomes: { twice: "twice", first: 'if(has("swap"), 0, 1)' },
      set: { cost: "gain", gain: "cost" },
    };
    const { rows } = await run({ columns: { twice: "2 * cost" }, interventions: [swap] }, files);
    expect(rows).toMatchObject([
      { step: 2026, twice: 120, first: 1 },
      { step: 2028, twice: 6, first: 0 },
    ]);
  });

  test("an empty column takes the type of what it is set to", async () => {
    const pump = { name: "pump", filter: "gain > 5", set: { tech: '"pump"' } };
    const tune = { name: "tune", filter: 'tech == "pump"' };
    expect((await run({ interventions: [tune, pump] }, files)).log).toEqual([
      "2026 pump d",
      "2027 tune d",
    ]);
    await expect(
      load({ interventions: [{ ...tune, priority: "tech + 1" }, pump] }, files),
    ).rejects.toThrow("tech is text");
  });

  test("a missing outcome adds nothing and is reported; one named like an output gets a suffix", async () => {
    const { totals, notes, rows } = await run(
      { interventions: [{ name: "x", outcomes: { area: "cost" } }] },
      files,
    );
    expect(totals).toEqual({ area: 140 });
    expect(notes).toContain('"area" is missing for 1 event of "x" ("d")');
    expect(rows[0]).toMatchObject({ area: null, area_2: 60 });
  });

  test("among months, a window may be given in years", async () => {
    const monthly = {
      name: "x",
      filter: 'id == "a"',
      start: 2027,
      lifetime: 2,
      outcomes: { year: "year" },
    };
    const { rows } = await run(
      { time: { start: "2026-11", end: "2027-03" }, interventions: [monthly] },
      files,
    );
    expect(rows).toMatchObject([
      { step: "2027-01", year: 2027 },
      { step: "2027-03", year: 2027 },
    ]);
  });
});

describe("parameters", () => {
  const scenario = {
    time: { start: 2025, end: 2029 },
    parameters: { price: { 2028: 30, 2026: 10 }, who: "a" },
    interventions: [{ name: "x", filter: "id == who", lifetime: 1, outcomes: { price: "price" } }],
  };
  const prices = async (set) => (await run(scenario, files, { set })).rows.map((row) => row.price);

  test("a path is linear between its years and flat outside", async () => {
    expect(await prices({})).toEqual([10, 10, 20, 30, 30]);
  });

  test("changes may be typed as text", async () => {
    expect(await prices({ price: "1e1" })).toEqual([10, 10, 10, 10, 10]);
    expect(await prices({ price: "{2025:0, 2029: 4}" })).toEqual([0, 1, 2, 3, 4]);
    await expect(prices({ price: "1,000" })).rejects.toThrow('"price" cannot be set to "1,000"');
    await expect(prices({ prize: 1 })).rejects.toThrow('Did you mean "price"?');
  });

  test("one that chooses rows can change only at loading", async () => {
    const choosing = { ...scenario, entities: { file: "homes.csv", where: "id != who" } };
    const model = await load(choosing, files, { set: { who: "b" } });
    expect([0, 1, 2].map(model.entities.id)).toEqual(["1", "3", "4"]);
    expect(runScenario(model).summary.entities).toBe(3);
    expect(() => runScenario(model, { set: { who: "c" } })).toThrow("Load the scenario again");
  });
});

test("backticks mean the file's own year; the bare word is the built-in, with a warning", async () => {
  const interventions = [{ name: "x", outcomes: { age: "year - `year`" } }];
  const { totals, notes } = await run({ interventions }, { "homes.csv": "id,year\na,2000\n" });
  expect(totals.age).toBe(26);
  expect(notes).toContain('"year" here is the built-in');
});
