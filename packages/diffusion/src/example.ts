import { seededRandom, Table } from "@ism/core";
import type { FeatureCollection, LineString } from "geojson";

export const INDUSTRY_CREDIT = "Made-up example: every site, pipeline, cost and price is invented";

export interface IndustryExample {
  /** With scenario 1 only. */
  readonly tables: Map<string, Table>;
  readonly pipelines: FeatureCollection<LineString>;
}

type Hub = readonly [region: string, lon: number, lat: number];

/** Sites are scattered around these, and pipelines join them. */
const HUBS: readonly Hub[] = [
  ["North", 5.9, 51.6],
  ["North", 10.2, 52.6],
  ["North", -1.6, 53.1],
  ["West", 2.9, 49.2],
  ["West", 4.6, 45.3],
  ["North", 8.9, 49.2],
  ["East", 14.8, 51.4],
  ["East", 19.3, 50.3],
  ["East", 16.2, 47.9],
  ["South", 10.2, 45.3],
  ["South", -1.2, 41.6],
  ["South", -5.2, 39.2],
  ["East", 24.4, 45.2],
  ["West", 0.6, 45.6],
];

const LINKS: readonly (readonly [from: number, to: number, opens: number])[] = [
  [0, 1, 2027],
  [0, 3, 2029],
  [0, 5, 2030],
  [1, 6, 2031],
  [10, 11, 2032],
  [3, 4, 2033],
  [5, 8, 2034],
  [6, 7, 2035],
  [3, 13, 2036],
  [8, 9, 2037],
  [13, 10, 2039],
  [7, 8, 2041],
  [0, 2, 2043],
  [8, 12, 2046],
];

const REGIONS = ["North", "West", "East", "South"];
const PRODUCTS = { 5: "Ammonia", 32: "Methanol", 51: "Steel" };

/** EUR/GJ in 2022, 2030 and 2050, and t CO2/GJ. */
const CARRIERS = [
  { id: 1, name: "Electricity", prices: [30, 24, 20], emission: 0 },
  { id: 3, name: "Coal", prices: [5, 4.5, 4.5], emission: 0.095 },
  { id: 4, name: "Natural gas", prices: [13, 10, 11], emission: 0.056 },
  { id: 15, name: "Hydrogen", prices: [48, 27, 16], emission: 0 },
];

// Product, id, name, capex, opex, lifetime, t CO2/t, carrier; GJ/t of electricity, fuel, feedstock.
const PROCESSES = [
  [5, 8, "Ammonia from hydrogen", 250, 35, 25, 0, 15, 4, 0, 22],
  [5, 9, "Ammonia from gas", 600, 35, 25, 1.2, 4, 2, 9, 21],
  [32, 59, "Methanol from hydrogen", 350, 45, 25, 0, 15, 1, 0, 24],
  [32, 60, "Methanol from gas", 550, 25, 25, 0.1, 4, 0.6, 11, 21],
  [51, 11, "Blast furnace", 250, 280, 20, 0.3, 3, 1, 16, 0],
  [51, 38, "Direct reduction, hydrogen", 750, 320, 25, 0.05, 15, 2.5, 8, 0],
  [51, 39, "Direct reduction, gas", 750, 320, 25, 0.1, 4, 2.5, 10, 0],
] as const;

/** The process that a site starts with, and its usual size in tonnes a year. */
const STARTS = [
  [PROCESSES[4], 1_600_000],
  [PROCESSES[1], 700_000],
  [PROCESSES[4], 1_600_000],
  [PROCESSES[3], 500_000],
] as const;

const rounded = (value: number) => Math.round(value * 100) / 100;

function processTables(): Record<string, object[]> {
  const shares = (column: string) =>
    PROCESSES.map((process) => ({
      id_product: process[0],
      id_process: process[1],
      id_energy_carrier: process[7],
      [column]: 1,
    }));
  return {
    id_product: Object.entries(PRODUCTS).map(([id, name]) => ({ id: Number(id), name })),
    id_process: PROCESSES.map(([, id, name]) => ({ id, name })),
    product_process_mapping_jrc: PROCESSES.map(
      ([product, id, , capex, opex, lifetime, emission, , electricity, fuel, feedstock]) => ({
        id_product: product,
        id_process: id,
        is_alternative_process: 1,
        capex_2015_in_euro_per_ton: capex,
        capex_2050_in_euro_per_ton: capex,
        opex_2015_in_euro_per_ton: opex,
        opex_2050_in_euro_per_ton: opex,
        electricity_demand_in_gj_per_ton: electricity,
        fuel_demand_in_gj_per_ton: fuel,
        steam_demand_in_gj_per_ton: 0,
        feedstock_demand_in_gj_per_ton: feedstock,
        lifetime_in_years: lifetime,
        interest_rate: 0.07,
        depreciation_period: 20,
        process_emission_in_ton_co2_per_ton: emission,
        investment_funding_2015: 0,
        investment_funding_2050: 0,
      }),
    ),
    process_energy_carrier_mapping_jrc: shares("fuel_share"),
    process_steam_mapping_jrc: shares("steam_share"),
    process_feedstock_mapping_jrc: shares("feedstock_share"),
  };
}

