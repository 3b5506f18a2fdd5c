import {
  definePlugin,
  entry,
  numberField,
  periodOf,
  setEntry,
  subTable,
  toNumber,
} from "@ism/core/plugin-kit";
import type { Upgrade } from "@ism/core/plugin-kit";

/** Adds each entity's cost to the year's spending. */
export const createBudgetSpendTrackerPlugin = definePlugin(
  "financial-budget-spend-tracker",
  {
    costField: "estimatedPVCost",
    /** Spending by year. */
    budgetSpentKey: "budgetSpent",
    outputCostKey: "cost",
    /** What has been spent so far in this year. */
    outputCumulativeCostKey: "cumulativeCost",
    outputYearKey: "year",
  },
  (options): { upgrade: Upgrade } => ({
    upgrade(entity, context) {
      const cost = numberField(entity, options.costField);
      const spent = subTable(context.state, options.budgetSpentKey);
      const period = periodOf(context);
      const total = (toNumber(entry(spent, period), options.budgetSpentKey) ?? 0) + cost;
      setEntry(spent, period, total);
      return {
        [options.outputYearKey]: context.year,
        [options.outputCostKey]: cost,
        [options.outputCumulativeCostKey]: total,
      };
    },
  }),
);
