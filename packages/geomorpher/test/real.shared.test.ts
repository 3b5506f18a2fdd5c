import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { describe, expect, test } from "vitest";
import { GeoMorpher, parseCSV } from "../src/index.js";
import { area, crosses, polygonsIn, ringArea } from "./shapes.js";

const text = (path) => readFileSync(sharedPath("data/cartograms", path), "utf8");

const sets = {
  Oxford: ["oxford/oxford_lsoas_regular.json", "oxford/oxford_lsoas_cartogram.json", "code", 83],
  Winchester: [
    "winchester/winchester_lsoa_geo.geojson",
    "winchester/winchester_lsoa_cartogram.geojson",
    "FID",
    72,
  ],
  Indonesia: [
    "indonesia/indonesia_provinces_detailed.geojson",
    "indonesia/indonesia-grid.csv",
    "id",
    38,
  ],
};

function open(name, options = {}) {
  const [regular, cartogram, geoJSONJoinColumn] = sets[name];
  const files = { regularGeoJSON: JSON.parse(text(regular)), cartogramGeoJSON: text(cartogram) };
  return new GeoMorpher({ ...files, geoJSONJoinColumn, ...options }).prepare();
}

describe.skipIf(!hasShared)("real boundaries", () => {
  test.each(Object.keys(sets))(
    "%s joins one to one, and has its own shapes at both ends",
    async (name) => {
      const morpher = await open(name);
      expect(Object.values(morpher.getUnmatched()).flat()).toEqual([]);
      const ends = [morpher.getGeographyLookup(), morpher.getCartogramLookup()];
      for (const t of [0, 1e-9, 1 - 1e-9, 1]) {
        const frame = Object.entries(morpher.getInterpolatedLookup(t));
        expect(frame).toHaveLength(sets[name][3]);
        for (const [id, { geometry }] of frame) {
          const own = polygonsIn(ends[Math.round(t)][id].geometry)
            .flatMap((rings) =>
              rings.map((ring, i) => (i === 0 ? 1 : -1) * Math.abs(ringArea(ring))),
            )
            .reduce((a, b) => a + b);
          expect(area(geometry) / own).toBeCloseTo(1, 5);
        }
      }
    },
  );

  test("no Winchester outline crosses itself half way", async () => {
    const { features } = (await open("Winchester")).getInterpolatedFeatureCollection(0.5);
    const tangled = features.filter(({ geometry }) => polygonsIn(geometry).flat().some(crosses));
    expect(tangled).toEqual([]);
  });

  test("Oxford's population is read from text", async () => {
    const entries = Object.values((await open("Oxford")).getKeyData());
    expect(entries.reduce((sum, { population }) => sum + population, 0)).toBe(160_607);
  });

  test("Indonesia's literacy table joins, byte order mark and all", async () => {
    const column = "Indeks Pembangunan Literasi Masyarakat";
    const data = parseCSV(text("indonesia/literasi_2024.csv"));
    const options = {
      data,
      joinColumn: "ID",
      aggregations: { [column]: "mean" },
      normalize: false,
    };
    const morpher = await open("Indonesia", options);
    expect(morpher.getWarnings()).toEqual([]);
    expect(morpher.getInterpolatedLookup()[11].properties[column]).toBe(72.42);
  });
});
