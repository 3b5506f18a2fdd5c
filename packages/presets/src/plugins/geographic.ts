import {
  createRegionBudgetSplitPlugin,
  createSpatialClusterPrioritiserPlugin,
  createUrbanRuralStrategyPlugin,
} from "@ism/plugins-planning";
import { installFamily, refTo } from "./install.js";
import type { FamilyOptions } from "./install.js";

export {
  createRegionBudgetSplitPlugin,
  createSpatialClusterPrioritiserPlugin,
  createUrbanRuralStrategyPlugin,
};

const FACTORIES = {
  spatialClusterPrioritiser: createSpatialClusterPrioritiserPlugin,
  regionBudgetSplit: createRegionBudgetSplitPlugin,
  urbanRuralStrategy: createUrbanRuralStrategyPlugin,
};

export type GeographicPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the geographic family. With a `prefix`, each is named `<prefix>-<key>`. */
export function installGeographicPlugins(options?: GeographicPluginOptions, prefix?: string) {
  const { urbanRuralStrategy, ...refs } = installFamily(FACTORIES, options, prefix);
  return {
    ...refs,
    urbanRuralStrategyConstraint: refTo(urbanRuralStrategy.name, "constraint"),
    urbanRuralStrategyPrioritiser: refTo(urbanRuralStrategy.name, "prioritise"),
  };
}
