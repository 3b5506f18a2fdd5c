import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { expect, test } from "vitest";
import { londonHomes } from "../scripts/london-homes.js";
import { loadExample } from "../src/index.js";

const { scenario, files } = await loadExample("london-homes");
const file = parseScenario(files.get(scenario), { name: scenario });
const model = await loadScenario(file, { read: (path) => files.get(path) });

test("every home is in a borough, and every borough has homes", () => {
  expect(model.areas.names).toHaveLength(33);
  expect(new Set(model.entities.area)).toEqual(new Set(model.areas.names.keys()));
});

test("it runs with no warning, and each limit refuses some homes", () => {
  const { warnings, interventions } = runScenario(model).summary;
  expect([...model.warnings, ...warnings]).toEqual([]);
  expect(interventions.insulation.reasons["limit:installers"]).toBeGreaterThan(500);
  expect(interventions.heatPump.reasons["limit:substation"]).toBeGreaterThan(500);
  expect(interventions.heatPump.reasons["limit:fund"]).toBeGreaterThan(500);
});

test("reinforcing the substations lets more homes past them", () => {
  const refused = (reinforcement) =>
    runScenario(model, { set: { reinforcement } }).summary.interventions.heatPump.reasons[
      "limit:substation"
    ];
  expect(refused(10)).toBeLessThan(refused(0));
});

test("generating it again gives the same files", () => {
  for (const [name, text] of Object.entries(londonHomes()))
    expect(text === new TextDecoder().decode(files.get(name)), name).toBe(true);
});
