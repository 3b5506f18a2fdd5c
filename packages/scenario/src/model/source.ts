import { InputError, rankByScore, unknownName } from "@ism/core";
import type { Column } from "@ism/core";
import type { Points } from "@ism/geo";
import { locate, takeRows } from "@ism/io";
import type { Dataset } from "@ism/io";
import type { Path } from "../file/document.js";
import type { ScenarioFile } from "../file/scenario-file.js";
import type { SourceDefinition } from "../file/schema.js";
import { keyAt } from "./keys.js";

/** A column as keys, spelt as in the file. */
export function keyColumn(data: Pick<Dataset, "table" | "verbatim">, name: string): Column {
  return data.verbatim?.get(name) ?? data.table.column(name);
}

/** Two rows with one value, or `undefined`. No value may be missing. */
function findRepeat(column: Column): [number, number] | undefined {
  if (column.type === "text") {
    const firstRow = new Int32Array(column.dictionary.length).fill(-1);
    for (const [row, code] of column.codes.entries()) {
      if (firstRow[code] >= 0) return [firstRow[code], row];
      firstRow[code] = row;
    }
    return undefined;
  }
  const { values } = column;
  let rising = 1;
  while (rising < values.length && values[rising] > values[rising - 1]) rising++;
  if (rising >= values.length) return undefined;
  const order = rankByScore(Float64Array.from(values));
  const at = order.findIndex((row, i) => i > 0 && values[row] === values[order[i - 1]]);
  return at < 0 ? undefined : [order[at - 1], order[at]];
}

function findBlank(column: Column, rowCount: number): number {
  if (column.type === "number") {
    for (let row = 0; row < rowCount; row++) if (Number.isNaN(column.values[row])) return row;
  } else {
    for (let row = 0; row < rowCount; row++) if (keyAt(column, row) === null) return row;
  }
  return -1;
}

export interface SourceContext {
  readonly file: ScenarioFile;
  readonly coordinateColumns: Set<string>;
  note(texts: readonly string[]): void;
}

/** The rows of one data file, as one part of the scenario names them. */
export class Source {
  readonly data: Dataset;
  readonly path: Path;
  readonly #definition: SourceDefinition;
  readonly #context: SourceContext;
  /** Each row's position before `where`, if that dropped any. */
  #origins: Int32Array | undefined;
  #points: Points | null | undefined;

  constructor(data: Dataset, definition: SourceDefinition, path: Path, context: SourceContext) {
    this.data = data;
    this.path = path;
    this.#definition = definition;
    this.#context = context;
    const { x, y } = definition;
    if ((x === undefined) !== (y === undefined)) {
      throw context.file.error([...path, x ? "x" : "y"], 'Give both "x" and "y", or neither.');
    }
    if (x !== undefined && y !== undefined) {
      this.column(x, "x");
      this.column(y, "y");
    }
  }

  get rowCount(): number {
    return this.data.table.rowCount;
  }

  /** Whether the scenario says where the coordinates are. */
  get namesCoordinates(): boolean {
    return this.#definition.x !== undefined;
  }

  keep(rows: Int32Array): Source {
    const kept = new Source(takeRows(this.data, rows), this.#definition, this.path, this.#context);
    kept.#origins = rows;
    return kept;
  }

  /** The column that the scenario names under `key`. */
  column(name: string, key: string): Column {
    const { table } = this.data;
    if (table.columns.has(name)) return keyColumn(this.data, name);
    const problem = `${unknownName("column", name, table.colNames)} It is looked for in ${this.data.name}.`;
    throw this.#context.file.error([...this.path, key], problem);
  }

  /** Each row's id: its value in `name`, which must be unique, or else its number in the file. */
  ids(name: string | undefined): (row: number) => string {
    if (name === undefined) return (row) => String(this.#number(row));
    const column = this.column(name, "id");
    const fail = (problem: string) => this.#context.file.error([...this.path, "id"], problem);
    const blank = findBlank(column, this.rowCount);
    if (blank >= 0) {
      throw fail(
        `"${name}" is empty in ${this.describe(blank)} of ${this.data.name}. Fill it in, or ` +
          `leave such rows out with where: not missing(\`${name}\`).`,
      );
    }
    const repeat = findRepeat(column);
    if (!repeat) return (row) => keyAt(column, row)!;
    const id = keyAt(column, repeat[0])!;
    const remedy = /\dE\+\d+$/i.test(id)
      ? "A spreadsheet has cut its digits: export the column again as text."
      : 'Name a column that is unique, or keep one row for each with "where".';
    const rows = repeat.map((row) => this.describe(row)).join(" and ");
    throw fail(`The id "${id}" is repeated, in ${rows} of ${this.data.name}. ${remedy}`);
  }

  /** Where the rows are, in degrees, or `null`. */
  locate(): Points | null {
    if (this.#points !== undefined) return this.#points;
    const { x, y, crs } = this.#definition;
    const {
      points,
      columns = [],
      notes,
    } = this.#context.file.at(this.path, () => locate(this.data, { x, y, crs }));
    this.#context.note(notes);
    for (const name of columns) this.#context.coordinateColumns.add(name);
    return (this.#points = points);
  }

  /** Where to find a row in the file, such as "line 12". */
  describe(row: number): string {
    return this.data.lines ? `line ${this.data.lines[row]}` : `row ${this.#number(row)}`;
  }

  /** An error in the data itself. */
  error(row: number, problem: string): InputError {
    const line = this.data.lines?.[row];
    const where = line === undefined ? `In ${this.describe(row)}: ` : "";
    return new InputError(where + problem, { file: this.data.name, line });
  }

  #number(row: number): number {
    return (this.#origins?.[row] ?? row) + 1;
  }
}
