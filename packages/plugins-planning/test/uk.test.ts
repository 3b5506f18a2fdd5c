import { expect, test } from "vitest";
import { createRegionBudgetSplitPlugin } from "../src/index.js";
import {
  buildDfesCapacityByScenario,
  normaliseEpcRow,
  normaliseImdRow,
  normaliseOsUprnRow,
} from "../src/uk.js";

test("a certificate is read under the first usable name", () => {
  const row = {
    UPRN: " ",
    uprn_int: 100,
    LODGEMENT_DATE: "2020-01-02",
    "current-energy-rating": " C ",
    TOTAL_FLOOR_AREA: "1,200.5",
    energyConsumptionCurrent: "NO DATA!",
  };
  expect(normaliseEpcRow(row)).toEqual({
    uprn: "100",
    lodgementDate: "2020-01-02",
    currentEnergyRating: "C",
    totalFloorAreaM2: 1200.5,
  });
});

test("what is blank or ambiguous stays unknown", () => {
  for (const area of ["", "12,5"])
    expect(normaliseEpcRow({ TOTAL_FLOOR_AREA: area }).totalFloorAreaM2).toBeUndefined();
  expect(normaliseImdRow({ IMD_Decile: "" }).imdDecile).toBeUndefined();
});

test("deciles are rounded into range, and newer headers are read", () => {
  expect(normaliseImdRow({ LSOA21CD: "E01", imd_decile: 11.2, IMD_Rank: "32,844" })).toEqual({
    lsoaCode: "E01",
    imdDecile: 10,
    imdRank: 32_844,
  });
  expect(
    normaliseOsUprnRow({ UPRN: 1, PARENT_UPRN: 2, X_COORDINATE: "451000", y_coordinate: 0 }),
  ).toEqual({ uprn: "1", parentUprn: "2", easting: 451_000, northing: 0 });
});

test("headroom without a year is filed where a gate finds it", () => {
  const tables = buildDfesCapacityByScenario([
    { substationId: "S", headroomKw: 1 },
    { substationId: " S ", headroomKw: "1,500" },
    { substationId: "S", year: "2030", scenario: "high" },
    { substationId: "", headroomKw: 9 },
  ]);
  expect(tables).toEqual({ default: { S: 1500 }, high: { 2030: { S: 0 } } });
  const context = { year: 2026, state: { regionBudgetAllocation: tables.default } };
  expect(
    createRegionBudgetSplitPlugin().constraint({ regionCode: "S", estimatedPVCost: 1500 }, context),
  ).toBe(true);
});
