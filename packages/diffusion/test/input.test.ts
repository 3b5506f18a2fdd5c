import { InputError, Table } from "@ism/core";
import { describe, expect, it } from "vitest";
import { checkSettings, prepareModel, runDiffusion, scenarioIds } from "../src/index.js";
import {
  BY_GAS,
  edited,
  FURNACE,
  GAS,
  pipeline,
  prepare,
  run,
  story,
  works,
} from "./support/works.js";

describe("is refused, with its place and the remedy:", () => {
  it.each([...works().tables.keys()])(
    "input without the table %s, or any of its columns",
    (name) => {
      const input = works();
      for (const column of input.tables.get(name).colNames) {
        const kept = [...input.tables.get(name).columns].filter(([other]) => other !== column);
        const without = { ...input, tables: new Map(input.tables).set(name, new Table(kept)) };
        expect(() => prepare(without)).toThrow(`The table "${name}" has no column "${column}".`);
      }
      input.tables.delete(name);
      expect(() => prepare(input)).toThrow(`The table "${name}" is missing.`);
    },
  );

  const unit = (cells) => works({ units: [cells] });
  it.each([
    [
      "a missing price row",
      edited(works(), "energy_carrier_cost", (rows) =>
        rows.filter((row) => row.id_energy_carrier !== GAS),
      ),
      /"energy_carrier_cost" has no row for id_scenario 1, id_region 1 and id_energy_carrier 4/,
    ],
    ...["site", "production_unit", "energy_carrier_cost"].map((name) => [
      `a header alone as ${name}`,
      { tables: new Map(works().tables).set(name, works().tables.get(name).take([])) },
      `The table "${name}" has no rows. Add them`,
    ]),
    [
      "a placeholder for a price",
      works({ carriers: { [GAS]: { cost: -99 } } }),
      /data row 3: "cost_2015_in_euro_per_gj" is the placeholder/,
    ],
    [
      "a placeholder in a running process",
      works({ processes: { [FURNACE]: { opex_2050_in_euro_per_ton: -99 } } }),
      /"opex_2050_in_euro_per_ton" is the placeholder/,
    ],
    [
      "an empty cell",
      unit({ production_in_tons: null }),
      /"production_unit", data row 1: "production_in_tons" has no value/,
    ],
    ["a word for a number", unit({ production_in_tons: "lots" }), /is "lots". Give a number/],
    ["a negative tonnage", unit({ production_in_tons: -5 }), /is -5. Give a number 0 or more/],
    ["a year of two digits", unit({ year_of_last_reinvestment: 12 }), /from 1800 to 2200/],
    [
      "an unknown process",
      unit({ id_process: 7 }),
      /Unit 1 makes product 51 by process 7, which has no row/,
    ],
    ["a repeated id", works({ units: [{}, { id: 1 }] }), /data row 2: id 1 is also in data row 1/],
    [
      "interest in per cent",
      works({ processes: { [FURNACE]: { interest_rate: 8 } } }),
      /"interest_rate" is 8/,
    ],
    ["a latitude off the globe", works({ site: { latitude: 120 } }), /"latitude" is 120/],
    ["no pipelines", { tables: works().tables }, /set "pipelines" to false/],
    [
      "a pipeline with no year",
      works({ lines: [pipeline(2030), pipeline(null)] }),
      /Pipeline 2 has null/,
    ],
    [
      "pipelines with no years",
      works({ lines: [{ ...pipeline(1), properties: {} }] }),
      /no property "Commissioning Year First"/,
    ],
    [
      "a pipeline that is not a line",
      works({ lines: [{ ...pipeline(2030), geometry: null }] }),
      /Pipeline 1 has no line/,
    ],
    [
      "a pipeline in metres",
      works({ lines: [pipeline(2030, 451_300)] }),
      /Give longitude and latitude in degrees/,
    ],
  ])("%s", (_, input, message) => {
    expect(() => prepare(input)).toThrow(InputError);
    expect(() => prepare(input)).toThrow(message);
  });

  it.each([
    [{ scenaro: 1 }, 'Unknown setting "scenaro". Did you mean "scenario"?'],
    [{ scenario: 4 }, 'no rows for scenario 4. Add them, or set "scenario" to one of [1].'],
    [{ products: [5] }, "The input has products [51] and regions [1]."],
    [{ products: 51 }, 'The setting "products" is 51. Give a list of ids'],
    [{ yearStep: 0 }, 'The setting "yearStep" is 0.'],
    [{ endYear: 2000 }, '"endYear", 2000, is before "startYear", 2022.'],
    [{ co2Price: {} }, 'The setting "co2Price" is {}.'],
    [{ co2Price: 1, co2Price2050: 2 }, "not both"],
    [{ draws: 1e9 }, "from 1 to 100000"],
    [{ mode: "random" }, '"deterministic" or "monte-carlo"'],
  ])("the settings %j", (settings, message) => {
    expect(() => prepare(works(), settings)).toThrow(message);
  });

  it("a change of scenario in a rerun", () => {
    expect(() => runDiffusion(prepare(works()), { scenario: 2 })).toThrow(
      "Give it to prepareModel.",
    );
  });
});

