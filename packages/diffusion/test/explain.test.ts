import { industryExample } from "../src/example.js";
import { expect, it } from "vitest";
import { explainUnit, runDiffusion } from "../src/index.js";
import { BY_GAS, BY_HYDROGEN, FURNACE, HYDROGEN, prepare, run, works } from "./support/works.js";

it("gives the cost of each alternative, and the CO2 prices on either side that flip the choice", () => {
  const why = explainUnit(run(works(), { co2Price: 100 }), 1);
  expect(why).toMatchObject({
    year: 2030,
    decision: "reinvest",
    before: { id: FURNACE },
    after: { id: BY_GAS },
  });
  expect(why.alternatives.map(({ total }) => total)).toEqual([130, 160, 120]);
  expect(why.flipsAbove).toMatchObject({ co2Price: 180, process: { id: BY_HYDROGEN } });
  expect(why.flipsBelow).toMatchObject({ co2Price: 80, process: { id: FURNACE } });
});

it("says what a unit would choose in a year with no decision", () => {
  expect(explainUnit(run(works(), { co2Price: 200 }), 1, 2025)).toMatchObject({
    decision: "none",
    dueYear: 2030,
    after: { id: FURNACE },
    best: { id: BY_HYDROGEN },
    flipsAbove: null,
  });
});

it("names what bars a process, and never flips to it", () => {
  const input = works({ units: [{ id_process: BY_GAS }], site: { longitude: 12 } });
  const why = explainUnit(run(input, { co2Price: 100 }), 1, 2025);
  expect(why.alternatives.map(({ barrier }) => barrier)).toEqual([
    "needs-new-plant",
    "no-pipeline",
    null,
  ]);
  expect(why.alternatives[1].breakEvenCo2Price).toBe(180);
  expect(why).toMatchObject({ decision: "fuel-switch", flipsAbove: null, flipsBelow: null });
});

it("sees a region's supply as it stood at the unit's turn", () => {
  const result = run(
    works({ units: [{}, {}], carriers: { [HYDROGEN]: { availability: 15_000 } } }),
    { co2Price: 200 },
  );
  expect([1, 2].map((id) => explainUnit(result, id, 2030).alternatives[1].barrier)).toEqual([
    null,
    "short-supply",
  ]);
});

it("gives flip prices at which a rerun really does choose otherwise", () => {
  const model = prepare(industryExample({ sites: 20 }));
  const co2Price = Object.fromEntries(model.years.map((year) => [year, 80 + 4 * (year - 2022)]));
  const result = runDiffusion(model, { co2Price });
  let flips = 0;
  for (const { id } of model.units) {
    const { year, after, flipsAbove, flipsBelow } = explainUnit(result, id);
    const chosenAt = (price) =>
      explainUnit(runDiffusion(model, { co2Price: { ...co2Price, [year]: price } }), id, year)
        .after;
    for (const [flip, nudge] of [
      [flipsAbove, 1e-6],
      [flipsBelow, -1e-6],
    ].filter(([found]) => found)) {
      expect([chosenAt(flip.co2Price - nudge), chosenAt(flip.co2Price + nudge)]).toEqual([
        after,
        flip.process,
      ]);
      flips++;
    }
  }
  expect(flips).toBeGreaterThan(20);
});

it("refuses a unit or a year that is not in the run", () => {
  expect(() => explainUnit(run(works()), 9)).toThrow("Unit 9 is not in this run. Choose one of 1.");
  expect(() => explainUnit(run(works()), 1, 2051)).toThrow("The year 2051 is not simulated.");
});
