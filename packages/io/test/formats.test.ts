import { gzipSync } from "node:zlib";
import { InputError, Table } from "@ism/core";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { locate, readTables, writeParquet, writeXlsx } from "../src/index.js";
import { dbf, esriGrid, ods, shp, sqlite, wkbPoint, xlsx, zip } from "./fixtures.js";
import { cells, read, said } from "./helpers.js";

const oxford = [expect.closeTo(-1.258253, 6), expect.closeTo(51.752152, 6)];
const grid = [451300, 206200];
const site = { "in/a.SHP": shp([grid]), "in/a.dbf": dbf({ id: "C" }, [[" ", "a"]]) };
const parquet = (columnData, options = {}) =>
  new Uint8Array(parquetWriteBuffer({ columnData, ...options }));

const geoPackage = () =>
  sqlite(`
    CREATE TABLE gpkg_contents (table_name, data_type);
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    CREATE TABLE sites (id TEXT, geom POINT);
    INSERT INTO gpkg_contents VALUES ('sites', 'features');
    INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'EPSG', 27700, 'undefined');
    INSERT INTO sites VALUES ('a', x'4750000307000000${"00".repeat(32)}${wkbPoint(...grid).toString("hex")}');`);

function geoParquet() {
  const crs = { name: "OSGB36 / British National Grid", id: { authority: "EPSG", code: 27700 } };
  const value = JSON.stringify({ primary_column: "g", columns: { g: { encoding: "WKB", crs } } });
  const columns = [
    { name: "id", data: ["a"] },
    { name: "g", type: "BYTE_ARRAY", data: [wkbPoint(...grid)] },
  ];
  return parquet(columns, { kvMetadata: [{ key: "geo", value }] });
}

const topology = JSON.stringify({
  type: "Topology",
  transform: { scale: [100, 100], translate: [451000, 206000] },
  arcs: [],
  objects: {
    sites: {
      type: "GeometryCollection",
      geometries: [{ type: "Point", coordinates: [3, 2], id: "a" }],
    },
  },
});

test.each([
  [
    "a shapefile with an Esri .prj",
    () => zip({ ...site, "in/a.prj": esriGrid, "__MACOSX/in/._a.shp": "x" }),
    /Converted/,
  ],
  [
    "a shapefile with no .prj",
    () => zip(site),
    /no .prj[^]*not degrees.*British National Grid.*"crs"/,
  ],
  ["a GeoPackage", geoPackage, /EPSG:27700/],
  ["GeoParquet", geoParquet, /EPSG:27700/],
  ["TopoJSON", () => topology, /British National Grid/],
  ["WKT", () => "id,wkt\na,POINT (451300 206200)\n", /shapes from the column "wkt"/],
  ["WKT with an SRID", () => "id,wkt\na,SRID=27700;POINT Z (451300 206200 60)\n", /Converted/],
  ["gzipped CSV", () => gzipSync("id,Easting,Northing\na,451300,206200\n"), /^$/],
  ["gzipped TopoJSON", () => gzipSync(topology), /British National Grid/],
  ["zipped CSV", () => zip({ "readme.txt": "Hello", "a.csv": "id,x,y\na,451300,206200" }), /^$/],
  ["a zipped GeoPackage", async () => zip({ "a.gpkg": await geoPackage() }), /EPSG:27700/],
])("%s puts the site in Oxford", async (_, make, note) => {
  const dataset = await read(await make(), { name: "sites" });
  const { lon, lat } = locate(dataset).points;
  expect([cells(dataset, "id"), [...lon, ...lat]]).toEqual([["a"], oxford]);
  expect(said(dataset)).toMatch(note);
});

test("a shapefile's attributes keep their dates, blanks, digits and accents", async () => {
  const fields = { name: "C", on: "D", ok: "L", kw: "N", toid: "N" };
  const rows = [
    [" ", "Môn", "20240701", "T", "1.500", "9007199254740993"],
    ["*", "gone", "", "", "", ""],
    [" ", "", "", "?", "****", "1"],
  ];
  const shapes = shp([
    [0, 1],
    [0, 2],
    [0, 3],
  ]);
  for (const files of [
    { "a.dbf": dbf(fields, rows) },
    { "a.dbf": dbf(fields, rows, "utf8") },
    { "a.dbf": dbf(fields, rows), "a.cpg": "88591" },
  ]) {
    const dataset = await read(zip({ "a.shp": shapes, ...files }));
    expect(dataset.table.toRows()).toEqual([
      { name: "Môn", on: new Date("2024-07-01"), ok: true, kw: 1.5, toid: "9007199254740993" },
      { name: null, on: null, ok: null, kw: null, toid: "1" },
    ]);
    expect([...locate(dataset).points.lat]).toEqual([1, 3]);
  }
});