describe("is reported:", () => {
  it("a unit without a site, which is left out", () => {
    const model = prepare(works({ units: [{}, { id_site: 8 }, { id_site: null }] }));
    expect(model.units).toHaveLength(1);
    expect(model.warnings).toEqual([
      'Left out 2 units whose id_site is not in the table "site": 2, 3.',
    ]);
  });

  it("shares that do not sum to 1, which are used as given", () => {
    const input = edited(works(), "process_energy_carrier_mapping_jrc", ([first, ...rest]) => [
      { ...first, fuel_share: 1.1 },
      ...rest,
    ]);
    expect(run(input).warnings).toEqual([
      expect.stringMatching(/fuel shares of process 11 .* sum to 1.1, not 1/),
    ]);
    expect(run(input).totals.emissionTons[0]).toBeCloseTo(1100, 9);
  });

  it("a placeholder in an alternative, which is never adopted", () => {
    const result = run(works({ processes: { [BY_GAS]: { opex_2015_in_euro_per_ton: -99 } } }), {
      co2Price: 100,
      endYear: 2030,
    });
    expect(story(result)).toEqual(["2030 builds 11"]);
    expect(result.warnings[0]).toMatch(/No unit can adopt process 39/);
  });

  it.each([
    [
      works({
        processes: { [BY_GAS]: { is_alternative_process: 0, opex_2015_in_euro_per_ton: -99 } },
      }),
      {},
      /Placeholders .* 1 process .*: 39/,
    ],
    [
      works({ processes: { [FURNACE]: { efficiency_improvement_2050: 0.1 } } }),
      {},
      /does not apply efficiency_improvement_2050/,
    ],
    [works({ carriers: { [GAS]: { emission: 0.84 } } }), {}, /emits 0.84 t CO2\/GJ/],
    [works(), { priceFactors: { 51: 2 } }, /No process uses carrier 51/],
    [works(), { products: [51, 6] }, /makes product 6/],
  ])("data that has no effect or looks wrong (%#)", (input, settings, message) => {
    expect(run(input, settings).warnings).toEqual([expect.stringMatching(message)]);
  });
});

it("reads tables as a workbook holds them: short names, capitals, numbers as text, any order", () => {
  const input = works({
    units: [{}, { year_of_last_reinvestment: 2019 }],
    site: { longitude: -99 },
  });
  const retyped = (row) =>
    Object.fromEntries(Object.entries(row).map(([key, cell]) => [key.toUpperCase(), String(cell)]));
  const tables = new Map(
    Array.from(input.tables, ([name, table]) => [
      name.slice(0, 31).toUpperCase(),
      Table.fromRows(table.toRows().reverse().map(retyped)),
    ]),
  );
  const [clean, saved] = [run(input), run({ ...input, tables })];
  expect([story(saved, 0), story(saved, 1)]).toEqual([story(clean, 0), story(clean, 1)]);
  expect(saved.totals.productionCostEur).toEqual(clean.totals.productionCostEur);
});

it("needs no prices for a region that is left out", () => {
  const input = edited(works({ units: [{}, { id_site: 2 }] }), "site", ([site]) => [
    site,
    { ...site, id: 2, id_region: 3 },
  ]);
  expect(prepareModel(input, { products: [51], regions: [1, 9] }).units).toHaveLength(1);
});

it("takes the record of an earlier run as settings", () => {
  expect(checkSettings({ scenario: 6, totals: {}, unitRows: 4 })).toEqual({ scenario: 6 });
});

it("lists the scenarios that have prices, whatever the case of the column", () => {
  const costs = Table.fromColumns({ ID_Scenario: [6, 2, 6] });
  expect(scenarioIds(new Map([["energy_carrier_cost", costs]]))).toEqual([2, 6]);
  expect(scenarioIds(new Map())).toEqual([]);
});

it("takes names that are written as words", () => {
  const inWords = ([name, value]) => [name.replaceAll("_", " ").toUpperCase(), value];
  const input = works();
  const tables = Array.from(input.tables, ([name, { columns }]) =>
    inWords([name, new Table(Array.from(columns, inWords))]),
  );
  expect(run({ ...input, tables: new Map(tables) }).totals).toEqual(run(input).totals);
});
