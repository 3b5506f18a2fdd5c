import { defineGate, definePlugin, lookUp, positiveField } from "@ism/core/plugin-kit";

/** Admits spending while its region has budget left in the year. */
export const createRegionBudgetSplitPlugin = definePlugin(
  "geographic-region-budget-split",
  {
    regionField: "regionCode",
    costField: "estimatedPVCost",
    /** By year and region, or by region for every year. */
    allocationStateKey: "regionBudgetAllocation",
    /** By year and region. It is read and never written. */
    spentStateKey: "regionBudgetSpent",
    strictMissingBudget: true,
  },
  (options) => ({
    constraint: defineGate({
      ledger: options.spentStateKey,
      kind: "yearly",
      groupField: options.regionField,
      source: options.costField,
      use: (entity) => positiveField(entity, options.costField),
      limit: (context, region) => lookUp(context, options.allocationStateKey, region),
      strict: options.strictMissingBudget,
    }),
  }),
);
