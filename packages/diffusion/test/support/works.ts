import { Table } from "@ism/core";
import { prepareModel, runDiffusion, unitYears } from "../../src/index.js";

export const [COAL, GAS, HYDROGEN] = [3, 4, 15];
export const [FURNACE, BY_HYDROGEN, BY_GAS] = [11, 38, 39];

/** A line along the meridian at `lon`, through the latitude of the default site. */
export const pipeline = (
  opens,
  lon = 10,
  coordinates = [
    [lon, -5],
    [lon, 65],
  ],
) => ({
  type: "Feature",
  properties: { "Commissioning Year First": opens },
  geometry: { type: "LineString", coordinates },
});

/** Keeps the network from ever being complete. */
export const NEVER_OPENS = pipeline(2100, 100);

/**
 * A steelworks small enough to work by hand. With no interest and ten years' depreciation, each
 * process has an annuity of 10 EUR/t; it burns 10 GJ/t of one fuel and lasts 20 years. At a CO2
 * price P, a tonne costs 10 + 20 + P in the furnace, 10 + 60 + P/2 by gas and 10 + 150 by hydrogen:
 * the furnace wins below 80, and hydrogen above 180.
 */
export function works({
  units = [{}],
  processes = {},
  carriers = {},
  site = {},
  lines = [pipeline(2000), NEVER_OPENS],
} = {}) {
  const ways = [
    [FURNACE, COAL],
    [BY_HYDROGEN, HYDROGEN],
    [BY_GAS, GAS],
  ];
  const shares = (column) =>
    ways.map(([id, fuel]) => ({
      id_product: 51,
      id_process: id,
      id_energy_carrier: fuel,
      [column]: 1,
    }));
  const fuels = [
    [1, 1, 0],
    [COAL, 2, 0.1],
    [GAS, 6, 0.05],
    [HYDROGEN, 15, 0],
  ].map(([id, price, emission]) => ({
    id,
    cost: price,
    emission,
    taxes: 0,
    subsidies: 0,
    availability: 1e12,
    ...carriers[id],
  }));
  const paths = (name, unit, years) =>
    fuels.map((fuel) => ({
      id_scenario: 1,
      id_region: 1,
      id_energy_carrier: fuel.id,
      ...Object.fromEntries(
        years.map((year, i) => [`${name}_${year}_in_${unit}`, fuel[name][i] ?? fuel[name]]),
      ),
    }));
  const rows = {
    site: [{ id: 1, id_region: 1, longitude: 10, latitude: 0, ...site }],
    production_unit: units.map((unit, index) => ({
      id: index + 1,
      id_site: 1,
      id_product: 51,
      id_process: FURNACE,
      production_in_tons: 1000,
      year_of_last_reinvestment: 2010,
      ...unit,
    })),
    product_process_mapping_jrc: ways.map(([id]) => ({
      id_product: 51,
      id_process: id,
      is_alternative_process: 1,
      capex_2015_in_euro_per_ton: 100,
      capex_2050_in_euro_per_ton: 100,
      opex_2015_in_euro_per_ton: 0,
      opex_2050_in_euro_per_ton: 0,
      electricity_demand_in_gj_per_ton: 0,
      fuel_demand_in_gj_per_ton: 10,
      steam_demand_in_gj_per_ton: 0,
      feedstock_demand_in_gj_per_ton: 0,
      lifetime_in_years: 20,
      interest_rate: 0,
      depreciation_period: 10,
      process_emission_in_ton_co2_per_ton: 0,
      investment_funding_2015: 0,
      investment_funding_2050: 0,
      ...processes[id],
    })),
    process_energy_carrier_mapping_jrc: shares("fuel_share"),
    process_steam_mapping_jrc: shares("steam_share"),
    process_feedstock_mapping_jrc: shares("feedstock_share"),
    energy_carrier_cost: paths("cost", "euro_per_gj", [2015, 2030, 2050]),
    energy_carrier_subsidies: paths("subsidies", "euro_per_gj", [2015, 2030, 2050]),
    energy_carrier_taxes: paths("taxes", "euro_per_gj", [2015, 2050]),
    energy_carrier_emission: paths("emission", "ton_per_gj", [2015, 2050]),
    region_energy_carrier_availability_mapping: paths("availability", "gj", [2015, 2050]),
  };
  return {
    tables: new Map(Object.entries(rows).map(([name, table]) => [name, Table.fromRows(table)])),
    pipelines: { type: "FeatureCollection", features: lines },
  };
}

/** `input` with one table's rows changed. */
export function edited(input, name, change) {
  const table = Table.fromRows(change(input.tables.get(name).toRows()));
  return { ...input, tables: new Map(input.tables).set(name, table) };
}

export const prepare = (input, settings = {}) => prepareModel(input, { products: [], ...settings });
export const run = (input, settings = {}) => runDiffusion(prepare(input, settings));

/** The corrected run and the reference run. */
export const bothModes = (input, settings = {}) =>
  [false, true].map((reference) => run(input, { ...settings, reference }));

/** A unit's investments and changes of process, such as `["2030 builds 39", "2040 switches to 38"]`. */
export function story(result, row = 0) {
  let before = result.model.units[row].route.process;
  return unitYears(result)[row].flatMap(({ year, invests, perTon: { process } }) => {
    const changed = process !== before;
    before = process;
    return invests || changed
      ? [`${year} ${invests ? "builds" : "switches to"} ${process.id}`]
      : [];
  });
}
