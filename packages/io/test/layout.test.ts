import fc from "fast-check";
import { expect, test } from "vitest";
import { inspectDataset } from "../src/index.js";
import { xlsx } from "./fixtures.js";
import { cells, read, said } from "./helpers.js";

const body = "a,1,10\nb,2,20\n";

test.each([",kW,£", "Units,(kWh a year),%", "-,tCO2e,each"])(
  "the units row %j is skipped and reported",
  async (units) => {
    const dataset = await read(`id,p,q\n${units}\n${body}`);
    expect(cells(dataset, "q")).toEqual([10, 20]);
    expect(said(dataset)).toMatch(/Skipped line 2, which gives units/);
  },
);

test.each(["c,tbc,£", ",tbc,tbc", "c,5 kW,3"])("the first row %j is kept", async (row) => {
  expect((await read(`id,p,q\n${row}\n${body}`)).table.rowCount).toBe(3);
});

test.each(["\nward,homes,flats", "\nTable 2\nward,2023,homes", "\n\nid,other", "\nward,a,b,c"])(
  "a second table under %j is left out, and can be chosen",
  async (top) => {
    const header = top.split("\n").at(-1);
    const text = `id,p,q\n${body}${top}\n${header.replaceAll(/[^,]+/g, "7")}\n`;
    const first = await read(text);
    expect(cells(first, "p")).toEqual([1, 2]);
    const headerRow = Number(/another table.*"headerRow" to (\d+)/.exec(said(first))[1]);
    expect((await read(text, { headerRow })).table.colNames.join()).toBe(header);
  },
);

test("a gap does not end a table that goes on", async () => {
  expect(cells(await read(`id,p,q\n${body}\nc,3,30\n`), "p")).toEqual([1, 2, 3]);
  expect(cells(await read(`id,p,q\n${body}\nPage 2\nid,p,q\nc,3,30\n`), "p")).toEqual([1, 2, 3]);
  expect(cells(await read("id,p\na,1\nb,2\n\nc,tbc\nd,4\n"), "id")).toEqual(["a", "b", "c", "d"]);
});

test("one column may hold unquoted commas", async () => {
  const dataset = await read("kw\n1,5\n2,25\n3\n");
  expect(cells(dataset, "kw")).toEqual([1.5, 2.25, 3]);
  expect(said(dataset)).toContain("Took this as one column");
  expect(cells(await read("n\n1,900,000\n540,000\n"), "n")).toEqual([1_900_000, 540_000]);
});

test("a spreadsheet's day counts are pointed out, and are dates on request", async () => {
  const text = "id,Install Date\na,45292\nb,45292.5\n";
  expect(said(await read(text))).toMatch(/45292 is 2024-01-01.*"types"/);
  const types = { "Install Date": "date" };
  expect(cells(await read(`${text}c,25/03/2024\nd,20240326\n`, { types }), "Install Date")).toEqual(
    ["2024-01-01", "2024-01-01T12:00Z", "2024-03-25", "2024-03-26"].map((day) => new Date(day)),
  );
  await expect(read(`${text}c,2024\n`, { types })).rejects.toThrow('"2024" is not a date');
});

test("a table is found under any titles, units and notes, in CSV as in a workbook", async () => {
  const above = fc.subarray([["Table 1: Homes"], ["Published", 2024], [], ["All tenures"]]);
  const below = fc.subarray([[], ["Source: ONS"], ["Note 1: rounded"]]);
  const values = fc.array(
    fc.tuple(
      fc.integer(),
      fc.integer().map((n) => n / 100),
    ),
    { minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(above, fc.boolean(), values, below, async (titles, units, pairs, notes) => {
      const rows = pairs.map(([n, kw], i) => ({ id: `r${i}`, n, kw }));
      const sheet = [
        ...titles,
        ["id", "n", "kw"],
        ...(units ? [[null, "number", "kW"]] : []),
        ...rows.map(Object.values),
        ...notes,
      ];
      for (const content of [`${sheet.map((row) => row.join()).join("\n")}\n`, xlsx({ sheet })]) {
        expect((await read(content)).table.toRows()).toEqual(rows);
      }
    }),
    { seed: 5, numRuns: 60 },
  );
});

test("an inspection has the counts, sums, bounds and notes", async () => {
  expect(inspectDataset(await read("id,lon,lat,v\na,-1,51,0.1\nb,-2,52,0.2\nc,-2,52,x\n"))).toEqual(
    {
      rows: 3,
      columns: [
        { name: "id", type: "text", missing: 0 },
        { name: "lon", type: "number", missing: 0, sum: -5 },
        { name: "lat", type: "number", missing: 0, sum: 155 },
        { name: "v", type: "number", missing: 1, sum: 0.3 },
      ],
      bounds: [-2, 51, -1, 52],
      warnings: [expect.stringContaining('marked "x"'), expect.stringContaining("Took locations")],
    },
  );
  expect(inspectDataset(await read("lat,lon\n-122.33,47.61"))).toMatchObject({
    bounds: null,
    warnings: [expect.stringMatching(/out of range.*swapped/)],
  });
});

test("a last row of totals is left out, in whichever column its label is", async () => {
  const dataset = await read("id,name,kwh\n1,Mill,5\n2,Barn,7\n,Total,12\n");
  expect(cells(dataset, "kwh")).toEqual([5, 7]);
  expect(said(dataset)).toContain('Skipped line 4, below the table: "Total, 12"');
});

test("day counts are pointed out under the name of a date, and only there", async () => {
  const dataset = await read("INSPECTIONDATE,deadline,cost\n45292,45300,45310\n");
  expect(said(dataset)).toContain('Kept columns "INSPECTIONDATE", "deadline" as numbers');
});

test("dashes under the header are no entity, unless the table is all numbers", async () => {
  expect(cells(await read("id,kwh\n,-\na,5\nb,7\n"), "kwh")).toEqual([5, 7]);
  expect(cells(await read("id,kwh\n----,----\na,5\nb,7\n"), "kwh")).toEqual([5, 7]);
  expect(cells(await read("gas,kwh\n-,-\n1,5\n2,7\n"), "kwh")).toEqual([null, 5, 7]);
});
