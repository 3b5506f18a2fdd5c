import { createBudgetSpendTrackerPlugin, createFinancingModelPlugin } from "@ism/plugins-finance";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export { createBudgetSpendTrackerPlugin, createFinancingModelPlugin };

const FACTORIES = {
  budgetSpendTracker: createBudgetSpendTrackerPlugin,
  financingModel: createFinancingModelPlugin,
};

export type FinancialPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the financial family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installFinancialPlugins = (options?: FinancialPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