function carrierTables(random: () => number): Record<string, object[]> {
  const table = (column: string, values: (carrier: (typeof CARRIERS)[number]) => number[]) =>
    REGIONS.flatMap((_, region) =>
      CARRIERS.map((carrier) => {
        const path = values(carrier);
        const years = path.length === 3 ? ["2015", "2030", "2050"] : ["2015", "2050"];
        return {
          id_scenario: 1,
          id_region: region + 1,
          id_energy_carrier: carrier.id,
          ...Object.fromEntries(years.map((year, i) => [column.replace("#", year), path[i]])),
        };
      }),
    );
  return {
    id_region: REGIONS.map((name, index) => ({ id: index + 1, name })),
    id_energy_carrier: CARRIERS.map(({ id, name }) => ({ id, name })),
    energy_carrier_cost: table("cost_#_in_euro_per_gj", ({ prices }) => {
      const level = 0.88 + 0.24 * random();
      return prices.map((price) => rounded(price * level));
    }),
    energy_carrier_subsidies: table("subsidies_#_in_euro_per_gj", () => [0, 0, 0]),
    energy_carrier_taxes: table("taxes_#_in_euro_per_gj", () => [0, 0]),
    energy_carrier_emission: table("emission_#_in_ton_per_gj", (c) => [c.emission, c.emission]),
    region_energy_carrier_availability_mapping: table("availability_#_in_gj", () => [1e15, 1e15]),
  };
}

/** Most sites lie beside a future pipeline, and some well away from any. */
function siteTables(count: number, random: () => number): Record<string, object[]> {
  const tables = { site: [] as object[], id_site: [] as object[], production_unit: [] as object[] };
  for (let index = 0; index < count; index++) {
    const id = index + 1;
    const [from, to] = LINKS[index % LINKS.length].slice(0, 2).map((hub) => HUBS[hub]);
    const lap = Math.floor(index / LINKS.length) % 3;
    // One link crosses the North Sea, so its sites keep to its far end.
    const along = to === HUBS[2] ? 1 + 0.1 * (lap - 1) : 0.1 + 0.3 * lap + 0.15 * random();
    const aside = index % 5 === 4 ? -0.9 : 0.5 * (random() - 0.5);
    const [[product, process, , , , lifetime], size] = STARTS[(index + lap) % STARTS.length];
    tables.site.push({
      id,
      id_region: REGIONS.indexOf((along < 0.5 ? from : to)[0]) + 1,
      longitude: rounded(from[1] + along * (to[1] - from[1]) - aside),
      latitude: rounded(from[2] + along * (to[2] - from[2]) + aside),
    });
    tables.id_site.push({ id, name: `${PRODUCTS[product]} site ${id}` });
    for (let units = 1 + Math.floor(2.4 * random()); units > 0; units--) {
      tables.production_unit.push({
        id: tables.production_unit.length + 1,
        id_site: id,
        id_product: product,
        id_process: process,
        production_in_tons: 1000 * Math.round((size * (0.5 + random())) / 1000),
        year_of_last_reinvestment: 2021 - Math.floor((lifetime - 4) * random()),
      });
    }
  }
  return tables;
}

/** A small, made-up European steel and chemical industry. The same `sites` gives the same data. */
export function industryExample({ sites = 42 }: { sites?: number } = {}): IndustryExample {
  const random = seededRandom("industry");
  const rows = { ...processTables(), ...carrierTables(random), ...siteTables(sites, random) };
  return {
    tables: new Map(Object.entries(rows).map(([name, table]) => [name, Table.fromRows(table)])),
    pipelines: {
      type: "FeatureCollection",
      features: LINKS.map(([from, to, opens]) => ({
        type: "Feature",
        properties: { "Commissioning Year First": opens },
        geometry: {
          type: "LineString",
          coordinates: [HUBS[from], HUBS[to]].map(([, lon, lat]) => [lon, lat]),
        },
      })),
    },
  };
}
