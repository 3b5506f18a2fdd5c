import { boundsOf, distanceKm } from "@ism/geo";
import proj4 from "proj4";
import { describe, expect, test } from "vitest";
import * as geomorpher from "../src/index.js";
import { area, areas, collection, polygon, sq } from "./shapes.js";

const { GeoMorpher, createGridCartogramFeatureCollection, normalizeCartogramInput } = geomorpher;
const { createProj4Projection, isLikelyWGS84, parseCSV, WebMercatorProjection } = geomorpher;

const still = (both, options = {}) =>
  new GeoMorpher({ regularGeoJSON: both, cartogramGeoJSON: both, ...options }).prepare();
const ringOf = (morpher) => morpher.getGeographyLookup().a.geometry.coordinates[0];
const one = (ring) => areas({ a: polygon(ring) });

test("a misspelt option is named", async () => {
  const morpher = await still(one(sq(13, 52, 1)), { normalise: false });
  expect(morpher.getWarnings()).toEqual([expect.stringContaining('Did you mean "normalize"?')]);
});

describe("projections", () => {
  test("positive degrees are WGS84", async () => {
    expect(ringOf(await still(one(sq(13, 52, 1))))).toEqual(sq(13, 52, 1));
  });

  test.each([
    [451000, 206000, -1.262627, 51.750381],
    [447000, 1141000, -1.155329, 60.150796],
  ])("%i, %i is on the National Grid, within half a metre", async (x, y, lon, lat) => {
    const morpher = await still(one(sq(x, y, 100)));
    expect(distanceKm(...ringOf(morpher)[0], lon, lat)).toBeLessThan(0.0005);
    expect(morpher.getWarnings()).toEqual([
      expect.stringContaining("read as British National Grid"),
    ]);
    expect(morpher.getKeyData().a.data.geometry).toEqual(polygon(sq(x, y, 100)));
  });

  test("a ring closed by its own first array is projected once", async () => {
    const open = sq(451000, 206000, 100).slice(0, -1);
    const ring = ringOf(await still(one([...open, open[0]])));
    expect(ring).toEqual(ringOf(await still(one(sq(451000, 206000, 100)))));
  });

  test("can be named, declared in the file, or made with proj4", async () => {
    const utm = one(sq(500000, 5761038.213, 10));
    const definition = "+proj=utm +zone=33 +datum=WGS84";
    const declared = { ...utm, crs: { properties: { name: "urn:ogc:def:crs:EPSG::32633" } } };
    const projections = [
      32633,
      createProj4Projection(definition),
      createProj4Projection(definition, proj4),
    ];
    for (const made of [
      still(declared),
      ...projections.map((projection) => still(utm, { projection })),
    ]) {
      expect(distanceKm(...ringOf(await made)[0], 15, 52)).toBeLessThan(0.0005);
    }
    expect(WebMercatorProjection.toGeo([20037508.342789244 / 2, 0])).toEqual([90, 0]);
  });

  test("are not guessed for coordinates that fit neither, nor trusted blindly", async () => {
    await expect(still(one(sq(500000, 5761038, 10)))).rejects.toThrow(/neither.*Set projection/);
    await expect(still(one(sq(35, 139, 1)))).rejects.toThrow(/neither longitude then latitude/);
    const projection = geomorpher.WGS84Projection;
    await expect(still(one(sq(451000, 206000, 9)), { projection })).rejects.toThrow(/"a".*451000/);
    const kinds = [one(sq(1, 1, 1)), one(sq(4e5, 2e5, 1)), one(sq(-9e6, 0, 1)), collection()];
    expect(kinds.map(isLikelyWGS84)).toEqual(["WGS84", "OSGB", "UNKNOWN", null]);
  });

  test("differ between the sides if only one is in degrees", async () => {
    const morpher = await still(one(sq(451000, 206000, 9)), {
      cartogramGeoJSON: one(sq(-1, 51, 1)),
    });
    expect(morpher.getCartogramLookup().a.centroid).toEqual([-0.5, 51.5]);
  });
});

