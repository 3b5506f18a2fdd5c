export { buildDfesCapacityByScenario } from "./uk/dfes.js";
export type { CapacityTable, DfesRow } from "./uk/dfes.js";
export { normaliseEpcRow, normaliseImdRow, normaliseOsUprnRow } from "./uk/normalisers.js";
