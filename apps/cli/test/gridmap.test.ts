import { expect, test } from "vitest";
import { workspace } from "./ism.js";

const square = (x, y, side) => ({
  type: "Polygon",
  coordinates: [
    [
      [x, y],
      [x + side, y],
      [x + side, y + side],
      [x, y + side],
      [x, y],
    ],
  ],
});

/** Four wards in a block, from the south-west to the north-east. */
const wards = (x, y, side, codes = ["007", "b", "c", "d"]) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: codes.map((code, k) => ({
      type: "Feature",
      properties: { code, name: "<b>A&B</b>", homes: 10 * k },
      geometry: square(x + (k % 2) * side, y + (k >> 1) * side, side),
    })),
  });

const gridmap = (site, file, ...args) =>
  site.ism("gridmap", file, "--id", "code", "--out", "out/cells.geojson", ...args);
const cellsOf = (site) => JSON.parse(site.read("out/cells.geojson")).features;

test("areas on the National Grid become WGS84 cells, north up, with their properties", () => {
  const site = workspace({ "wards.json": wards(451000, 206000, 1000) });
  const { status, stdout } = gridmap(site, "wards.json", "--rows", "2", "--cols", "2");
  expect(status).toBe(0);
  expect(stdout).toContain(
    "4 areas to out/cells.geojson, on a square grid of 2 rows and 2 columns",
  );
  expect(stdout).toContain("Neighbours kept: 100%");
  const cells = cellsOf(site);
  expect(cells.map((cell) => cell.properties)).toEqual(
    ["007", "b", "c", "d"].map((code, k) => {
      return { code, name: "<b>A&B</b>", homes: 10 * k, gridX: k % 2, gridY: k >> 1 };
    }),
  );
  const [lon, lat] = cells[0].geometry.coordinates[0][0];
  expect(lon).toBeCloseTo(-1.2626, 3);
  expect(lat).toBeCloseTo(51.7504, 3);
});

test("a table of points becomes hexagons, with ids as typed and a JSON report", () => {
  const site = workspace({
    "towns.csv": "code,lon,lat,gridX\n1.1,0,50,x\n1.10,1,51,x\n0,2,50,x\n",
  });
  const { stdout } = gridmap(site, "towns.csv", "--grid", "hex", "--keep-neighbours", "--json");
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({ areas: 3, grid: "hex", solver: "exact", errorBound: 0 });
  expect(report.warnings).toContain('towns.csv: Its column "gridX" was replaced.');
  expect(cellsOf(site).map((cell) => cell.properties.code)).toEqual(["1.1", "1.10", "0"]);
  expect(cellsOf(site)[0].geometry.coordinates[0]).toHaveLength(7);
});

test.each([
  ["twice.json", [], 'both have the id "a"'],
  ["wards.json", ["--rows", "1", "--cols", "3"], "4 points to a grid with only 3 cells"],
  ["wards.json", ["--id", "cod"], 'Did you mean "code"?'],
  ["wards.json", ["--out", "wards.json"], "is one of the inputs"],
  ["plain.csv", [], "no shapes or coordinates"],
  ["astray.csv", [], "line 3"],
])("%s with %j is refused, and no file changes", (file, args, message) => {
  const files = {
    "astray.csv": "code,lon,lat\na,0,50\nb,1,\nc,2,51\n",
    "plain.csv": "code,homes\na,1\n",
    "twice.json": wards(0, 50, 1, ["a", "b", "a"]),
    "wards.json": wards(0, 50, 1),
  };
  const site = workspace(files);
  const { status, stderr } = gridmap(site, file, ...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("fault in ISM");
  expect(status).toBe(1);
  expect(site.list(".")).toEqual(Object.keys(files));
  expect(site.read("wards.json")).toBe(files["wards.json"]);
});
