import { cellAt, cellText, freeName, InputError } from "@ism/core";
import type { Cell, Column, Table } from "@ism/core";
import { newDatabase, quoted } from "./engine.js";

function declaredType(column: Column): string {
  if (column.type !== "number")
    return { text: "TEXT", boolean: "BOOLEAN", date: "DATETIME" }[column.type];
  return column.values.every((value) => Number.isSafeInteger(value) || Number.isNaN(value))
    ? "INTEGER"
    : "REAL";
}

const sqlValue = (cell: Cell) =>
  cell instanceof Date ? cellText(cell) : typeof cell === "boolean" ? Number(cell) : cell;

/** SQL ignores the case of names, so "Cost" after "cost" becomes "Cost_2". */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((wanted) => {
    const name = freeName(wanted, { has: (each) => taken.has(each.toLowerCase()) });
    taken.add(name.toLowerCase());
    return name;
  });
}

export async function sqliteBytes(
  tables: ReadonlyMap<string, Table>,
): Promise<Uint8Array<ArrayBuffer>> {
  const database = await newDatabase();
  try {
    database.run("BEGIN");
    for (const [name, table] of tables) {
      const columns = [...table.columns.values()];
      const fields = distinctNames(table.colNames).map(
        (field, i) => `${quoted(field)} ${declaredType(columns[i])}`,
      );
      try {
        database.run(`CREATE TABLE ${quoted(name)} (${fields.join(", ")})`);
      } catch (cause) {
        throw new InputError(
          `Cannot write the table "${name}" to SQLite: ${(cause as Error).message}. Choose another format.`,
          {},
          { cause },
        );
      }
      const insert = database.prepare(
        `INSERT INTO ${quoted(name)} VALUES (${columns.map(() => "?").join(", ")})`,
      );
      for (let row = 0; row < table.rowCount; row++)
        insert.run(columns.map((column) => sqlValue(cellAt(column, row))));
      insert.free();
    }
    database.run("COMMIT");
    return database.export() as Uint8Array<ArrayBuffer>;
  } finally {
    database.close();
  }
}
