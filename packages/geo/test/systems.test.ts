import { fileURLToPath } from "node:url";
import { build } from "vite";
import { expect, test } from "vitest";
import { coordinateSystem, distanceKm } from "../src/index.js";

const metres = (a, b) => 1000 * distanceKm(...a, ...b);
const esri = (datum, spheroid, [x0, y0, lon, scale, lat]) =>
  `PROJCS["Grid",GEOGCS["GCS",DATUM["${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",${x0}],PARAMETER["False_Northing",${y0}],PARAMETER["Central_Meridian",${lon}],PARAMETER["Scale_Factor",${scale}],PARAMETER["Latitude_Of_Origin",${lat}],UNIT["Meter",1.0]]`;
const british = (datum) =>
  esri(datum, '"Airy_1830",6377563.396,299.3249646', [400000, -100000, -2, 0.9996012717, 49]);

test.each([
  27700,
  "epsg:27700",
  "urn:ogc:def:crs:EPSG::27700",
  "http://www.opengis.net/def/crs/EPSG/0/27700",
  "British National Grid",
  british("D_OSGB_1936"),
  "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +units=m",
])("British National Grid has its datum shift, given as %#", (description) => {
  const system = coordinateSystem(description);
  expect(metres(system.toWgs84(451300, 206200), [-1.258253, 51.752152])).toBeLessThan(0.1);
  expect(system.warnings).toEqual([]);
});

test.each([
  [2157, [600000, 750000], [-8, 53.5]],
  [3035, [4321000, 3210000], [10, 52]],
  [3857, [6378137 * (Math.PI / 2), 0], [90, 0]],
  [32630, [500000, 0], [-3, 0]],
  [32756, [500000, 10000000], [153, 0]],
  [25832, [500000, 0], [9, 0]],
])("EPSG:%i converts its origin both ways", (code, grid, degrees) => {
  expect(coordinateSystem(code).toWgs84(...grid)).toEqual(degrees);
  expect(coordinateSystem(code).fromWgs84(...degrees)).toEqual(
    grid.map((n) => expect.closeTo(n, 2)),
  );
});

test("the Irish Grid is shifted, with or without a code", () => {
  const prj = esri(
    "D_TM65",
    '"Airy_Modified",6377340.189,299.3249646',
    [200000, 250000, -8, 1.000035, 53.5],
  );
  const origin = coordinateSystem(29903).toWgs84(200000, 250000);
  expect(metres(origin, [-8, 53.5])).toBeGreaterThan(40);
  expect(metres(origin, [-8, 53.5])).toBeLessThan(80);
  expect(metres(origin, coordinateSystem(prj).toWgs84(200000, 250000))).toBeLessThan(0.1);
});

test("degrees pass through untouched, and what cannot be converted is NaN", () => {
  expect(coordinateSystem("urn:ogc:def:crs:OGC:1.3:CRS84").toWgs84(1 / 3, 2)).toEqual([1 / 3, 2]);
  expect(coordinateSystem(27700).toWgs84(NaN, 1)).toEqual([NaN, NaN]);
});

test("an unknown system is named, and an unknown datum is warned of", () => {
  expect(() => coordinateSystem("EPSG:99999")).toThrow(/"EPSG:99999".*proj string/);
  expect(() => coordinateSystem("+proj=nonesuch")).toThrow(/nonesuch/);
  expect(() => coordinateSystem("+proj=longlat +nadgrids=a.gsb")).toThrow(/a\.gsb/);
  expect(coordinateSystem(british("D_Local")).warnings).toEqual([
    expect.stringContaining("no shift"),
  ]);
});

test("proj4 is bundled only with coordinateSystem", async () => {
  const index = fileURLToPath(new URL("../src/index.ts", import.meta.url));
  const bundlesProj4 = async (name) => {
    const entry = {
      name: "entry",
      resolveId: (id) => (id === "entry" ? "\0entry" : null),
      load: (id) =>
        id === "\0entry"
          ? `import { ${name} } from ${JSON.stringify(index)}; globalThis.used = ${name};`
          : null,
    };
    const { output } = await build({
      configFile: false,
      logLevel: "error",
      plugins: [entry],
      build: { write: false, rollupOptions: { input: "entry" } },
    });
    return output[0].code.includes("Transverse_Mercator");
  };
  expect([await bundlesProj4("distanceKm"), await bundlesProj4("coordinateSystem")]).toEqual([
    false,
    true,
  ]);
});
