import { industryExample } from "../src/example.js";
import { expect, it } from "vitest";
import { runDiffusion, runMonteCarlo } from "../src/index.js";
import { BY_GAS, prepare, works } from "./support/works.js";

const certain = { lifetimeSpreadYears: 0, priceSpread: 0, co2PriceSpread: 0 };
const chanceOfGas = ({ probabilities }) =>
  probabilities
    .toRows()
    .filter((row) => row.id_process === BY_GAS)
    .map((row) => row.probability);
const near = (values) => values.map((value) => expect.closeTo(value, 1));

it("equals the deterministic run when nothing is uncertain", () => {
  const model = prepare(industryExample());
  const bands = runMonteCarlo(model, { ...certain, draws: 3 }).emissionBands;
  for (const name of ["p5", "p95"])
    expect(bands.column(name).values).toEqual(runDiffusion(model).totals.emissionTons);
});

it("spreads the end of a plant's life evenly", () => {
  const model = prepare(works(), { co2Price: 100, startYear: 2027, endYear: 2032 });
  const result = runMonteCarlo(model, { ...certain, lifetimeSpreadYears: 2, draws: 1000 });
  expect(chanceOfGas(result)).toEqual(near([0, 0.2, 0.4, 0.6, 0.8, 1]));
  expect(result.emissionBands.getRow(2)).toMatchObject({
    year: 2029,
    p5: 500,
    p50: 1000,
    p95: 1000,
  });
});

it("spreads the CO2 price and carrier prices", () => {
  const model = prepare(works(), { startYear: 2030, endYear: 2030, ...certain, draws: 1000 });
  // From 50 to 150, and gas wins above 80.
  expect(chanceOfGas(runMonteCarlo(model, { co2Price: 100, co2PriceSpread: 0.5 }))).toEqual(
    near([0.7]),
  );
  // At 80 the two tie, so gas wins half the time.
  expect(chanceOfGas(runMonteCarlo(model, { co2Price: 80, priceSpread: 0.1 }))).toEqual(
    near([0.5]),
  );
});

it("rebuilds half of all units each year in the reference", () => {
  const model = prepare(works(), { co2Price: 100, endYear: 2024, reference: true });
  expect(chanceOfGas(runMonteCarlo(model, { draws: 1000 }))).toEqual(near([0.5, 0.75, 0.875]));
});

it("depends on the seed, but not on which other units are simulated", () => {
  const input = industryExample({ sites: 8 });
  const ofFirstUnit = (products, seed) =>
    runMonteCarlo(prepare(input, { products }), { seed, draws: 20 })
      .probabilities.toRows()
      .filter((row) => row.id_production_unit === 1);
  expect(ofFirstUnit([51], 7)).toEqual(ofFirstUnit([], 7));
  expect(ofFirstUnit([], 8)).not.toEqual(ofFirstUnit([], 7));
});

it("gives any draw again in full", () => {
  const result = runMonteCarlo(prepare(industryExample({ sites: 8 })), { draws: 1 });
  expect(result.draw(0).totals.emissionTons).toEqual(result.emissionBands.column("mean").values);
});

it("reports each draw", () => {
  const seen = [];
  runMonteCarlo(prepare(works()), {
    draws: 2,
    onProgress: ({ done, total }) => seen.push([done, total]),
  });
  expect(seen).toEqual([
    [1, 2],
    [2, 2],
  ]);
});
