import { createReadStream } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { containingAreas, distanceKm } from "@ism/geo";
import { describe, expect, test } from "vitest";
import { locate, readDataset } from "../src/index.js";
import { cells, sum } from "./helpers.js";

const stock = (name) => readDataset(createReadStream(sharedPath("data/stock", name)), { name });
const within = (dataset, areas) => [...containingAreas(locate(dataset).points, areas.geometries)];
const shape = ({ table }) => [table.rowCount, table.columns.size];
const count = (values, wanted) => values.filter((value) => value === wanted).length;

describe.skipIf(!hasShared)("published files give their check figures", () => {
  test.each(["2016-building-energy-benchmarking", "2016-resaved-by-spreadsheet"])(
    "Seattle, %s",
    async (name) => {
      const buildings = await stock(`seattle/${name}.csv`);
      const districts = await stock("seattle/city-council-districts.geojson");
      expect(shape(buildings)).toEqual([3376, 46]);
      expect(sum(cells(buildings, "PropertyGFATotal"))).toBe(320_158_022);
      expect(sum(cells(buildings, "TotalGHGEmissions"))).toBeCloseTo(403_110.61, 2);
      expect(count(cells(buildings, "TotalGHGEmissions"), null)).toBe(9);
      expect(buildings.table.column("YearsENERGYSTARCertified").type).toBe("text");
      const ids = cells(districts, "district");
      const found = within(buildings, districts).map((area) => ids[area]);
      expect([1, 2, 3, 4, 5, 6, 7].map((id) => count(found, id))).toEqual([
        281, 511, 593, 366, 339, 247, 1037,
      ]);
      expect(count(within(buildings, await stock("seattle/census-tracts.geojson")), -1)).toBe(1);
    },
  );

  test("Chicago", async () => {
    const buildings = await stock("chicago/Chicago_Energy_Benchmarking.csv");
    const areas = await stock("chicago/Boundaries - Community Areas (current).geojson");
    const years = cells(buildings, "Data Year");
    const emissions = cells(buildings, "Total GHG Emissions (Metric Tons CO2e)").filter(
      (_, row) => years[row] === 2017,
    );
    expect(shape(buildings)).toEqual([7278, 25]);
    expect(new Set(cells(buildings, "ID")).size).toBe(2925);
    expect([emissions.length, count(emissions, null)]).toEqual([2797, 52]);
    expect(sum(emissions)).toBeCloseTo(6_933_239.2, 1);
    const [names, named] = [cells(areas, "community"), cells(buildings, "Community Area")];
    const found = within(buildings, areas);
    expect(count(found, -1)).toBe(0);
    expect(found.filter((area, row) => names[area] === named[row].toUpperCase())).toHaveLength(
      6739,
    );
  });

  test("SSEN substations", async () => {
    const sites = await stock("ssen-headroom/headroom-dashboard-data-march-2026.csv");
    const kinds = cells(sites, "Substation Type");
    const demand = cells(sites, "Estimated Demand Headroom (MVA)");
    const primaries = demand.filter((_, row) => kinds[row] === "Primary");
    expect(shape(sites)).toEqual([998, 35]);
    expect([primaries.length, count(primaries, 0), count(demand, null)]).toEqual([819, 365, 99]);
    expect(sum(primaries)).toBeCloseTo(3058.58, 2);
    expect(count(cells(sites, "Estimated Generation Headroom (MW)"), 0)).toBe(786);
    expect(count(within(sites, await stock("oxford-lsoa/oxford_lsoa_boundary.geojson")), -1)).toBe(
      998 - 14,
    );
  });

  test("Oxford's grid references land on its published degrees", async () => {
    const areas = await stock("oxford-lsoa/oxford_lsoa_boundary.geojson");
    const { lon, lat } = locate(areas, { x: "BNG_E", y: "BNG_N" }).points;
    const km = areas.table
      .toRows()
      .map(({ LONG, LAT }, row) => distanceKm(LONG, LAT, lon[row], lat[row]));
    expect(1000 * Math.max(...km)).toBeCloseTo(2.04, 1);
    expect(within(areas, areas)).toEqual([...lon.keys()]);
  });
});
