import { industryExample } from "../src/example.js";
import { distanceKm } from "@ism/geo";
import fc from "fast-check";
import { expect, it } from "vitest";
import { runDiffusion, unitYears } from "../src/index.js";
import { greatCircleRuler } from "../src/pipelines/distance.js";
import { plainModel } from "./support/plain.js";
import { edited, prepare } from "./support/works.js";

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);

it("chooses and costs as the plain version does, at any prices, taxes and supply", () => {
  const example = industryExample({ sites: 20 });
  const prices = fc.record({
    co2Price2022: between(0, 300),
    co2Price2050: between(0, 600),
    priceFactors: fc.record({ 4: between(0.3, 2), 15: between(0.1, 2) }),
  });
  const property = fc.property(prices, between(0, 9), between(0.5, 4), (changes, tax, supply) => {
    const taxed = edited(example, "energy_carrier_taxes", (rows) =>
      rows.map((row) => ({ ...row, taxes_2050_in_euro_per_gj: tax })),
    );
    const input = edited(taxed, "region_energy_carrier_availability_mapping", (rows) =>
      rows.map((row) => ({
        ...row,
        availability_2015_in_gj: 1e7,
        availability_2050_in_gj: supply * 1e7,
      })),
    );
    const plain = plainModel(input)(changes);
    const ours = runDiffusion(prepare(input, { reference: true }), changes);
    expect(
      unitYears(ours)
        .flat()
        .map(({ perTon }) => perTon.process.id),
    ).toEqual(plain.chosen);
    plain.costEur.forEach((cost, step) => {
      expect(ours.totals.productionCostEur[step] / cost).toBeCloseTo(1, 11);
      expect(ours.totals.emissionTons[step]).toBeCloseTo(plain.emissionTons[step], 4);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

it("finds a distance to lines that no point along them beats", () => {
  const point = fc.tuple(between(0, 6), between(55, 61));
  const lines = fc.array(fc.array(point, { minLength: 2, maxLength: 4 }), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(point, lines, ([lon, lat], some) => {
    let least = Infinity;
    for (const line of some) {
      for (const [i, [x, y]] of line.slice(1).entries()) {
        for (let t = 0; t <= 1; t += 1 / 2048) {
          least = Math.min(
            least,
            distanceKm(lon, lat, x + t * (line[i][0] - x), y + t * (line[i][1] - y)),
          );
        }
      }
    }
    const found = greatCircleRuler(some)(lon, lat, Infinity);
    expect(found).toBeLessThanOrEqual(least + 1e-6);
    expect(found).toBeGreaterThan(least - 0.2);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it("follows a line across the date line the short way", () => {
  const ruler = greatCircleRuler([
    [
      [179, 0],
      [-179, 0],
    ],
  ]);
  expect(ruler(180, 1, Infinity)).toBeCloseTo(111.195, 3);
  expect(ruler(0, 0, Infinity)).toBeGreaterThan(19_000);
});
