import { InputError, Table } from "@ism/core";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { Splitter } from "../src/csv/splitter.js";
import { decodeText, takeRows, writeCsv } from "../src/index.js";
import { cells, read, said } from "./helpers.js";

const homes = [
  { code: "É1", n: 925 },
  { code: "E2", n: 1.5 },
];
const clean = "code,n\nÉ1,925\nE2,1.5\n";

test.each([
  ["a byte-order mark and spaces", '\uFEFF"code", n \n É1, "925"\nE2 ,1.5'],
  ["mixed line ends", "code,n\r\nÉ1,925\rE2,1.5\n"],
  ["blank lines throughout", "code,n\n\nÉ1,925\n\nE2,1.5\n\n"],
  ["semicolons", "code;n\nÉ1;925\nE2;1,5\n"],
  ["tabs", "code\tn\nÉ1\t925\nE2\t1.5\n"],
  ["a declared separator", "sep=:\ncode:n\nÉ1:925\nE2:1.5\n"],
  ["empty columns and rows", ",code,n,,\n,É1,925,,\n,E2,1.5,,\n,,,,\n"],
  ["a title and a link", `Table 3: Homes\n\n${clean}\nBack to contents`],
  ["padded titles and notes", `Homes,\n${clean}Source: ONS,\n`],
  ["a title with a comma", `Homes, by area\n\n${clean}`],
  ["a comment", `# Homes, by area\n${clean}`],
  ["a total", `${clean}Total,926.5\n`],
  ["a repeated header", "code,n\nÉ1,925\ncode,n\nE2,1.5\n"],
  ["UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(clean, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(clean, "latin1")],
])("a file with %s reads as a clean one", async (_, content) => {
  expect((await read(content)).table.toRows()).toEqual(homes);
});

test("skipped lines are reported, and rows know their lines", async () => {
  const dataset = await read(
    'Title\n\nid,"Owner\'s\narea (ft²)",notes\na,100,"one\r\ntwo"\nb,,\n\nBack to contents',
  );
  expect(dataset.table.getRow(0)).toEqual({
    id: "a",
    "Owner's area (ft²)": 100,
    notes: "one\ntwo",
  });
  expect([...dataset.lines]).toEqual([5, 7]);
  expect([...takeRows(dataset, [1]).lines]).toEqual([7]);
  expect(said(dataset)).toMatch(
    /^a.csv: Skipped line 1.*"Title".\na.csv: Skipped line 9.*"Back to contents".$/,
  );
});

test("a last row with only a name is not taken for a note", async () => {
  expect(cells(await read("id,n\nElm,2\nNote House,\n"), "id")).toEqual(["Elm", "Note House"]);
});

test("odd headers are named, chosen or done without", async () => {
  const names = async (...input) => (await read(...input)).table.colNames;
  expect(await names(",v\n0,a\n1,b\n")).toEqual(["column 1", "v"]);
  expect(await names("a,a,a_2,__proto__\n1,2,3,4\n")).toEqual(["a", "a_3", "a_2", "__proto__"]);
  expect(await names(",Gas,,Power,\nid,2023,2024,kw,kva\na,1,2,3,4\n")).toEqual([
    "id",
    "2023",
    "2024",
    "kw",
    "kva",
  ]);
  expect(await names("a,b\nc,d\ne,f\n", { headerRow: 2 })).toEqual(["c", "d"]);
  expect(await names("1,2\n", { headerRow: 0 })).toEqual(["column 1", "column 2"]);
  expect(await names("a,b\n")).toEqual(["a", "b"]);
});

test.each([
  ["", /empty/],
  ["a,b\n1,2\n3,4,5\n", /line 3: This row has 3 cells/],
  ["name\nAsh\nElm, Old\nOak\n", /line 3: This row has 2 cells/],
  ['a,b\n1,"two\n3,4\n', /line 2: A quote .* never closed/],
  ['a,b\n1,"two\n3,"four"\n', /line 2: A quote .* middle of a cell/],
  ["a,b,c\n1,2,3\n4,5", /line 3: .*cut short/],
  ["a,51.75\nb,51.76\n", /line 1: Expected column names/],
  [`${"a,".repeat(20_000)}\n`, /limit of 16,384 columns/],
  ["PK\x03\x04[Content_Types]", /workbook, but is cut short/],
  [Buffer.from("v\n\xcc\xee\xf1\xea\xe2\xe0\n", "latin1"), /set "encoding"/],
  [Buffer.concat([Buffer.from("v\nZoë\nCafé\n"), Buffer.of(0xe9, 10)]), /mixes encodings/],
  ['// Homes\n[{"a":1}]', /not valid JSON/],
  ["SQLite format 3\0", /SQLite/],
  ["<!DOCTYPE html><p>Not found", /web page/],
])("a faulty file is refused with its cause (%#)", async (content, message) => {
  const error = await read(content).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.file).toBe("a.csv");
});