test("one of several files in an archive is chosen by name", async () => {
  const archive = zip({ ...site, "b.csv": "n\n1\n2\n" });
  expect(cells(await read(archive, { sheet: "b" }), "n")).toEqual([1, 2]);
  expect([...(await readTables(archive, { name: "a.zip" })).keys()]).toEqual(["a", "b"]);
});

test("faulty WKT costs the shapes, not the table", async () => {
  const dataset = await read('id,wkt\na,POINT (1 2)\nb,"POLYGON ((0 0, 1 0, 1"\n');
  expect([dataset.table.rowCount, dataset.geometries]).toEqual([2, undefined]);
  expect(said(dataset)).toMatch(/line 3: Took no shapes.*not valid WKT/);
});

test("Parquet's long ids, short floats and nested values are kept", async () => {
  const dataset = await read(
    parquet([
      { name: "id", type: "INT64", data: [9007199254740993n, 2n] },
      { name: "n", type: "INT64", data: [5n, null] },
      { name: "f", type: "FLOAT", data: [0.1, Infinity] },
      { name: "j", type: "JSON", data: [{ a: 1 }, null] },
      { name: "b", type: "BYTE_ARRAY", data: [Uint8Array.of(255), Uint8Array.of(65)] },
    ]),
  );
  expect(dataset.table.toRows()).toEqual([
    { id: "9007199254740993", n: 5, f: 0.1, j: '{"a":1}' },
    { id: "2", n: null, f: null, j: null },
  ]);
  expect(said(dataset)).toMatch(/1 infinite value[^]*Left out column "b"/);
});

const database = () =>
  sqlite(`
    CREATE TABLE wards (code TEXT);
    CREATE TABLE "my ""homes""" (id INTEGER, code TEXT, kw, ok BOOLEAN, built DATE);
    INSERT INTO "my ""homes""" VALUES (9007199254740993, '01', 1.234, 1, '2024-03-01'), (2, '02', 'N/A', NULL, NULL);`);

test("SQLite gives its largest table, a named one or a query", async () => {
  const bytes = await database();
  expect((await read(bytes)).table.toRows()).toEqual([
    { id: "9007199254740993", code: "01", kw: 1.234, ok: true, built: new Date("2024-03-01") },
    { id: "2", code: "02", kw: null, ok: null, built: null },
  ]);
  expect((await read(bytes, { sheet: "WARDS" })).table.colNames).toEqual(["code"]);
  const query = 'SELECT count(*) AS n, 1 AS n FROM "my ""homes"""; -- all';
  expect((await read(bytes, { query })).table.toRows()).toEqual([{ n: 2, n_2: 1 }]);
  expect((await readTables(bytes, { name: "a.db" })).size).toBe(2);
});

test.each([
  ["SELECT * FROM ward", /no such table: ward. The tables are "wards"/],
  ["SELEC 1", /syntax error/],
  ["DROP TABLE wards", /one SELECT/],
  ["SELECT 1; SELECT 2", /one SELECT/],
  ["INSERT INTO wards VALUES (1) RETURNING code", /readonly/],
])("the query %j is refused", async (query, message) => {
  await expect(read(await database(), { query })).rejects.toThrow(message);
});

test("a file that is cut short anywhere gets an error that names it", async () => {
  const table = Table.fromColumns({ n: Array.from({ length: 500 }, (_, i) => i * i) });
  const files = [
    xlsx({ S: [["a"], [1]] }),
    ods(""),
    zip(site),
    gzipSync("a,b\n1,2\n".repeat(99)),
    await database(),
    await writeParquet(table),
    await writeXlsx(new Map([["a", table]])),
  ];
  for (const bytes of files) {
    for (const end of [20, bytes.length >> 1, bytes.length - 5]) {
      const error = await read(bytes.subarray(0, end), { name: "cut" }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/^cut: .*cut short/);
    }
  }
});

function patched(bytes, offset, value) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, copy.indexOf("PK\x01\x02") + offset);
  return copy;
}
const zipped = zip({ "a.csv": "a\n1\n" });

test.each([
  [
    patched(zip({ "a.csv": [Buffer.from("a\n1\n"), { level: 0 }] }), 24, 3e9),
    /2,000,000,000 bytes when unpacked/,
  ],
  [patched(zipped, 24, 3), /wrong checksum/],
  [patched(zipped, 8, 0x80001), /password/],
  [zip({ "a.pdf": "x" }), /holds only "a.pdf"/],
  [zip({ ...site, "in/a.SHP": shp([grid, grid]) }), /2 shapes, but the .dbf file has 1 row/],
  [zip({ ...site, "in/a.SHP": shp([grid]).subarray(0, 110) }), /ends early/],
  [zip({ ...site, "in/a.prj": "Nonsense" }), /Unknown coordinate system "Nonsense"/],
  [shp([grid]), /in one zip archive/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /Save it as .xlsx/],
  [
    [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), Buffer.from("a\n1\n")),
    /archives within archives/,
  ],
])("a faulty archive is refused with its cause (%#)", async (bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});
