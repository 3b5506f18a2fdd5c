import { compareRuns, loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { expect, test } from "vitest";
import { stepAmong, totalsBy } from "../src/decide/map/totals.js";
import { narrowed } from "../src/decide/optimise/scope.js";
import { defaultRuns, roughly } from "../src/decide/sweep/pace.js";
import { firstRange, moved } from "../src/decide/sweep/ranges.js";
import { changeInWords, comparedOf, groundOf } from "../src/decide/work/digest.js";
import { wards } from "./wards.js";

const FILES = {
  "homes.csv": "id,saving,lon,lat\na,8,-1.25,51.74\nb,4,-1.25,51.741\nc,2,-1.25,51.76\nd,1,0,0\n",
  "wards.geojson": wards.replace("W2", 'W\\"2'),
};
const fit = { name: "fit", priority: "saving", uses: { crews: 1 }, outcomes: { carbon: "saving" } };
const SCENARIO = {
  version: 1,
  entities: { file: "homes.csv", id: "id" },
  areas: { file: "wards.geojson", id: "code" },
  parameters: { size: 1 },
  time: { start: 2026, end: 2028 },
  limits: { crews: { amount: "size", renews: true } },
  interventions: [fit],
};
const modelOf = (scenario) =>
  loadScenario(parseScenario(JSON.stringify(scenario)), {
    read: (name) => Buffer.from(FILES[name]),
  });

test("a first range is a fifth either way, and is never empty", () => {
  expect(firstRange({ value: 0.1 })).toEqual({ uniform: [0.08, 0.12] });
  expect(firstRange({ value: -10 })).toEqual({ uniform: [-12, -8] });
  expect(firstRange({ value: 0 })).toEqual({ uniform: [0, 1] });
  expect(firstRange({ value: 90, max: 100 })).toEqual({ uniform: [72, 100] });
  expect(firstRange({ value: 200, max: 100 })).toEqual({ uniform: [160, 240] });
  expect(firstRange({ value: { 2026: 10, 2030: 20 } })).toEqual({ uniform: [8, 24] });
  expect(firstRange({ value: "gas" })).toEqual({ choice: ["gas"] });
});

test("moving one value of a range keeps it in order, with its ends apart", () => {
  expect(moved([1, 5], 0, 3, 1)).toEqual([3, 5]);
  expect(moved([1, 5], 0, 7, 1)).toEqual([7, 8]);
  expect(moved([1, 5], 1, 1, 0.1)).toEqual([0.9, 1]);
  expect(moved([1, 3, 5], 1, 9, 1)).toEqual([1, 9, 9]);
  expect(moved([1, 3, 5], 0, 6, 1)).toEqual([6, 6, 7]);
});

test("the maps of two plans have each one's running total, and B's less A's", async () => {
  const model = await modelOf(SCENARIO);
  const comparison = compareRuns(runScenario(model), runScenario(model, { set: { size: 2 } }));
  const compared = { ...comparedOf(comparison), ground: groundOf(comparison) };
  const [carbon, events] = compared.measures;
  const totals = (level, measure, step) =>
    totalsBy(compared, level, measure, step).map((each) => each.join());
  expect(totals("areas", carbon, 0)).toEqual(["8,0", "12,0", "4,0"]);
  expect(totals("areas", carbon, 2)).toEqual(["12,2", "12,2", "0,0"]);
  expect(totals("places", events, 1)).toEqual(["1,1,0,0", "1,1,1,1", "0,0,1,1"]);
});

test("a changed path tells only the years that changed, if it has the same years", () => {
  const path = { 2026: 10, 2035: 20 };
  expect(changeInWords(path, { ...path })).toBeNull();
  expect(changeInWords(path, { 2026: 16, 2035: 20 })).toBe("10 → 16 in 2026");
  expect(changeInWords(path, { 2026: 16, 2035: 0 })).toBe("10 → 16 in 2026, 20 → 0 in 2035");
  expect(changeInWords(path, { 2026: 10 })).toBe("10 in 2026, 20 in 2035 → 10 in 2026");
  expect(changeInWords(undefined, 5)).toBe("none → 5");
});

test("the slider finds its step in a comparison that has other steps", () => {
  const steps = ["2025", "2026", "2027", "2028"];
  expect([0, 1].map((at) => stepAmong(steps, ["2026", "2027"], at))).toEqual([1, 3]);
  expect(stepAmong(steps, ["2026-12", "2027-01", "2027-02"], 1)).toBe(2);
  expect(stepAmong(["2026"], ["2026", "2027", "2028"], 1)).toBe(0);
});

test("a part of a scenario keeps to its steps and its area", async () => {
  const late = { name: "late", start: 2028, outcomes: { kw: 1 } };
  const interventions = [{ ...fit, end: 2028, filter: 'saving > 9 or not has("late")' }, late];
  const model = await modelOf({ ...SCENARIO, interventions });
  const totals = async (scope) => runScenario(await modelOf(narrowed(model, scope))).summary.totals;
  expect(await totals({})).toEqual({ carbon: 14, kw: 4 });
  expect(await totals({ steps: 2 })).toEqual({ carbon: 12, kw: 0 });
  expect(await totals({ area: 1 })).toEqual({ carbon: 2, kw: 1 });
});

test("a sweep offers as many runs as fit in ten seconds, from 20 to 200", () => {
  expect([0, 0.05, 0.08, 0.3, 9].map(defaultRuns)).toEqual([200, 200, 100, 20, 20]);
  expect([1, 12, 59, 600].map(roughly)).toEqual([
    "a few seconds",
    "about 10 seconds",
    "about a minute",
    "about 10 minutes",
  ]);
});
