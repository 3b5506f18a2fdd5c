import { InputError } from "@ism/core";
import { geometricThenLinear, linear, twoPiece } from "../paths.js";
import type { Anchors, Ends } from "../paths.js";
import type { Rules } from "../rules.js";
import type { Supply } from "../types.js";
import { idsIn, namesOf, Sheet, someIds } from "./sheet.js";
import type { Tables } from "./sheet.js";

const KEY = ["id_scenario", "id_region", "id_energy_carrier"];

/** t CO2/GJ. Blast furnace gas, the dirtiest fuel there is, emits about 0.26. */
const DIRTIEST_FUEL = 0.3;

/** Gives a function from a region and a carrier to their values in one table. */
function pathReader<Path extends Ends | Anchors>(
  tables: Tables,
  scenario: number,
  [name, pattern]: [table: string, column: string],
  years: { [Year in keyof Path]: number },
) {
  const columns = years.map((year) => pattern.replace("#", String(year)));
  const sheet = new Sheet(tables, name, [...KEY, ...columns]).withRows();
  const rows = sheet.index(KEY, (row) => sheet.whole(row, "id_scenario") === scenario);
  if (rows.size === 0) {
    throw new InputError(
      `The table "${name}" has no rows for scenario ${scenario}. Add them, or set "scenario" to one of [${someIds(idsIn(sheet, "id_scenario"))}].`,
    );
  }
  return (region: number, carrier: number): Path => {
    const row = rows.get(`${scenario},${region},${carrier}`);
    if (row === undefined) {
      throw new InputError(
        `The table "${name}" has no row for id_scenario ${scenario}, id_region ${region} and id_energy_carrier ${carrier}, which a process there needs. Add the row, or leave the region out.`,
      );
    }
    return columns.map((column) => sheet.number(row, column)) as readonly number[] as Path;
  };
}

/** Reads each carrier of each region when it is first asked for, so only needed rows must exist. */
export function supplyReader(
  tables: Tables,
  { scenario, years, rules }: { scenario: number; years: readonly number[]; rules: Rules },
  warnings: string[],
) {
  const ends = (...names: [string, string]) =>
    pathReader<Ends>(tables, scenario, names, [2015, 2050]);
  const anchors = (...names: [string, string]) =>
    pathReader<Anchors>(tables, scenario, names, [2015, 2030, 2050]);
  const costs = anchors("energy_carrier_cost", "cost_#_in_euro_per_gj");
  const subsidies = anchors("energy_carrier_subsidies", "subsidies_#_in_euro_per_gj");
  const taxes = ends("energy_carrier_taxes", "taxes_#_in_euro_per_gj");
  const emissions = ends("energy_carrier_emission", "emission_#_in_ton_per_gj");
  const amounts = ends("region_energy_carrier_availability_mapping", "availability_#_in_gj");
  const carrierNamed = namesOf(tables, "energy_carrier");

  function read(region: number, id: number, index: number): Supply {
    const carrier = carrierNamed(id);
    const [cost, subsidy] = [costs(region, id), subsidies(region, id)];
    const [tax, emission, amount] = [taxes, emissions, amounts].map((path) => path(region, id));
    const geometric = rules.alwaysGeometric || (cost[0] > 0 && cost[1] > 0);
    const price = Float64Array.from(years, (year) =>
      (geometric ? geometricThenLinear : twoPiece)(cost, year),
    );
    if (!price.every(Number.isFinite)) {
      warnings.push(
        `The price of ${carrier.name} in region ${region} cannot grow geometrically from ${cost[0]} to ${cost[1]}, so some costs up to 2030 have no value. The corrected model uses a straight line.`,
      );
    }
    if (Math.max(...emission) > DIRTIEST_FUEL) {
      warnings.push(
        `${carrier.name} emits ${Math.max(...emission)} t CO2/GJ, which is more than any fuel. It is used as given.`,
      );
    }
    return {
      index,
      region,
      carrier,
      price,
      netTax: Float64Array.from(years, (year) => linear(tax, year) - twoPiece(subsidy, year)),
      emission: Float64Array.from(years, (year) => linear(emission, year)),
      availableGj: Float64Array.from(years, (year) => linear(amount, year)),
    };
  }

  const known = new Map<string, Supply>();
  return {
    all: (): Supply[] => [...known.values()],
    get(region: number, carrier: number): Supply {
      const key = `${region},${carrier}`;
      if (!known.has(key)) known.set(key, read(region, carrier, known.size));
      return known.get(key)!;
    },
  };
}
