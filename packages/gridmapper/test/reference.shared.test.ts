import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { describe, expect, test } from "vitest";
import { allocate, gridCartogram } from "../src/index.js";

const read = (file) =>
  JSON.parse(readFileSync(sharedPath("data/cartograms", file), "utf8")).features;

const OXFORD = ["oxford/oxford_lsoas_regular.json", "cx", "cy"];
const WINCHESTER = ["winchester/winchester_lsoa_geo.geojson", "BNG_E", "BNG_N"];

describe.skipIf(!hasShared)("real areas", () => {
  test.each([
    [OXFORD, {}, 11, 8, 167.629494],
    [OXFORD, { rows: 12, cols: 12 }, 12, 12, 29.447456],
    [OXFORD, { rows: 12, cols: 12, compactness: 1 }, 12, 12, 902.84443],
    [WINCHESTER, {}, 11, 7, 236.436002],
  ])("%j with %j has the reference score", async ([file, x, y], options, rows, cols, score) => {
    const accessors = { xAccessor: (d) => d.properties[x], yAccessor: (d) => d.properties[y] };
    for (const solver of ["exact", "auction"]) {
      const { meta } = await allocate(read(file), {
        ...options,
        ...accessors,
        solver,
        tolerance: 1e-8,
      });
      expect(meta).toMatchObject({ rows, cols, solver });
      expect(meta.score).toBeCloseTo(score, 6);
    }
  });

  test.each([
    ["indonesia/indonesia_provinces_detailed.geojson", "id"],
    [WINCHESTER[0], "FID"],
  ])("%s keeps its compass order and most of its neighbours", async (file, id) => {
    const { quality } = (await gridCartogram(read(file), { id })).meta;
    expect(Math.min(quality.eastWestKept, quality.northSouthKept)).toBeGreaterThan(0.9);
    expect(quality.neighboursKept).toBeGreaterThan(0.65);
  });

  test("an id that two provinces share is refused", async () => {
    const provinces = read("indonesia/indonesia_provinces.geojson");
    await expect(gridCartogram(provinces, { id: "KODE_PROV" })).rejects.toThrow("both have the id");
  });
});
