import { Table } from "@ism/core";
import { expect, it } from "vitest";
import {
  decisionsTable,
  outputTables,
  processesAt,
  sitesGeoJson,
  unitsTable,
} from "../src/index.js";
import { BY_GAS, COAL, edited, FURNACE, GAS, run, works } from "./support/works.js";

const furnace = {
  steam_demand_in_gj_per_ton: 2,
  feedstock_demand_in_gj_per_ton: 3,
  process_emission_in_ton_co2_per_ton: 0.5,
  opex_2015_in_euro_per_ton: 7,
  opex_2050_in_euro_per_ton: 7,
};
const input = works({ processes: { [FURNACE]: furnace }, carriers: { [COAL]: { taxes: 1 } } });
const result = run(input, { co2Price: 100, startYear: 2029, endYear: 2030 });

it("holds these tables, with the values worked by hand for the furnace", () => {
  const ofFurnace = (table) => table.toRows().findLast((row) => row.id_process === FURNACE).Y2029;
  const values = Array.from(outputTables(result), ([name, table]) => [
    name,
    Number(ofFurnace(table).toPrecision(10)),
  ]);
  expect(Object.fromEntries(values)).toEqual({
    production: 1000,
    production_cost: 232_000,
    production_cost_per_ton: 62,
    production_cost_with_co2_per_ton: 232,
    investment: 0,
    annuity: 10_000,
    annuity_per_ton: 10,
    opex: 7000,
    opex_per_ton: 7,
    net_tax: 15_000,
    process_emission: 500,
    process_emission_cost: 50_000,
    process_emission_cost_per_ton: 50,
    final_energy_demand: 0.002777777778,
    energy_cost: 20_000,
    energy_cost_per_ton: 20,
    energy_emission: 1000,
    energy_emission_cost: 100_000,
    energy_emission_cost_per_ton: 100,
    energy_and_energy_emission_cost: 120_000,
    final_steam_demand: 0.0005555555556,
    steam_cost: 4000,
    steam_cost_per_ton: 4,
    steam_emission: 200,
    steam_emission_cost: 20_000,
    steam_emission_cost_per_ton: 20,
    steam_and_steam_emission_cost: 24_000,
    final_feedstock_demand: 0.0008333333333,
    feedstock_cost: 6000,
    feedstock_cost_per_ton: 6,
    _comparison_production_cost_per_ton_per_process_df: 62,
    _comparison_annuity_per_process_df: 10,
    _comparison_opex_per_process_df: 7,
    _comparison_process_emission_costs_per_process_df: 50,
    _comparison_energy_emission_costs_per_process_df: 120,
    _comparison_energy_costs_per_energy_carrier_df: 20,
    _comparison_steam_costs_per_energy_carrier_df: 4,
    _comparison_feedstock_costs_per_energy_carrier_df: 6,
    _comparison_energy_emission_costs_per_energy_carrier_df: 100,
  });
});

it("gives a unit a row for each of its processes, empty while that is not in use", () => {
  const key = { id_scenario: 1, id_region: 1, id_site: 1, id_production_unit: 1, id_product: 51 };
  expect(outputTables(result).get("investment").toRows()).toEqual([
    { ...key, id_process: FURNACE, Y2029: 0, Y2030: null },
    { ...key, id_process: BY_GAS, Y2029: null, Y2030: 100_000 },
  ]);
});

it("leaves out tables with no rows", () => {
  expect(outputTables(run(works())).has("steam_cost")).toBe(false);
});

it("adds electricity that is burnt as a fuel to the rest of it, in one row", () => {
  const electric = edited(
    works({ processes: { [FURNACE]: { electricity_demand_in_gj_per_ton: 26 } } }),
    "process_energy_carrier_mapping_jrc",
    ([first, ...rest]) => [{ ...first, id_energy_carrier: 1 }, ...rest],
  );
  const rows = outputTables(run(electric)).get("final_energy_demand").toRows();
  expect(rows).toMatchObject([{ id_energy_carrier: 1, Y2022: expect.closeTo(0.01, 12) }]);
});

it("adds a user's own tables, but never over another", () => {
  const tables = outputTables(result, {
    perUnit: { water: ({ tons }) => 3 * tons },
    custom: { years: ({ model }) => Table.fromColumns({ year: model.years }) },
  });
  expect(tables.get("water").getRow(0)).toMatchObject({
    id_process: FURNACE,
    Y2029: 3000,
    Y2030: null,
  });
  expect(tables.get("years").rowCount).toBe(2);
  expect(() => outputTables(result, { perUnit: { Opex: () => 1 } })).toThrow(
    'already a table named "Opex"',
  );
  expect(() => outputTables(result, { perUnit: { water: () => {} } })).toThrow("Return a number.");
});

it("lists each unit and year, with the carriers that occur", () => {
  expect(unitsTable(result).toRows()).toMatchObject([
    { year: 2029, id_process: FURNACE, energy_cost: 20_000, [`energy_twh_${GAS}`]: null },
    { year: 2030, id_process: BY_GAS, steam_cost: 0, [`energy_twh_${GAS}`]: 1 / 360 },
  ]);
  expect(unitsTable(result).colNames).not.toContain("energy_twh_15");
});

it("lists each alternative of each decision", () => {
  expect(decisionsTable(result).toRows()).toMatchObject([
    { year: 2030, id_process: 11, chosen: 0 },
    { year: 2030, id_process: 38, chosen: 0, break_even_co2_price: 180 },
    { year: 2030, id_process: 39, chosen: 1, flips_above_co2_price: 180 },
  ]);
});

it("puts each site on the map once, with the sum of its units", () => {
  const { features } = sitesGeoJson(
    run(works({ units: [{}, { year_of_last_reinvestment: 2020 }] }), { co2Price: 200 }),
  );
  expect(features).toMatchObject([
    {
      geometry: { coordinates: [10, 0] },
      properties: {
        units: "1; 2",
        emission_2029: 2000,
        emission_2030: 1000,
        hydrogen_production_2030: 1000,
      },
    },
  ]);
});

it("gives each unit's process in a year", () => {
  expect([0, 1].map((step) => processesAt(result, step).map(({ id }) => id))).toEqual([
    [FURNACE],
    [BY_GAS],
  ]);
});
