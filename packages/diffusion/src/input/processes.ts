import { annuity, counted, InputError } from "@ism/core";
import type { Ends } from "../paths.js";
import type { Rules } from "../rules.js";
import { ELECTRICITY, HYDROGEN } from "../types.js";
import type { Demand, Process, Use } from "../types.js";
import { namesOf, PLACEHOLDER, Sheet, someIds } from "./sheet.js";
import type { Tables } from "./sheet.js";
import type { UnitRow } from "./units.js";

/** Direct reduction of iron ore, with hydrogen and with gas: one plant can burn either. */
const FUEL_SWITCHERS = [38, 39];

const KEY = ["id_product", "id_process"];
/** A column's name in its first and last years, which stand for `#`. */
const endColumns = (name: string) => ["2015", "2050"].map((year) => name.replace("#", year));
const demandColumn = (kind: string) => `${kind}_demand_in_gj_per_ton`;

const VALUES = [
  ...endColumns("capex_#_in_euro_per_ton"),
  ...endColumns("opex_#_in_euro_per_ton"),
  ...endColumns("investment_funding_#"),
  ...["electricity", "fuel", "steam", "feedstock"].map(demandColumn),
  "lifetime_in_years",
  "interest_rate",
  "depreciation_period",
  "process_emission_in_ton_co2_per_ton",
];
const NEVER_APPLIED = [
  ...endColumns("efficiency_improvement_#"),
  ...endColumns("investment_flexibility_#"),
];

const SHARES: readonly [use: Use, kind: string, table: string][] = [
  ["energy", "fuel", "process_energy_carrier_mapping_jrc"],
  ["steam", "steam", "process_steam_mapping_jrc"],
  ["feedstock", "feedstock", "process_feedstock_mapping_jrc"],
];

/** Gives a function from a row of `processes` to what that process consumes. */
function demandReader(tables: Tables, processes: Sheet, rules: Rules, warnings: string[]) {
  const lists = SHARES.map(([use, kind, table]) => {
    const sheet = new Sheet(tables, table, [...KEY, "id_energy_carrier", `${kind}_share`]);
    return { use, kind, sheet, rows: [...sheet.index([...KEY, "id_energy_carrier"])] };
  });
  return (row: number, key: string, label: string): Demand[] => {
    const electricity = processes.number(row, demandColumn("electricity"));
    const demands: Demand[] = [{ use: "energy", carrier: ELECTRICITY, gjPerTon: electricity }];
    for (const { use, kind, sheet, rows } of lists) {
      const total = processes.number(row, demandColumn(kind));
      if (total === 0) continue;
      if (total < 0 && (use !== "steam" || rules.dropsSteamExport)) {
        warnings.push(`The negative ${kind} demand of ${label}, ${total} GJ/t, is ignored.`);
        continue;
      }
      let sum = 0;
      for (const [, at] of rows.filter(([other]) => other.startsWith(`${key},`))) {
        const share = sheet.number(at, `${kind}_share`, 0);
        demands.push({
          use,
          carrier: sheet.whole(at, "id_energy_carrier"),
          gjPerTon: total * share,
        });
        sum += share;
      }
      if (Math.abs(sum - 1) > 1e-4) {
        warnings.push(
          `The ${kind} shares of ${label} sum to ${Number(sum.toFixed(4))}, not 1, in "${sheet.name}". They are used as given.`,
        );
      }
    }
    return demands;
  };
}

/** The processes that `units` run or could adopt, by ascending product and id. */
export function readProcesses(
  tables: Tables,
  units: readonly UnitRow[],
  rules: Rules,
  warnings: string[],
): Process[] {
  const columns = [...KEY, "is_alternative_process", ...VALUES];
  const sheet = new Sheet(tables, "product_process_mapping_jrc", columns);
  const rows = sheet.index(KEY);
  const demandsOf = demandReader(tables, sheet, rules, warnings);
  const [productNamed, processNamed] = [namesOf(tables, "product"), namesOf(tables, "process")];

  const products = new Set(units.map(({ product }) => product));
  const inUse = new Map(units.map((unit) => [`${unit.product},${unit.process}`, unit]));
  for (const [key, { id, product, process }] of inUse) {
    if (rows.has(key)) continue;
    throw new InputError(
      `Unit ${id} makes product ${product} by process ${process}, which has no row in "${sheet.name}". Add the row, or correct the unit.`,
    );
  }

  const processes: Process[] = [];
  const unfinished: number[] = [];
  for (const [key, row] of rows) {
    const [product, id] = KEY.map((column) => sheet.whole(row, column));
    if (!products.has(product)) continue;
    const named = processNamed(id);
    const label = `process ${id} (${named.name})`;
    const isAlternative = sheet.whole(row, "is_alternative_process", 0, 1) === 1;
    if (!inUse.has(key)) {
      const gap = VALUES.find((column) => sheet.optional(row, column) === PLACEHOLDER);
      if (gap && isAlternative) {
        warnings.push(
          `No unit can adopt ${label}: its "${gap}" is the placeholder ${PLACEHOLDER}. Give the real value.`,
        );
      } else if (gap) unfinished.push(id);
      if (gap || !isAlternative) continue;
    }
    const idle = NEVER_APPLIED.filter((column) => sheet.has(column) && sheet.optional(row, column));
    if (idle.length > 0) warnings.push(`The model does not apply ${idle.join(", ")} of ${label}.`);

    const ends = (name: string): Ends => {
      const [first, last] = endColumns(name);
      return [sheet.number(row, first), sheet.number(row, last)];
    };
    const demands = demandsOf(row, key, label);
    processes.push({
      ...named,
      product: productNamed(product),
      isAlternative,
      lifetimeYears: sheet.whole(row, "lifetime_in_years", 1),
      capex: ends("capex_#_in_euro_per_ton"),
      funding: ends("investment_funding_#"),
      opex: ends("opex_#_in_euro_per_ton"),
      annuityFactor: annuity(
        sheet.number(row, "interest_rate", -0.5, 1),
        sheet.number(row, "depreciation_period", 1),
      ),
      processEmission: sheet.number(row, "process_emission_in_ton_co2_per_ton"),
      demands,
      usesHydrogen: demands.some(({ carrier, gjPerTon }) => carrier === HYDROGEN && gjPerTon >= 0),
      switchesFuel: FUEL_SWITCHERS.includes(id),
    });
  }
  if (unfinished.length > 0) {
    warnings.push(
      `Placeholders (${PLACEHOLDER}) stand in ${counted(unfinished.length, "process", "processes")} that no unit runs or can adopt: ${someIds(unfinished.sort((a, b) => a - b))}.`,
    );
  }
  return processes.sort((a, b) => a.product.id - b.product.id || a.id - b.id);
}