describe("enrichment", () => {
  const three = areas({
    a: polygon(sq(0, 0, 1)),
    b: polygon(sq(2, 0, 1)),
    c: polygon(sq(4, 0, 1)),
  });
  const rows = (lsoa, values) => values.map((v) => ({ lsoa, v, other: 1 }));
  const enriched = (data, v, options = {}) =>
    still(three, { data, aggregations: { v }, normalize: false, ...options });
  const values = (morpher) =>
    Object.values(morpher.getCartogramLookup()).map((f) => f.properties.v);

  test.each([
    ["sum", { v: 9 }],
    ["mean", { v: 3 }],
    ["min", { v: 2 }],
    ["max", { v: 5 }],
    ["count", { v: 3 }],
    ["unique_count", { v: 2 }],
    ["array", { v: [2, "5"] }],
    ["categories", { v_2: 2, v_5: 1 }],
    [(numbers, { properties }) => `${properties.code}: ${numbers.join()}`, { v: "a: 2,5,2" }],
  ])("%s skips blanks and reads numeric text", async (kind, expected) => {
    const morpher = await enriched(rows("a", [2, null, "5", "", 2]), kind);
    expect(morpher.getGeographyLookup().a.properties).toEqual({ code: "a", ...expected });
  });

  test("normalize rescales from least to most, or divides by area", async () => {
    const data = [...rows("a", [10]), ...rows("b", [15]), ...rows("c", [30])];
    expect(values(await enriched(data, "sum", { normalize: undefined }))).toEqual([0, 0.25, 1]);
    expect(values(await enriched(data, "count", { normalize: true }))).toEqual([0.5, 0.5, 0.5]);
    const [density] = values(await enriched(data, "sum", { normalize: "area" }));
    expect(10 / density / 1e6).toBeCloseTo(12363.7, 0);
    expect(values(await enriched(data, ([v], feature) => v / feature.area))[0]).toBe(density);
  });

  test("keys that objects inherit are ordinary", async () => {
    const keys = ["constructor", "__proto__"];
    const both = areas(Object.fromEntries(keys.map((key) => [key, polygon(sq(0, 0, 1))])));
    const data = keys.map((lsoa) => ({ lsoa, population: "7" }));
    const morpher = await still(both, {
      data,
      aggregations: { population: "sum" },
      normalize: false,
    });
    const found = Object.entries(morpher.getKeyData()).map(([key, entry]) => [
      key,
      entry.population,
    ]);
    expect(found).toEqual(keys.map((key) => [key, 7]));
  });

  test("max copes with 200,000 rows", async () => {
    const data = Array.from({ length: 200_000 }, (_, v) => ({ lsoa: "a", v }));
    expect(values(await enriched(data, "max"))[0]).toBe(199_999);
  });

  test("an unknown kind or key column is an error", async () => {
    await expect(enriched([], "median")).rejects.toThrow(/"v": Unknown aggregation "median"/);
    await expect(enriched([{ LSOA: "a" }], "sum")).rejects.toThrow(/joinColumn "lsoa".*"LSOA"/);
  });

  test("what is left out is reported", async () => {
    const data = [...rows("a", [1, "1,200"]), ...rows("z", [1]), ...rows("", [1])];
    const morpher = await still(three, {
      getData: () => data,
      aggregations: { v: "sum", othre: "max" },
    });
    expect(morpher.getWarnings()).toEqual([
      'Left out 1 row of data with no "lsoa".',
      'Left out values of "v" that are not numbers: "1,200".',
      'Not aggregated. Unknown column "othre". Did you mean "other"?',
      'Found 1 id in the data but on neither map: "z".',
    ]);
  });
});

