import { InputError } from "@ism/core";
import {
  entry,
  isRecord,
  setEntry,
  subTable,
  toLimit,
  toNumber,
  toText,
} from "@ism/core/plugin-kit";
import { withoutThousands } from "./aliases.js";

/** A substation's headroom in one of the Distribution Future Energy Scenarios. */
export interface DfesRow {
  readonly substationId?: string | number | null;
  /** Without one, the headroom holds for every year that has no row of its own. */
  readonly year?: number | string | null;
  /** Default `"default"`. */
  readonly scenario?: string | null;
  /** Default 0. */
  readonly headroomKw?: number | string | null;
}

/** Kilowatts by year and substation, or by substation. */
export type CapacityTable = Record<string, number | Record<string, number>>;

/** A capacity table for each scenario. Rows without an id are skipped, and the last row wins. */
export function buildDfesCapacityByScenario(
  rows: Iterable<DfesRow>,
): Record<string, CapacityTable> {
  const tables: Record<string, CapacityTable> = {};
  for (const row of rows) {
    const id = toText(row.substationId);
    if (id === undefined) continue;
    const table = subTable(tables, toText(row.scenario) ?? "default");
    const year = toNumber(row.year, `year of ${id}`);
    const headroom = toLimit(withoutThousands(row.headroomKw), `headroomKw of ${id}`) ?? 0;
    const clash = entry(table, year ?? id);
    if (clash !== undefined && isRecord(clash) !== (year !== undefined)) {
      throw new InputError(
        `"${year ?? id}" is both a year and a substation. Give its rows a year.`,
      );
    }
    setEntry(year === undefined ? table : subTable(table, year), id, headroom);
  }
  return tables;
}
