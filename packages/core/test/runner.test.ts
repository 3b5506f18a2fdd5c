import { expect, test } from "vitest";
import { Intervention, SimulationRunner } from "../src/index.js";
import { chosen, intervention } from "./support/run.js";

const rows = [{ id: "a", level: 0 }];
const raise = (e) => ({ level: ++e.level });
const interleaved = { mode: "interleaved" };

test("stages share entities and resources, and keep their own state", () => {
  const transform = (e, { resources, state }) =>
    resources.consume("money", 60) && (state.got = raise(e));
  const runner = new SimulationRunner([intervention(rows, { transform })], { money: 100 });
  runner.add(intervention([{ id: "a", level: 0, extra: 1 }], { transform }, "Second"));
  for (const [first, second] of [runner.run(), runner.run()]) {
    expect([first.result.state, second.result.state, second.name]).toEqual([
      { got: { level: 1 } },
      {},
      "Second",
    ]);
    expect(second.result.entities).toEqual([{ id: "a", level: 1, extra: 1 }]);
  }
});

test.each([{}, interleaved])(
  "a stage without steps does not starve those after it: %o",
  (options) => {
    const idle = intervention(rows, { startYear: null });
    const rowless = new Intervention("x", { startYear: 2026, endYear: 2026, transform: raise });
    for (const next of [intervention(rows), rowless]) {
      const results = new SimulationRunner([idle, next]).run(options);
      expect(results.map(({ result }) => chosen(result))).toEqual([{}, { 2026: ["a"] }]);
    }
  },
);

test("what a later stage's setupEntity returns is merged in", () => {
  const later = intervention(rows, { setupEntity: () => ({ added: true }) });
  const [first] = new SimulationRunner([intervention(rows, { transform: raise }), later]).run();
  expect(first.result.entities).toEqual([{ id: "a", level: 1, added: true }]);
});

test("an earlier year sees a later one's changes only in sequence", () => {
  const late = intervention(rows, { startYear: 2030, endYear: 2030, transform: raise });
  const early = intervention(rows, { transform: (e) => ({ saw: e.level }) });
  const saw = (options) =>
    new SimulationRunner([late, early], {}, options).run()[1].result.metrics[2026][0].stats.saw;
  expect([saw({}), saw(interleaved)]).toEqual([1, 0]);
});

test("interleaving follows the calendar, or else the order of the labels", () => {
  const turns = (...timings) => {
    const log = [];
    const stages = timings.map((timing, i) =>
      intervention(rows, { ...timing, initYear: (_, { step }) => log.push(`${i}:${step}`) }),
    );
    new SimulationRunner(stages).run(interleaved);
    return log.join(" ");
  };
  expect(turns({ endYear: 2027 }, { timestep: "month", endMonth: 2 })).toBe(
    "0:2026 1:2026-01 1:2026-02 0:2027",
  );
  expect(turns({ steps: ["b"] }, { steps: ["a", "b"] })).toBe("1:a 0:b 1:b");
  expect(() => turns({ steps: ["a", "b"] }, { steps: ["b", "a"] })).toThrow("same order");
  expect(() => new SimulationRunner().run({ mode: "interleave" })).toThrow('"interleaved"?');
});

test("stages without a seed draw different numbers", () => {
  const stage = () => intervention(rows, { transform: (_, { random }) => ({ draw: random() }) });
  const [a, b] = new SimulationRunner([stage(), stage()])
    .run()
    .map(({ result }) => result.metrics[2026][0].stats.draw);
  expect(a).not.toBe(b);
});
