import { Table } from "@ism/core";
import { expect, test } from "vitest";
import { writeGeoJson } from "../src/index.js";
import { cells, read, said } from "./helpers.js";

const json = (value, options) =>
  read(typeof value === "string" ? value : JSON.stringify(value), { name: "a.json", ...options });
const rows = [
  { id: "01", n: 1 },
  { id: "2", n: null },
];
const place = (coordinates, name) => ({
  type: "FeatureCollection",
  crs: name && { type: "name", properties: { name } },
  features: [
    { type: "Feature", id: 7, properties: null, geometry: { type: "Point", coordinates } },
  ],
});
const oxford = [expect.closeTo(-1.258253, 6), expect.closeTo(51.752152, 6)];

test.each([
  [rows],
  [{ count: 2, results: rows }],
  [{ id: ["01", "2"], n: [1, null] }],
  [
    [
      ["id", "n"],
      ["01", 1],
      ["2", null],
    ],
  ],
  ['{"id":"01","n":1}\r\n\r\n{"id":"2"}\r\n'],
  ['[{"id":"01","n":1},\n{"id":"2","n":""}]'],
])("every layout gives the same rows (%#)", async (value) => {
  expect((await json(value)).table.toRows()).toEqual(rows);
});

test("long ids keep their digits, and marks among numbers are missing", async () => {
  const dataset = await json('[{"id":12345678901234567891,"n":"N/A"},{"id":2,"n":3}]');
  expect(cells(dataset, "id")).toEqual(["12345678901234567891", "2"]);
  expect(cells(dataset, "n")).toEqual([null, 3]);
});

test("grid coordinates are converted, whether named in the file, by option or not at all", async () => {
  const named = await json(place([451300, 206200], "urn:ogc:def:crs:EPSG::27700"));
  const overridden = await json(place([451300, 206200], "EPSG:4326"), { crs: "27700" });
  const assumed = await json(place([451300, 206200]));
  for (const { geometries } of [named, overridden, assumed])
    expect(geometries[0].coordinates).toEqual(oxford);
  expect(said(assumed)).toMatch(/not degrees.*British National Grid/);
  expect(cells(named, "id")).toEqual([7]);
});

test.each([
  [place([1, 2], "EPSG:99999"), /a.json: Unknown coordinate system "EPSG:99999"/],
  [place([1, 52], "EPSG:27700"), /do not fit British National Grid/],
  [place([-140000, 6750000]), /not degrees.*"crs"/],
  [place([47.61, -122.33]), /swapped/],
  [place(["1", null]), /Feature 1 has a geometry/],
  [{ type: "Topology" }, /TopoJSON/],
  [{ a: rows, b: rows }, /several tables/],
  ['[{"a":1},\n{"a":', /cut short/],
  ['{"a":1}\n{"a":}\n', /line 2: This is not valid JSON/],
  ["[1,2]", /Item 1 is not an object/],
])("faulty JSON is refused with its cause (%#)", async (value, message) => {
  await expect(json(value)).rejects.toThrow(message);
});

test("written GeoJSON is read back", async () => {
  const geometries = [{ type: "Point", coordinates: [1.5, 2] }, null];
  const dataset = await json([...writeGeoJson(Table.fromRows(rows), geometries)].join(""));
  expect([dataset.table.toRows(), dataset.geometries]).toEqual([rows, geometries]);
});

test("Python's NaN and Infinity are missing, and text that spells them is kept", async () => {
  const dataset = await json(
    '[{"a":"NaN, Infinity","n":NaN},{"a":"x","n":-Infinity},{"a":"y","n":2}]',
  );
  expect(cells(dataset, "n")).toEqual([null, null, 2]);
  expect(cells(dataset, "a")).toEqual(["NaN, Infinity", "x", "y"]);
  expect(said(dataset)).toBe("a.json: Took 2 values of NaN or Infinity as missing.");
});

test("quoted numbers stay text with a note, unless they are ids or codes", async () => {
  const records = [
    { ward_id: "1", zip: "01234", kwh: "12.5" },
    { ward_id: "2", zip: "98101", kwh: "N/A" },
  ];
  const dataset = await json(records);
  expect(cells(dataset, "kwh")).toEqual(["12.5", "N/A"]);
  expect(said(dataset)).toMatch(/^a.json: Kept column "kwh" as text.*"types"/);
  expect(cells(await json(records, { types: { kwh: "number" } }), "kwh")).toEqual([12.5, null]);
});

test("a list is read as one, though the file is named as JSON Lines", async () => {
  const dataset = await json(JSON.stringify(rows, null, 2), { name: "a.jsonl" });
  expect(dataset.table.toRows()).toEqual(rows);
});

test.each([
  ['```json\n[{"a":1}]\n```', /line 1: .*Remove the lines of ```/],
  ['[{"a":1},\n// old\n{"a":2}]', /line 2: .*no comments/],
  ['[{"a":"x,]"},\n{"a":2},\n]', /line 2: .*Remove the comma/],
])("a slip in JSON is named, with its line (%#)", async (text, message) => {
  await expect(json(text)).rejects.toThrow(message);
});
