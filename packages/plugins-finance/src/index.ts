export { createBudgetSpendTrackerPlugin } from "./financial/budget-spend-tracker.js";
export { createFinancingModelPlugin } from "./financial/financing-model.js";
export { DEFAULT_FINANCING } from "./financial/financing-terms.js";
export type { FinancingTerms } from "./financial/financing-terms.js";
export { createVolatilityScenarioPlugin } from "./risk/volatility-scenario.js";
