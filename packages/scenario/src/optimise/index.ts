export type { OptimiseOptions } from "./goal.js";
export { optimise } from "./optimise.js";
export type { OptimisedRun, OptimisedSummary } from "./optimise.js";
export type { ShadowPrice } from "./prices.js";
