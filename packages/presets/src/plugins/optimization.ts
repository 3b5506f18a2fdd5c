import {
  createCarbonTargetConstraintPlugin,
  createCostBenefitPrioritiserPlugin,
  createMultiCriteriaPrioritiserPlugin,
  createTopPercentPotentialPlugin,
} from "@ism/plugins-planning";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export {
  createCarbonTargetConstraintPlugin,
  createCostBenefitPrioritiserPlugin,
  createMultiCriteriaPrioritiserPlugin,
  createTopPercentPotentialPlugin,
};
export { pairwiseWeights } from "@ism/plugins-planning";

const FACTORIES = {
  costBenefitPrioritiser: createCostBenefitPrioritiserPlugin,
  carbonTargetConstraint: createCarbonTargetConstraintPlugin,
  topPercentPotential: createTopPercentPotentialPlugin,
  multiCriteriaPrioritiser: createMultiCriteriaPrioritiserPlugin,
};

export type OptimizationPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the optimisation family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installOptimizationPlugins = (options?: OptimizationPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
