import { InputError } from "@ism/core";
import type { Database, Statement } from "sql.js";
import { viewOf } from "../bytes/source.js";
import { parseDate } from "../cells/dates.js";
import { checkShape, readColumns } from "../cells/values.js";
import type { Collection } from "../collection.js";
import type { Dataset } from "../dataset.js";
import { columnNames } from "../grid/header.js";
import { withGeometries } from "../location/geometries.js";
import type { Reading } from "../reading.js";
import { newDatabase, quoted } from "./engine.js";
import { layersOf, takeShapes } from "./geopackage.js";

const format = "a SQLite database";

/** The types of sql.js leave out the option that keeps 64-bit integers whole. */
type ExactStatement = { get(parameters: null, options: { useBigInt: true }): unknown[] };

function fetchColumns(statement: Statement, reading: Reading) {
  const names = columnNames({ cells: statement.getColumnNames(), line: 0 }, reading);
  const columns = names.map((): unknown[] => []);
  let rowCount = 0;
  while (statement.step()) {
    checkShape(++rowCount, names.length, reading);
    let row: unknown[] = statement.get();
    if (
      row.some((value) => typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    ) {
      const exact = (statement as unknown as ExactStatement).get(null, { useBigInt: true });
      row = row.map((value, i) => (Number.isSafeInteger(value) ? value : exact[i]));
    }
    for (let i = 0; i < row.length; i++) columns[i].push(row[i]);
  }
  statement.free();
  return { columns: new Map(names.map((name, i) => [name, columns[i]])), rowCount };
}

/** SQLite keeps flags as 0 and 1 and dates as text. Only the declared type says that they are more. */
function asDeclared(values: unknown[], type: string): unknown[] {
  let typed: unknown[] = values;
  if (/^BOOL/i.test(type))
    typed = values.map((value) =>
      value === 0 || value === 1 ? value === 1 : value === null ? null : undefined,
    );
  else if (/^(DATE|TIMESTAMP)/i.test(type)) {
    typed = values.map((value) => {
      if (value === null || value === "") return null;
      const date =
        typeof value === "string" && /^\d{4}-/.test(value) ? parseDate(value) : undefined;
      return date && new Date(date["day-first"]);
    });
  }
  return typed.includes(undefined) ? values : typed;
}

function prepareQuery(database: Database, sql: string, reading: Reading): Statement {
  const statements = Array.from(database.iterateStatements(sql), (each) => each.getColumnNames());
  if (statements.length !== 1 || statements[0].length === 0) {
    throw reading.error('"query" must be one SELECT statement.');
  }
  return database.prepare(sql);
}

/** Refuses a file that is shorter than its header says, and takes it out of write-ahead mode. */
function checked(bytes: Uint8Array, reading: Reading): Uint8Array {
  if (bytes.length < 100) throw reading.damaged(format);
  const view = viewOf(bytes);
  const pageSize = view.getUint16(16) === 1 ? 65_536 : view.getUint16(16);
  const countIsValid = view.getUint32(24) === view.getUint32(92);
  if (countIsValid && bytes.length < pageSize * view.getUint32(28)) throw reading.damaged(format);
  // sql.js takes over the array that it is given.
  const copy = new Uint8Array(bytes);
  if (copy[18] !== 2) return copy;
  reading.note(
    'Changes that are still in a "-wal" file beside this are not read. Close any program that has it open.',
  );
  return copy.fill(1, 18, 20);
}

export async function openDatabase(bytes: Uint8Array, reading: Reading): Promise<Collection> {
  const database = await newDatabase(checked(bytes, reading));
  const rowsOf = (sql: string) => database.exec(sql)[0]?.values ?? [];
  let names: string[];
  let isGeoPackage: boolean;
  let views: unknown[];
  try {
    database.run("PRAGMA query_only = 1");
    const all = rowsOf(
      "SELECT name, type FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' AND sql NOT LIKE 'CREATE VIRTUAL%'",
    );
    views = all.filter(([, type]) => type === "view").map(([name]) => name);
    isGeoPackage = all.some(([name]) => name === "gpkg_contents");
    names = isGeoPackage ? layersOf(database) : all.map(([name]) => String(name));
  } catch (cause) {
    database.close();
    throw reading.damaged(format, cause);
  }

  function dataset(
    { columns, rowCount }: ReturnType<typeof fetchColumns>,
    inner: Reading,
  ): Dataset {
    const found = isGeoPackage ? takeShapes(database, columns) : undefined;
    const plain = readColumns(columns, rowCount, inner);
    return found ? withGeometries(plain, found.shapes, found.crs, inner) : plain;
  }

  async function explained(what: string, inner: Reading, read: () => Dataset): Promise<Dataset> {
    try {
      return read();
    } catch (cause) {
      const { message } = cause as Error;
      if (cause instanceof InputError || /malformed/.test(message))
        throw inner.damaged(format, cause);
      const remedy = message.startsWith("no such table")
        ? ` The tables are ${names.map(quoted).join(", ")}.`
        : "";
      throw inner.error(`Cannot read ${what}: ${message}.${remedy}`, undefined, cause);
    }
  }

  return {
    kind: isGeoPackage ? "layer" : "table",
    names,
    size(name) {
      try {
        return views.includes(name)
          ? -1
          : Number(rowsOf(`SELECT count(*) FROM ${quoted(name)}`)[0][0]);
      } catch (cause) {
        throw reading.damaged(format, cause);
      }
    },
    read: (name, inner) =>
      explained(`"${name}"`, inner, () => {
        const fetched = fetchColumns(database.prepare(`SELECT * FROM ${quoted(name)}`), inner);
        for (const [, column, type] of rowsOf(`PRAGMA table_info(${quoted(name)})`)) {
          const values = fetched.columns.get(String(column));
          if (values) fetched.columns.set(String(column), asDeclared(values, String(type)));
        }
        return dataset(fetched, inner);
      }),
    query: (sql, inner) =>
      explained("the query", inner, () =>
        dataset(fetchColumns(prepareQuery(database, sql, inner), inner), inner),
      ),
    close: () => database.close(),
  };
}
