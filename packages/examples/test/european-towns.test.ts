import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { beforeAll, expect, test } from "vitest";
import { loadExample } from "../src/index.js";

let model, summary;
beforeAll(async () => {
  const { scenario, files } = await loadExample();
  const file = parseScenario(files.get(scenario), { name: scenario });
  model = await loadScenario(file, { read: (path) => files.get(path) });
  ({ summary } = runScenario(model));
}, 60_000);

test("every town is read and placed in a country, with nothing to warn of", () => {
  expect(summary.entities).toBe(58_632);
  expect(summary.warnings).toEqual([]);
});

test("the roll-out is steady: no year saves less than half of the best year", () => {
  const carbon = summary.steps.map((step) => step.totals.carbon);
  expect(Math.min(...carbon)).toBeGreaterThan(Math.max(...carbon) / 2);
});

test("budgets and the grid each hold back over a thousand towns", () => {
  const { chargingHub, solar } = summary.interventions;
  expect(chargingHub.reasons["limit:hubBudget"]).toBeGreaterThan(1000);
  expect(chargingHub.reasons["limit:grid"]).toBeGreaterThan(1000);
  expect(solar.reasons["limit:solarBudget"]).toBeGreaterThan(1000);
  expect(solar.reasons["limit:grid"]).toBeGreaterThan(1000);
});

test.each(["budget", "solarShare", "headroom", "smallestTown"])("%s matters", (name) => {
  const set = { [name]: model.file.definition.display[name].max };
  const { totals } = runScenario(model, { set }).summary;
  expect(Math.abs(totals.carbon / summary.totals.carbon - 1)).toBeGreaterThan(0.01);
});
