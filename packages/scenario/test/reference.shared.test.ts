import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { describe, expect, test } from "vitest";
import { eventsTable, loadScenario, parseScenario, runScenario } from "../src/index.js";
import { run as runInline } from "./support/load.js";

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

  test("a code of an earlier census is named, and stays in the totals", async () => {
    const { totals, notes } = await runInline(
      {
        areas: { file: "a.json", id: "LSOA21CD", on: "id" },
        interventions: [{ name: "x", outcomes: { n: "n" } }],
      },
      {
        "homes.csv": "id,n\nE01028513,1\nE01028533,3\n",
        "a.json": read("../data/stock/oxford-lsoa/oxford_lsoa_boundary.geojson"),
      },
    );
    expect(totals.n).toBe(4);
    expect(notes).toMatch(/1 of 2 keys .* Not found: "E01028533"/);
  });

  test("totals among the rows match no area, and their share is reported", async () => {
    const folder = "../data/stock/uk-local-authorities";
    const id = "Local Authority / Region Code";
    const { totals, notes } = await runInline(
      {
        entities: { file: "a.ods", sheet: "1a", id },
        areas: { file: "a.zip", id: "lad17cd", on: id },
        interventions: [
          { name: "x", outcomes: { n: "`Jul-23 (Total Charging Devices) [Note 2]`" } },
        ],
      },
      {
        "a.ods": read(`${folder}/electric-vehicle-charging-device-statistics-july-2023.ods`),
        "a.zip": read(
          `${folder}/Local_Authority_Districts__December_2017__Boundaries_in_the_UK__WGS84_-shp.zip`,
        ),
      },
    );
    expect(totals.n).toBe(242_211);
    expect(notes).toMatch(/"K02000001"[^]*8\d(\.\d)?% of "n"/);
  });

  test("ranking Seattle's buildings saves the reference amount of carbon", async () => {
    expect((await run("seattle-best-plan")).summary.totals.carbon).toBeCloseTo(25527.5275, 5);
  });
});
