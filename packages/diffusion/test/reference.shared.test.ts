import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { readTables } from "@ism/io";
import { beforeAll, describe, expect, it } from "vitest";
import {
  checkSettings,
  explainUnit,
  outputTables,
  prepareModel,
  runDiffusion,
  unitsTable,
  unitYears,
} from "../src/index.js";
import { buildModel } from "../src/model.js";

const read = (name) => readFileSync(sharedPath("data/forecast-sites", name));
const record = (name) => JSON.parse(String(read(`expected/${name}.json`)));

function expectedRows(name) {
  const [header, ...lines] = String(read(`expected/${name}.csv`))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return lines.map((cells) =>
    Object.fromEntries(header.map((key, i) => [key, cells[i] === "" ? null : Number(cells[i])])),
  );
}

function agrees(column, ours, theirs) {
  if (ours === null || theirs === null) return ours === theirs;
  return Math.abs(ours - theirs) <= (column === "h2_distance_km" ? 1e-6 : 1e-9 * Math.abs(theirs));
}

describe.skipIf(!hasShared)("on the database of FORECAST-Sites", () => {
  let input;
  const run = (name, reference = true) =>
    runDiffusion(prepareModel(input, { ...checkSettings(record(name)), reference }));

  beforeAll(async () => {
    const datasets = await readTables(read("input.sqlite"), { name: "input.sqlite" });
    const tables = new Map(Array.from(datasets, ([name, { table }]) => [name, table]));
    input = { tables, pipelines: JSON.parse(String(read("pipelines.geojson"))) };
  });

  it.each(["default", "all-products-s6"])("reproduces every unit and year of %s", (name) => {
    const result = run(name);
    const table = unitsTable(result);
    const expected = expectedRows(`${name}.units`);
    expect(table.colNames).toEqual(Object.keys(expected[0]));
    expect(table.rowCount).toBe(expected.length);
    const wrong = table
      .toRows()
      .flatMap((row, i) =>
        table.colNames
          .filter((key) => !agrees(key, row[key], expected[i][key]))
          .map((key) => [i, key, row[key], expected[i][key]]),
      );
    expect(wrong.slice(0, 5)).toEqual([]);
    for (const [year, totals] of Object.entries(record(name).totals)) {
      expect(result.totals.emissionTons[year - 2022] / totals.emissionTons).toBeCloseTo(1, 9);
      expect(result.totals.productionCostEur[year - 2022] / totals.productionCostEur).toBeCloseTo(
        1,
        9,
      );
    }
  });

  it.each(["default", "all-products-s6"])("reproduces every alternative of %s", (name) => {
    const tables = outputTables(run(name));
    const expected = expectedRows(`${name}.alternatives`);
    const keyOf = (row) => [row.id_region, row.id_product, row.id_process].join();
    for (const [column, table] of Object.entries({
      production_cost_per_ton: "production_cost_per_ton",
      annuity_per_ton: "annuity",
      process_emission_cost_per_ton: "process_emission_costs",
      energy_emission_cost_per_ton: "energy_emission_costs",
    })) {
      const rows = new Map(
        tables
          .get(`_comparison_${table}_per_process_df`)
          .toRows()
          .map((row) => [keyOf(row), row]),
      );
      expect(rows.size * 29).toBe(expected.length);
      expect(
        expected.filter(
          (row) => !agrees(column, rows.get(keyOf(row))[`Y${row.year}`], row[column]),
        ),
      ).toEqual([]);
    }
  });

  it("explains a blast furnace that is rebuilt by 31 cents a tonne", () => {
    const why = explainUnit(run("all-products-s6"), 5, 2032);
    expect(why.alternatives.map(({ total }) => total.toFixed(3))).toEqual([
      "666.357",
      "668.511",
      "666.663",
    ]);
    expect(why.flipsAbove).toMatchObject({
      co2Price: expect.closeTo(123.12, 2),
      process: { id: 39 },
    });
  });

  it.each([
    [{ swapsAxes: false }, 2, "72.66"],
    [{ blindWhenAllOpen: false }, 2, "72.35"],
    [{ dropsSteamExport: false }, 1, "73.65"],
    [
      {
        blindInFirstYear: false,
        dueOnlyOnTime: false,
        switchesToAnything: false,
        neutralCharge: 0,
        switchIgnoresTax: false,
        supplyPerUnit: false,
        alwaysGeometric: false,
      },
      0,
      "73.85",
    ],
  ])(
    "with %j, %i units choose otherwise and 2050 emits %s Mt",
    (corrections, units, megatonnes) => {
      const reference = run("all-products-s6");
      const { settings, rules } = reference.model;
      const result = runDiffusion(buildModel(input, settings, { ...rules, ...corrections }));
      const [before, after] = [reference, result].map((r) =>
        unitYears(r).map((years) => years.map(({ perTon }) => perTon.process.id).join()),
      );
      expect(after.filter((choices, row) => choices !== before[row])).toHaveLength(units);
      expect((result.totals.emissionTons[28] / 1e6).toFixed(2)).toBe(megatonnes);
    },
  );

  it("reports units without a site, shares that do not sum to 1 and placeholders", () => {
    expect(run("all-products-s6", false).warnings).toEqual([
      expect.stringMatching(/9 units .*: 1660, 1879, 1880, 1883, 1914, 1925, 1962, 1963, 1964/),
      expect.stringMatching(/steam shares of process 59 .* sum to 1.095/),
      expect.stringMatching(/Placeholders .* 8 processes/),
    ]);
  });
});