describe("grids", () => {
  const grid = (input, gridOptions = {}) =>
    normalizeCartogramInput({ input, gridOptions: { extent: [0, 0, 4, 4], ...gridOptions } });
  const boxes = ({ features }) =>
    features.map(({ geometry }) => boundsOf([geometry]).map((edge) => Number(edge.toFixed(9))));
  const csv = "code,row,col\na,1,1\nb,2,2";

  test("cells are inset by half the padding, with the first row on top", () => {
    expect(boxes(grid(csv))[0]).toEqual([0.08, 2.08, 1.92, 3.92]);
    const turned = { rowOrientation: "bottom", colOrientation: "right", cellPadding: -1 };
    expect(boxes(grid(csv, turned))[0]).toEqual([2, 0, 4, 2]);
  });

  test("gaps stay", () => {
    const cells = grid("code,row,col\na,1,1\nb,1,4", { extent: [0, 0, 4, 1], cellPadding: 0 });
    expect(boxes(cells)).toEqual([
      [0, 0, 1, 1],
      [3, 0, 4, 1],
    ]);
  });

  test("hexagons interlock", () => {
    const options = { gridType: "hex", cellPadding: 0, extent: [0, 0, 3, 7] };
    const cells = grid("code,row,col\na,0,0\nb,1,0", options);
    expect(boxes(cells)).toEqual([
      [0, 3, 2, 7],
      [1, 0, 3, 4],
    ]);
    expect(area(cells.features[0].geometry)).toBeCloseTo(6, 9);
  });

  test("properties come from the record and the mapper", () => {
    const make = (gridOptions) =>
      createGridCartogramFeatureCollection({
        records: [{ key: 7, r: 3, c: "4" }],
        regularGeoJSON: one(sq(0, 0, 1)),
        gridOptions: { idField: "key", rowField: "r", colField: "c", ...gridOptions },
      }).features[0];
    const own = { code: "7", grid_row: 3, grid_col: 4 };
    expect(make({})).toMatchObject({ id: "7", properties: { key: 7, ...own } });
    const propertyMapper = ({ row, col }) => ({ sum: row + col });
    const mapped = make({ includeSourceProperties: false, propertyMapper });
    expect(mapped.properties).toEqual({ sum: 7, ...own });
  });

  test.each([
    "\uFEFFcode,row,col\r\na,1,1\r\n\r\nb,2,2\r\n",
    "Code;Row;Col\na; 1 ;1\nb;2;2\n;;\n",
    "sep=|\ncode|row|col\na|1|1\nb|2|2",
    'code\trow\tcol\r"a"\t1.0\t1\rb\t2\t2',
    JSON.stringify({ records: parseCSV(csv) }),
  ])("a file saved as %j gives the same cells", (text) => {
    expect(boxes(grid(text))).toEqual(boxes(grid(csv)));
  });

  test.each([
    ["a,1,1\nb,1,1", /Record 1 .* "b" at row 1, column 1, where "a" is/],
    ["a,1,1\nb,,2", /Record 1 of the grid has no "row"/],
    ["a,1,x", /Record 0 .* "x" for "col"/],
    [",1,1", /Record 0 of the grid has no "code"/],
    ["a,1,1\na,1,2", /Record 1 .* repeats the id "a"/],
    ["", /no records/],
  ])("%j is refused", (lines, message) => {
    expect(() => grid(`code,row,col\n${lines}`)).toThrow(message);
  });

  test("bad options are refused", () => {
    expect(() => grid(csv, { rowOrientation: "botom" })).toThrow('Did you mean "bottom"');
    expect(() => grid(csv, { extent: [0, 0, 0, 1] })).toThrow("has no area");
    expect(() => grid({ type: "Topology" })).toThrow("must be a FeatureCollection");
  });
});

describe("parseCSV", () => {
  test("a quote inside a field is itself", () => {
    expect(parseCSV('part,n\n5" pipe,1\n"a, ""b""\nc",2\nshort')).toEqual([
      { part: '5" pipe', n: "1" },
      { part: 'a, "b"\nc', n: "2" },
      { part: "short", n: "" },
    ]);
  });

  test("takes a delimiter, and can leave spaces and the header", () => {
    expect(parseCSV("a; b\n\n1;2", { delimiter: ";", trim: false, headers: false })).toEqual([
      ["a", " b"],
      ["1", "2"],
    ]);
  });

  test.each([
    ['a,b\n"x\ny",1\n"open,2\nz,3', /line 4: A quoted field/],
    ["a,b\n\n1,2,3", /line 3: There are 3 fields for 2 columns/],
    ["a,a\n1,2", /line 1: Two columns are called "a"/],
  ])("%j is refused with its line", (text, message) => {
    expect(() => parseCSV(text)).toThrow(message);
  });
});

describe("a grid as people save it", () => {
  const csv = "code,row,col\na,1,1\nb,2,2\n";
  const gridOptions = { extent: [0, 0, 2, 2] };
  const cellsOf = (input, regularGeoJSON?) =>
    normalizeCartogramInput({ input, regularGeoJSON, gridOptions });

  test.each(["Ward grid\n\n", "Source,ONS\nYear,2024\n", "sep=,\nArea,Place,\n"])(
    "%j above the header changes nothing",
    (title) => expect(cellsOf(title + csv)).toEqual(cellsOf(csv)),
  );

  test.each([
    [`${csv}Total,3,3\n`, 'Record 2 of the grid is a total ("Total")'],
    [`${csv}Source: ONS\n`, 'has no "row", in "Source: ONS". Give it one, or remove it'],
    [Buffer.from(csv, "utf16le").toString(), "UTF-16"],
    ['// wards\n[{"code":"a","row":1,"col":1}]', "starts as JSON but is not"],
  ])("%j is refused, with the cause", (text, message) => {
    expect(() => cellsOf(text)).toThrow(message);
  });

  test("an area may be called Total", () => {
    const regular = areas({ Total: polygon(sq(0, 0, 1)) });
    expect(cellsOf("code,row,col\nTotal,1,1", regular).features[0].id).toBe("Total");
  });

  test("letters that were lost in decoding are reported", async () => {
    const cartogramGeoJSON = Buffer.from("code,name,row,col\na,Côte,1,1", "latin1").toString();
    const morpher = await still(one(sq(0, 0, 1)), { cartogramGeoJSON });
    expect(morpher.getWarnings()).toEqual([expect.stringContaining("Save it as UTF-8")]);
  });
});
