import { expect, test } from "vitest";
import { runMonteCarloAnalysis, runSensitivityAnalysis } from "../src/index.js";
import { intervention } from "./support/run.js";

const rows = Array.from({ length: 100 }, (_, id) => ({ id }));
const states = (parameters, options = {}, baseState = {}) =>
  runSensitivityAnalysis({
    parameters,
    baseState,
    createIntervention: () => intervention([], options),
    summarise: ({ state }) => state,
  }).map((run) => run.summary);

test("a sweep runs every combination, the last parameter fastest", () => {
  const shared = intervention(rows, { filter: (e, { state }) => e.id < state.a.b + state.c });
  const runs = runSensitivityAnalysis({
    createIntervention: () => shared,
    parameters: [
      { key: "a.b", values: [10, 20] },
      { key: "c", values: [1, 2] },
    ],
  });
  expect(runs.map((run) => run.summary.totalSelected)).toEqual([11, 12, 21, 22]);
  expect(runs[0]).toStrictEqual({
    id: "scenario-1",
    parameters: { "a.b": 10, c: 1 },
    summary: { years: ["2026"], selectedByYear: { 2026: 11 }, totalSelected: 11 },
  });
  expect(states([])).toEqual([{}]);
});

test("init sees a swept value and cannot undo it, and its own tables are left alone", () => {
  const budget = Object.freeze({ 2026: 1, 2027: 2 });
  const init = ({ state }) => void Object.assign(state, { saw: state.budget[2026], budget });
  expect(states([{ key: "budget.2026", values: [9] }], { init })).toEqual([
    { saw: 9, budget: { 2026: 9, 2027: 2 } },
  ]);
});

test("each run has its own copy of the base state, Maps and Dates included", () => {
  const baseState = { map: new Map([["a", 1]]), when: new Date(5), list: [1] };
  const finalise = ({ state }) => void state.list.push(2);
  const [, second] = states([{ key: "map.b", values: [2, 3] }], { finalise }, baseState);
  expect(second).toEqual({
    map: new Map([
      ["a", 1],
      ["b", 3],
    ]),
    when: new Date(5),
    list: [1, 2],
  });
  expect([baseState.list, baseState.map.size]).toEqual([[1], 1]);
});

test("no key reaches a prototype", () => {
  for (const key of ["__proto__.x", "constructor.prototype.x", "a..b"]) {
    expect(() => states([{ key, values: [1] }])).toThrow("not a path");
  }
  states([], {}, JSON.parse('{"__proto__": {"x": 1}}'));
  expect({}.x).toBeUndefined();
});

test("too many runs are refused at once", () => {
  expect(() => states(["a", "b", "c", "d"].map((key) => ({ key, values: rows })))).toThrow(
    "the limit is",
  );
});

test("Monte Carlo runs differ from each other but repeat, and count events under any summary", () => {
  const options = {
    runs: 5,
    sampleState: ({ runIndex }) => ({ runIndex }),
    createIntervention: () => intervention(rows, { filter: (_, { random }) => random() < 0.5 }),
  };
  const { runs, aggregate } = runMonteCarloAnalysis(options);
  expect(runMonteCarloAnalysis(options)).toEqual({ runs, aggregate });
  expect(aggregate.totalSelected.min).toBeLessThan(aggregate.totalSelected.max);
  const custom = runMonteCarloAnalysis({
    ...options,
    includeRaw: true,
    summarise: ({ state }) => state,
  });
  expect(custom.aggregate).toEqual(aggregate);
  expect(custom.runs[1]).toMatchObject({
    id: "run-2",
    seed: 2,
    raw: { state: { runIndex: 1, __mcSeed: 2 } },
  });
  expect(runMonteCarloAnalysis({ ...options, runs: 0 }).aggregate).toEqual({
    runs: 0,
    totalSelected: { min: 0, max: 0, mean: 0 },
  });
});
