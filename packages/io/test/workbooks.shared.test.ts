import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { boundsOf, containingAreas, polygonsOf } from "@ism/geo";
import { unzipSync, zipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { locate, readDataset, readTables } from "../src/index.js";
import { cells, said, sum } from "./helpers.js";

const bytes = (name) => readFileSync(sharedPath("data/stock", name));
const stock = (name, options = {}) => readDataset(bytes(name), { name, ...options });
const foundIn = (keys, among) => {
  const all = new Set(among);
  return keys.filter((key) => all.has(key)).length;
};
const inside = (dataset, areas) =>
  containingAreas(locate(dataset).points, areas.geometries).filter((area) => area >= 0).length;
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe.skipIf(!hasShared)(
  "published workbooks, shapefiles and Parquet give their check figures",
  () => {
    let poverty, codes, authorities, oxford, leeds;
    beforeAll(async () => {
      poverty = await readTables(bytes("england-fuel-poverty/2022_Sub-Regional-Data-LILEE.xlsx"), {
        name: "poverty",
      });
      codes = cells(poverty.get("Table 3"), "LSOA Code");
      authorities = await stock(
        "uk-local-authorities/Local_Authority_Districts__December_2017__Boundaries_in_the_UK__WGS84_-shp.zip",
      );
      oxford = await stock("oxford-lsoa/oxford_lsoa_boundary.geojson");
      leeds = await stock("leeds-lsoa/E08000035.geojson");
    });

    test("fuel poverty", () => {
      const rows = poverty.get("Table 3").table.toRows();
      const totals = (place) => {
        const own = rows.filter((row) => !place || row["LA Name"] === place);
        return [
          own.length,
          ...["Number of households", "Number of households in fuel poverty"].map((name) =>
            sum(own.map((row) => row[name])),
          ),
        ];
      };
      expect([undefined, "Leeds", "Oxford"].map(totals)).toEqual([
        [33_755, 24_327_942, 3_175_068],
        [488, 351_707, 56_181],
        [84, 56_977, 6281],
      ]);
      expect([
        poverty.size,
        ...["Table 2", "Table 4"].map((name) => poverty.get(name).table.rowCount),
      ]).toEqual([8, 335, 533]);
      expect(sum(cells(poverty.get("Table 2"), "Number of households in fuel poverty"))).toBe(
        11_757_988,
      );
      expect([oxford, leeds].map((areas) => foundIn(cells(areas, "LSOA21CD"), codes))).toEqual([
        84, 488,
      ]);
      expect(
        foundIn([...new Set(rows.map((row) => row["LA Code"]))], cells(authorities, "lad17cd")),
      ).toBe(285);
    });

    test("census Parquet", async () => {
      const [geo, census] = [
        await stock("census-parquet/geo.parquet"),
        await stock("census-parquet/census_data_output.parquet"),
      ];
      const [geoCodes, censusCodes] = [cells(geo, "code"), cells(census, "code")];
      expect(
        [geoCodes, censusCodes].map((keys) => [
          keys.length,
          new Set(keys).size,
          foundIn(codes, keys),
        ]),
      ).toEqual([
        [51_490, 51_487, 33_755],
        [51_532, 51_487, 33_755],
      ]);
      const levels = cells(geo, "geography");
      expect(
        ["LSOA", "Ward", "MSOA", "Constituency", "LA", "Region", "Country"].map((level) =>
          foundIn(levels, [level]),
        ),
      ).toEqual([35_672, 7638, 7264, 573, 331, 10, 2]);
      expect(
        sum(cells(census, "pop_value").filter((_, row) => censusCodes[row].startsWith("E01"))),
      ).toBe(56_490_056);
      const { points } = locate(geo);
      const inOwnShape = (areas) => {
        const own = cells(areas, "LSOA21CD");
        return containingAreas(points, areas.geometries).filter(
          (area, row) => own[area] === geoCodes[row],
        ).length;
      };
      expect([oxford, leeds].map(inOwnShape)).toEqual([83, 459]);
    });

    test("Leeds in British National Grid, with its .prj and without", async () => {
      const shapes = await stock("leeds-lsoa/BoundaryData.zip");
      expect([shapes.table.rowCount, foundIn(cells(shapes, "code"), codes)]).toEqual([482, 473]);
      expect(polygonsOf(shapes.geometries[0])[0][0][0]).toEqual(near([-1.524648, 53.786652], 5));
      const extent = near([-1.800359, 53.698984, -1.290352, 53.945872], 5);
      expect(boundsOf(shapes.geometries)).toEqual(extent);

      const files = unzipSync(bytes("leeds-lsoa/BoundaryData.zip"), {
        filter: ({ name }) => !name.endsWith(".prj"),
      });
      const bare = await readDataset(zipSync(files, { level: 0 }), { name: "bare.zip" });
      expect(boundsOf(bare.geometries)).toEqual(extent);
      expect(said(bare)).toMatch(/not degrees.*British National Grid.*"crs"/);
    });

    test("Seattle's police areas in State Plane feet", async () => {
      const areas = await stock("seattle/mcpp-areas.zip");
      expect(boundsOf(areas.geometries)).toEqual(
        near([-122.44125, 47.49321, -122.23531, 47.73417], 4),
      );
      expect([
        areas.table.rowCount,
        inside(await stock("seattle/2016-building-energy-benchmarking.csv"), areas),
      ]).toEqual([61, 3374]);
    });

    test("local authorities and their chargers", async () => {
      expect([
        authorities.table.rowCount,
        authorities.geometries.filter((shape) => polygonsOf(shape).length > 1).length,
      ]).toEqual([391, 106]);
      expect(
        inside(await stock("ssen-headroom/headroom-dashboard-data-march-2026.csv"), authorities),
      ).toBe(992);

      const chargers = await stock(
        "uk-local-authorities/electric-vehicle-charging-device-statistics-july-2023.ods",
        { sheet: "1a" },
      );
      const [keys, counts] = [0, 2].map((i) => cells(chargers, chargers.table.colNames[i]));
      const isCounted = (_, row) =>
        /^(E0[6-9]|W06|S12|N09)/.test(keys[row]) && counts[row] !== null;
      expect([keys.length, sum(counts)]).toEqual([433, 242_211]);
      expect([keys.filter(isCounted).length, sum(counts.filter(isCounted))]).toEqual([361, 44_020]);
      expect(foundIn(keys.filter(isCounted), cells(authorities, "lad17cd"))).toBe(346);
    });
  },
);
