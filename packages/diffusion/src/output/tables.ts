import { InputError, Table } from "@ism/core";
import type { Run } from "../run/run.js";
import { USES } from "../types.js";
import type { Use } from "../types.js";
import {
  CARRIER_COMPARISONS,
  carrierMeasures,
  PROCESS_COMPARISONS,
  unitMeasures,
} from "./measures.js";
import type { CarrierMeasure, UnitMeasure } from "./measures.js";
import { processYears, unitYears } from "./unit-year.js";
import type { ProcessYear } from "./unit-year.js";

export interface OutputOptions {
  /** Your own tables, by name: one figure for each unit and year, laid out like `production`. */
  readonly perUnit?: Readonly<Record<string, UnitMeasure>>;
  /** Your own tables of any shape, by name. */
  readonly custom?: Readonly<Record<string, (run: Run) => Table>>;
}

const UNIT_KEY = ["id_region", "id_site", "id_production_unit", "id_product", "id_process"];
const PROCESS_KEY = ["id_region", "id_product", "id_process"];

/** A row of a wide table: its key, and what it describes in each year that it applies. */
interface Row<Cell> {
  readonly key: readonly number[];
  readonly cells: readonly (Cell | undefined)[];
}

interface Making {
  readonly tons: number;
  readonly perTon: ProcessYear;
}

function wideTable<Cell>(
  { model }: Run,
  keys: readonly string[],
  rows: readonly Row<Cell>[],
  value: (cell: Cell, key: readonly number[]) => number,
): Table {
  const column = (of: (row: Row<Cell>) => number) => new Float64Array(rows.map(of));
  return Table.fromColumns({
    id_scenario: column(() => model.settings.scenario),
    ...Object.fromEntries(keys.map((name, i) => [name, column(({ key }) => key[i])])),
    ...Object.fromEntries(
      model.years.map((year, step) => [
        `Y${year}`,
        column(({ cells, key }) => (cells[step] ? value(cells[step], key) : NaN)),
      ]),
    ),
  });
}

/** Splits each row into one for each carrier that its process puts to `use`. */
function carrierTable(
  run: Run,
  [keys, rows]: [readonly string[], readonly Row<Making>[]],
  [use, measure]: [Use, CarrierMeasure],
): Table {
  const split = rows.flatMap(({ key, cells }) => {
    const flows = cells.find(Boolean)!.perTon.uses.filter((flow) => flow.use === use);
    const carriers = [...new Set(flows.map(({ carrier }) => carrier))].sort((a, b) => a - b);
    return carriers.map((carrier) => ({ key: [...key, carrier], cells }));
  });
  return wideTable(run, [...keys, "id_energy_carrier"], split, ({ tons, perTon }, key) => {
    let sum = 0;
    for (const flow of perTon.uses) {
      if (flow.use === use && flow.carrier === key.at(-1))
        sum += measure(flow, tons, perTon.co2Price);
    }
    return sum;
  });
}

const byKey = ({ key: a }: Row<unknown>, { key: b }: Row<unknown>) =>
  a.reduce((order, id, i) => order || id - b[i], 0);

/**
 * The tables of FORECAST-Sites by name, with any of your own. Each has its key columns, then one for
 * each year, which is empty while the row's process is not in use. Tables with no rows are left out.
 * @example outputTables(run, { perUnit: { water: ({ tons }) => 3 * tons } })
 */
export function outputTables(run: Run, options: OutputOptions = {}): Map<string, Table> {
  const unitRows = unitYears(run)
    .flatMap((years) => {
      const { site, unit } = years[0];
      return Array.from(new Set(years.map(({ perTon }) => perTon.process)), (process) => ({
        key: [site.region.id, site.id, unit, process.product.id, process.id],
        cells: years.map((year) => (year.perTon.process === process ? year : undefined)),
      }));
    })
    .sort(byKey);
  const figures = processYears(run);
  const processRows = run.model.routes
    .filter(({ process }) => process.isAlternative)
    .map(({ index, region, process }) => ({
      key: [region, process.product.id, process.id],
      cells: figures[index].map((perTon) => ({ tons: 1, perTon })),
    }))
    .sort(byKey);

  const tables = new Map<string, Table>();
  function add(name: string, table: Table): void {
    if ([...tables.keys()].some((other) => other.toLowerCase() === name.toLowerCase())) {
      throw new InputError(`There is already a table named "${name}". Give yours another name.`);
    }
    tables.set(name, table);
  }
  const addPerUnit = (measures: Readonly<Record<string, UnitMeasure>>) => {
    for (const [name, measure] of Object.entries(measures)) {
      add(
        name,
        wideTable(run, UNIT_KEY, unitRows, (cell) => checked(name, measure(cell))),
      );
    }
  };

  addPerUnit(unitMeasures(run.model.rules));
  for (const use of USES) {
    for (const [name, measure] of Object.entries(carrierMeasures(use))) {
      add(name, carrierTable(run, [UNIT_KEY, unitRows], [use, measure]));
    }
  }
  for (const [name, measure] of Object.entries(PROCESS_COMPARISONS)) {
    const table = wideTable(run, PROCESS_KEY, processRows, ({ perTon }) => measure(perTon));
    add(`_comparison_${name}_df`, table);
  }
  for (const [name, measure] of Object.entries(CARRIER_COMPARISONS)) {
    add(`_comparison_${name}_df`, carrierTable(run, [PROCESS_KEY, processRows], measure));
  }
  addPerUnit(options.perUnit ?? {});
  for (const [name, make] of Object.entries(options.custom ?? {})) add(name, make(run));
  return new Map([...tables].filter(([, table]) => table.rowCount > 0));
}

function checked(name: string, value: unknown): number {
  if (typeof value === "number") return value;
  throw new InputError(
    `The function for the table "${name}" gave ${typeof value}. Return a number.`,
  );
}