test("Windows-1252 is noticed late in a file, on either side of a piece's end", async () => {
  for (let pad = 65_530; pad < 65_538; pad++) {
    const dataset = await read(Buffer.from(`v\n${"a".repeat(pad - 2)}\xe9\x80 \xa3\n`, "latin1"));
    expect(cells(dataset, "v")[0].slice(-5)).toBe("aé€ £");
    expect(said(dataset)).toMatch(/Windows-1252/);
  }
  expect(decodeText(Uint8Array.of(0xb3), { name: "a", encoding: "windows-1250" }).text).toBe("ł");
  expect(decodeText(Uint8Array.of(99, 0xe9), { name: "a" }).text).toBe("cé");
});

test("a stream gives the same table, reports progress and is closed after an error", async () => {
  let closed = 0;
  async function* stream(text) {
    try {
      const bytes = Buffer.from(text);
      for (let at = 0; at < bytes.length; at += 999) yield bytes.subarray(at, at + 999);
    } finally {
      closed++;
    }
  }
  const text = `id,v\r\n${'"é\r\n€",1\r\n'.repeat(20_000)}`;
  const progress = [];
  const dataset = await read(stream(text), { onProgress: (bytes) => progress.push(bytes) });
  expect([dataset.table.rowCount, dataset.table.column("id").dictionary]).toEqual([
    20_000,
    ["é\n€"],
  ]);
  expect(progress.at(-1)).toBe(Buffer.byteLength(text));
  await expect(read(stream(`${text}1,2,3\n${text}`))).rejects.toThrow(/line 40002/);
  expect(closed).toBe(2);
});

test("rows are split as papaparse wrote them, wherever the text is cut", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1,;"\n é'.split("")), maxLength: 6 });
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  fc.assert(
    fc.property(
      rows,
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 9 }),
      (table, delimiter, newline, size) => {
        const text = Papa.unparse(table, { delimiter, newline });
        const found = [];
        const splitter = new Splitter(delimiter, (row) => found.push(row));
        for (let at = 0; at < text.length; at += size) splitter.write(text.slice(at, at + size));
        splitter.write("", true);
        expect(found).toEqual(table.map((row) => row.map((value) => value.trim())));
      },
    ),
    { seed: 3, numRuns: 500 },
  );
});

test("a written table is read back, under any titles and notes", async () => {
  const record = fc.record({
    id: fc.stringMatching(/^r[a-z,;" ]{0,8}z$/),
    kw: fc.option(
      fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((n) => n + 0),
      { nil: null },
    ),
    on: fc.boolean(),
    at: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
  });
  const titles = fc.subarray([
    "Table 1: Homes\n",
    "Published,2024\n",
    "\n",
    "Homes; all tenures\n",
    ",,,\n",
  ]);
  const notes = fc.subarray(["\n", "Source: ONS, 2024\n", "Note 1: rounded,,,\n"]);
  await fc.assert(
    fc.asyncProperty(
      fc.array(record, { minLength: 1 }),
      titles,
      notes,
      async (rows, above, below) => {
        const { table } = await read(
          [...above, ...writeCsv(Table.fromRows(rows)), ...below].join(""),
        );
        expect(table.toRows()).toEqual(rows);
      },
    ),
    { seed: 4, numRuns: 300 },
  );
});

test("written text cannot run as a formula, and negative numbers stay numbers", () => {
  const table = Table.fromColumns({ "=h": ["=1+1", "@a", "-2+3", "-5"], n: [-1.5, null, 0, 1] });
  expect([...writeCsv(table)].join("")).toBe("'=h,n\n'=1+1,-1.5\n'@a,\n'-2+3,0\n-5,1\n");
});
