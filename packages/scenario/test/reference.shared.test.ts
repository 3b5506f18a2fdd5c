import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { describe, expect, test } from "vitest";
import { eventsTable, loadScenario, parseScenario, runScenario } from "../src/index.js";

const read = (path) => readFileSync(sharedPath("scenarios", path));

async function run(name, redirect = (path) => path) {
  const file = parseScenario(read(`${name}.yaml`), { name });
  return runScenario(await loadScenario(file, { read: (path) => read(redirect(path)) }));
}

function expectReference(result, name, tolerance = 1e-9) {
  const near = ([outcome, total]) => [
    outcome,
    expect.closeTo(total, -Math.log10(2 * tolerance * total)),
  ];
  const expected = JSON.parse(read(`${name}.expected.json`).toString(), (key, value) =>
    key === "totals" ? Object.fromEntries(Object.entries(value).map(near)) : value,
  );
  const { entities, events, totals, steps, interventions } = result.summary;
  const ids = eventsTable(result)
    .toRows()
    .map((event) => event.id);
  expect({
    entities,
    events,
    totals,
    eventsByStep: Object.fromEntries(steps.map((each) => [each.step, each.events])),
    interventions,
    firstEventIds: ids.slice(0, 5),
    lastEventId: ids.at(-1),
  }).toEqual(expected);
}

describe.skipIf(!hasShared)("scenarios over real data", () => {
  test.each(["seattle-retrofit", "oxford-heat-pumps", "england-insulation"])(
    "%s gives its reference result",
    async (name) => {
      expectReference(await run(name), name);
    },
  );

  test("Seattle's file gives the same after a spreadsheet has saved it", async () => {
    const resaved = (path) =>
      path.replace("building-energy-benchmarking", "resaved-by-spreadsheet");
    expectReference(await run("seattle-retrofit", resaved), "seattle-retrofit", 1e-7);
  });

  test("ranking Seattle's buildings saves the reference amount of carbon", async () => {
    expect((await run("seattle-best-plan")).summary.totals.carbon).toBeCloseTo(25527.5275, 5);
  });
});
