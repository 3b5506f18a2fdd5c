import { aliasReader } from "./aliases.js";

/** A row of the register of Energy Performance Certificates. What it lacks is `undefined`. */
export function normaliseEpcRow(row: object) {
  const { text, number } = aliasReader(row);
  return {
    uprn: text("uprn", "UPRN_INT", "uprn_int"),
    lodgementDate: text("lodgementDate"),
    currentEnergyRating: text("currentEnergyRating"),
    propertyType: text("propertyType"),
    totalFloorAreaM2: number(
      "totalFloorAreaM2",
      "TOTAL_FLOOR_AREA",
      "total_floor_area",
      "totalFloorArea",
      "floorAreaM2",
    ),
    energyConsumptionCurrent: number("energyConsumptionCurrent"),
  };
}

/** A row of the Index of Multiple Deprivation, in which decile 1 is the most deprived. */
export function normaliseImdRow(row: object) {
  const { text, number } = aliasReader(row);
  const decile = number("imdDecile", "IMD_Decile", "Index of Multiple Deprivation (IMD) Decile");
  const rank = number("imdRank", "IMD_Rank", "Index of Multiple Deprivation (IMD) Rank");
  return {
    lsoaCode: text(
      "lsoaCode",
      "lsoa11cd",
      "LSOA11CD",
      "LSOA21CD",
      "LSOA code (2011)",
      "LSOA code (2021)",
    ),
    imdDecile: decile === undefined ? undefined : Math.min(10, Math.max(1, Math.round(decile))),
    imdRank: rank === undefined ? undefined : Math.round(rank),
  };
}

/** A row of Ordnance Survey's property references, in metres on the British National Grid. */
export function normaliseOsUprnRow(row: object) {
  const { text, number } = aliasReader(row);
  return {
    uprn: text("uprn"),
    parentUprn: text("parentUprn"),
    easting: number("easting", "x_coordinate", "X_COORDINATE"),
    northing: number("northing", "y_coordinate", "Y_COORDINATE"),
  };
}
