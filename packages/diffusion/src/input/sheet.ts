import { cellAt, cellText, InputError, nearestName } from "@ism/core";
import type { Column, Table } from "@ism/core";
import type { Named } from "../types.js";

/** Tables by name, as read from SQLite, a workbook or CSV files. */
export type Tables = ReadonlyMap<string, Table>;

/** FORECAST-Sites writes this where a value is not known. */
export const PLACEHOLDER = -99;

const SHEET_NAME_LENGTH = 31;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

const simplify = (name: string) => name.trim().toLowerCase().replaceAll(/\s+/g, "_");

/** A workbook cuts long names short, and the `_jrc` that ends four of them may be left out. */
function findTable(tables: Tables, name: string): Table | undefined {
  const given = new Map(Array.from(tables, ([key, table]) => [simplify(key), table]));
  const spellings = [name, name.replace(/_jrc$/, ""), name.slice(0, SHEET_NAME_LENGTH)];
  return tables.get(name) ?? spellings.map((key) => given.get(key)).find(Boolean);
}

/** The remedy for a missing column, given the names that are there. */
export function addOrRename(name: string, others: readonly string[]): string {
  const nearest = nearestName(name, others);
  return nearest ? `Add it, or rename one such as "${nearest}".` : "Add it.";
}

/** One input table, whose errors name the table, the row and the column. */
export class Sheet {
  readonly name: string;
  readonly rowCount: number;
  readonly #columns: ReadonlyMap<string, Column>;

  constructor(tables: Tables, name: string, required: readonly string[]) {
    const table = findTable(tables, name);
    if (!table) {
      throw new InputError(
        `The table "${name}" is missing. Add it, with the columns ${required.join(", ")}.`,
      );
    }
    this.name = name;
    this.rowCount = table.rowCount;
    this.#columns = new Map(Array.from(table.columns, ([key, column]) => [simplify(key), column]));
    for (const column of required) {
      if (this.has(column)) continue;
      const spare = [...this.#columns.keys()].filter((other) => !required.includes(other));
      const remedy = addOrRename(column, spare);
      throw new InputError(`The table "${name}" has no column "${column}". ${remedy}`);
    }
  }

  /** For a table that a model cannot do without. */
  withRows(): this {
    if (this.rowCount > 0) return this;
    throw new InputError(`The table "${this.name}" has no rows. Add them, or export it again.`);
  }

  has(column: string): boolean {
    return this.#columns.has(column);
  }

  error(row: number, problem: string): InputError {
    return new InputError(`Table "${this.name}", data row ${row + 1}: ${problem}`);
  }

  text(row: number, column: string): string {
    return cellText(cellAt(this.#columns.get(column)!, row) ?? "");
  }

  /** `NaN` for an empty cell. */
  optional(row: number, column: string): number {
    const cells = this.#columns.get(column)!;
    if (cells.type === "number") return cells.values[row];
    const cell = cellAt(cells, row);
    if (cell === null) return NaN;
    if (typeof cell === "boolean") return Number(cell);
    const text = cellText(cell).trim();
    if (DECIMAL.test(text)) return Number(text);
    throw this.error(row, `"${column}" is "${text}". Give a number.`);
  }

  number(row: number, column: string, min = -Infinity, max = Infinity): number {
    const value = this.optional(row, column);
    if (!Number.isFinite(value)) throw this.error(row, `"${column}" has no value. Give a number.`);
    // The placeholder is also a longitude, in North America.
    if (value === PLACEHOLDER && column !== "longitude") {
      throw this.error(row, `"${column}" is the placeholder ${PLACEHOLDER}. Give the real value.`);
    }
    if (value < min || value > max) {
      const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
      throw this.error(row, `"${column}" is ${value}. Give a number ${range}.`);
    }
    return value;
  }

  whole(row: number, column: string, min?: number, max?: number): number {
    const value = this.number(row, column, min, max);
    if (Number.isInteger(value)) return value;
    throw this.error(row, `"${column}" is ${value}. Give a whole number.`);
  }

  /** The row of each key, which is the values of `columns` joined by commas. */
  index(columns: readonly string[], keep?: (row: number) => boolean): Map<string, number> {
    const rows = new Map<string, number>();
    for (let row = 0; row < this.rowCount; row++) {
      if (keep && !keep(row)) continue;
      const values = columns.map((column) => this.whole(row, column));
      const earlier = rows.get(values.join());
      if (earlier !== undefined) {
        const key = columns.map((column, i) => `${column} ${values[i]}`).join(", ");
        throw this.error(row, `${key} is also in data row ${earlier + 1}. Keep one of them.`);
      }
      rows.set(values.join(), row);
    }
    return rows;
  }
}

/** Names from the table `id_<kind>`. It is only for labels, so an id stands in for a missing name. */
export function namesOf(tables: Tables, kind: string): (id: number) => Named {
  const names = new Map<number, string>();
  if (findTable(tables, `id_${kind}`)) {
    const sheet = new Sheet(tables, `id_${kind}`, ["id", "name"]);
    for (let row = 0; row < sheet.rowCount; row++) {
      names.set(sheet.optional(row, "id"), sheet.text(row, "name"));
    }
  }
  return (id) => ({ id, name: names.get(id) || `${kind.replace("_", " ")} ${id}` });
}

/** The first few ids. @example someIds([1, 2]) // "1, 2" */
export function someIds(ids: readonly (number | string)[]): string {
  const more = ids.length - 10;
  return ids.slice(0, 10).join(", ") + (more > 0 ? ` and ${more.toLocaleString("en")} more` : "");
}

/** The ids in a column, each once and ascending. */
export function idsIn(sheet: Sheet, column: string): number[] {
  const ids = Array.from({ length: sheet.rowCount }, (_, row) => sheet.whole(row, column));
  return [...new Set(ids)].sort((a, b) => a - b);
}

/** The scenarios that have prices, ascending; none if that table is missing. */
export function scenarioIds(tables: Tables): number[] {
  const [name, column] = ["energy_carrier_cost", "id_scenario"];
  return findTable(tables, name) ? idsIn(new Sheet(tables, name, [column]), column) : [];
}
