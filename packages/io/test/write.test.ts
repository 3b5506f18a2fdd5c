import { Table } from "@ism/core";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readTables, writeGeoJson, writeParquet, writeSqlite, writeXlsx } from "../src/index.js";
import { read } from "./helpers.js";

const named = (table) => new Map([["a table", table]]);
const writers = {
  xlsx: (table) => writeXlsx(named(table)),
  SQLite: (table) => writeSqlite(named(table)),
  Parquet: writeParquet,
  GeoJSON: (table) => [...writeGeoJson(table, Array(table.rowCount).fill(null))].join(""),
};

const maybe = (value) => fc.option(value, { nil: null });
const odd = fc.constantFrom(..."a1=<&\"',; \n\t\x01é".split(""), "😀", "_x0041_");
const record = fc.record({
  id: fc.string({ unit: odd, maxLength: 6 }).map((text) => `=${text}z`),
  'k"w': maybe(fc.double({ min: -1e14, max: 1e14, noNaN: true }).map((n) => n + 0)),
  count: fc.maxSafeInteger().map((n) => n % 1e15 || 0),
  on: maybe(fc.boolean()),
  at: maybe(fc.integer({ min: -4e9, max: 4e9 }).map((seconds) => new Date(1000 * seconds))),
});

test.each(Object.entries(writers))("what is written as %s is read back", async (format, write) => {
  await fc.assert(
    fc.asyncProperty(fc.array(record, { minLength: 1 }), async (rows) => {
      // JSON has no dates of its own.
      const options = format === "GeoJSON" ? { types: { at: "date" } } : {};
      const { table } = await read(await write(Table.fromRows(rows)), options);
      expect(table.toRows()).toEqual(rows);
    }),
    { seed: 11, numRuns: 40 },
  );
});

test.each(["xlsx", "SQLite", "Parquet"])(
  "%s keeps the columns of a table without rows",
  async (format) => {
    const { table } = await read(await writers[format](Table.fromColumns({ a: [], b: [] })));
    expect([table.colNames, table.rowCount]).toEqual([["a", "b"], 0]);
  },
);

test.each([writeXlsx, writeSqlite])("several tables go in one file", async (write) => {
  const tables = new Map([
    ["b", Table.fromColumns({ n: [1] })],
    ["a", Table.fromColumns({ n: [2, 3] })],
  ]);
  const back = await readTables(await write(tables), { name: "a" });
  expect(Array.from(back, ([name, { table }]) => [name, table.rowCount])).toEqual([
    ["b", 1],
    ["a", 2],
  ]);
});

test("a workbook holds formulas as text and negative numbers as numbers, with no date of writing", async () => {
  const bytes = await writers.xlsx(Table.fromColumns({ a: ["=1+1"], b: [-2] }));
  const sheet = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
  expect(sheet).toMatch(/t="inlineStr"><is><t[^>]*>=1\+1<.*<c r="B2"><v>-2</);
  expect(1980 + (bytes[13] >> 1)).toBe(2000);
});

test("what a format cannot hold is refused or renamed", async () => {
  await expect(writers.xlsx(Table.fromColumns({ n: new Float64Array(1_048_576) }))).rejects.toThrow(
    "Choose CSV",
  );
  await expect(writeXlsx(new Map([["a/b", Table.fromColumns({ n: [1] })]]))).rejects.toThrow(
    "cannot be called",
  );
  expect(
    (await read(await writers.SQLite(Table.fromColumns({ n: [1], N: [2] })))).table.toRows(),
  ).toEqual([{ n: 1, N_2: 2 }]);
});
