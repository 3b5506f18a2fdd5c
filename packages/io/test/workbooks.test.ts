import { expect, test } from "vitest";
import { readTables } from "../src/index.js";
import { ods, xlsx } from "./fixtures.js";
import { cells, read, said } from "./helpers.js";

const homes = [
  ["Table 1: Homes"],
  [],
  [null, "id", "kw"],
  [null, "007", 1.234],
  [null, "b", "[x]"],
  [null, "c", "2"],
  [],
  ["Source: ONS"],
];
const book = xlsx(
  {
    Cover: [["Homes in 2024"], ["Published in March"]],
    "Table 1 ": homes,
    Empty: [],
    Workings: Array.from({ length: 9 }, () => [1.55, 2]),
  },
  { hidden: ["Workings"] },
);

test("the sheet and its header are found, and the choice is stated", async () => {
  const dataset = await read(book, { name: "mislabelled.csv" });
  expect(dataset.table.toRows()).toEqual([
    { id: "007", kw: 1.234 },
    { id: "b", kw: null },
    { id: "c", kw: 2 },
  ]);
  expect([...dataset.lines]).toEqual([4, 5, 6]);
  expect(dataset.sheets).toEqual(["Cover", "Table 1 ", "Workings"]);
  expect(said(dataset)).toMatch(
    /most data, "Table 1 ".*"Cover", "Workings"[^]*sheet "Table 1 ": Skipped line 8/,
  );
});

test("a sheet is chosen by name, whatever its case and outer spaces", async () => {
  expect((await read(book, { sheet: "table 1" })).table.rowCount).toBe(3);
  expect((await read(book, { sheet: "Workings", headerRow: 0 })).table.rowCount).toBe(9);
  await expect(read(book, { sheet: "Tabel 1" })).rejects.toThrow('Did you mean "Table 1 "?');
  await expect(read(book, { sheet: "Empty" })).rejects.toThrow("with data in it");
  await expect(read(book, { query: "SELECT 1" })).rejects.toThrow("not a SQLite database");
});

test("readTables gives every sheet, and applies types where they fit", async () => {
  const tables = await readTables(book, { name: "a.xlsx", types: { kw: "text" } });
  expect([...tables.keys()]).toEqual(["Cover", "Table 1 ", "Workings"]);
  expect(cells(tables.get("Table 1 "), "kw")).toEqual(["1.234", "[x]", "2"]);
  expect(said(tables.get("Workings"))).toContain("Read without a header");
  expect([...(await readTables(Buffer.from("a\n1\n"), { name: "in/homes.csv" })).keys()]).toEqual([
    "homes",
  ]);
});

test("a number cell is never read under a decimal mark", async () => {
  const mixed = xlsx({
    S: [
      ["a", "b"],
      [1.234, "0,5"],
      ["2,5", "1,25"],
    ],
  });
  for (const options of [{}, { decimal: "," }]) {
    expect((await read(mixed, options)).table.toRows()).toEqual([
      { a: 1.234, b: 0.5 },
      { a: 2.5, b: 1.25 },
    ]);
  }
});

test("dates, times, errors, formulas and merged cells are read or reported", async () => {
  const dated = (serial) => ({ xml: ` s="1"><v>${serial}</v>` });
  const rows = [
    ["at", "time", "v"],
    [dated(45292.4375), dated(0.354166666666667), { xml: ' t="e"><f>1/0</f><v>#DIV/0!</v>' }],
    [dated(45293), dated(0.5), { xml: "><f>1+1</f><v>2</v>" }],
    [dated(45294), null, { xml: "><f>1+2</f><v></v>" }],
  ];
  const dataset = await read(
    xlsx({ S: rows }, { after: '<mergeCell ref="B3:B4"/><mergeCell ref="D1:E1"/>' }),
  );
  expect(dataset.table.getRow(0)).toEqual({
    at: new Date("2024-01-01T10:30Z"),
    time: "08:30:00",
    v: null,
  });
  expect(cells(dataset, "v")).toEqual([null, 2, null]);
  expect(said(dataset)).toMatch(/1 formula without[^]*1 cell merged[^]*"#DIV\/0!"/);
});

test("a stray cell at the far corner is refused before the sheet is filled in", async () => {
  await expect(
    read(xlsx({ S: [["a", { xml: "><v>1</v>", address: "XFD1048576" }]] })),
  ).rejects.toThrow("cells in a workbook");
});

const text = (xml) =>
  `<table:table-cell office:value-type="string"><text:p>${xml}</text:p></table:table-cell>`;
const row = (xml, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${xml}</table:table-row>`;

test("OpenDocument gives values rather than what is shown, with repeats and without comments", async () => {
  const padding = '<table:table-cell table:number-columns-repeated="16000"/>';
  const dataset = await read(
    ods(
      row(["name", "a", "b", "on", "ok"].map(text).join("") + padding) +
        row(
          '<table:table-cell><office:annotation><text:p>Check</text:p></office:annotation><text:p>A<text:s text:c="2"/><text:span>&lt;B</text:span></text:p></table:table-cell>' +
            '<table:table-cell office:value-type="percentage" office:value="0.08309" table:number-columns-repeated="2"><text:p>8,3%</text:p></table:table-cell>' +
            '<table:table-cell office:value-type="date" office:date-value="2024-02-01"><text:p>02/01/24</text:p></table:table-cell>' +
            '<table:table-cell office:value-type="boolean" office:boolean-value="true"><text:p>WAHR</text:p></table:table-cell>',
          2,
        ) +
        row(padding, 1_048_000),
    ),
  );
  const expected = { name: "A  <B", a: 0.08309, b: 0.08309, on: new Date("2024-02-01"), ok: true };
  expect([dataset.sheet, dataset.table.toRows(), dataset.notes]).toEqual([
    "A & B",
    [expected, expected],
    [],
  ]);
  await expect(read(ods(row(text("a"), 1e9)))).rejects.toThrow("past the limit");
});
