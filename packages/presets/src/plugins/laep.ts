import {
  createArchetypeConstraintPlugin,
  createCoBenefitsTrackerPlugin,
  createFlexibilityDemandAdjustmentPlugin,
  createHeatNetworkEconomicsPlugin,
} from "@ism/plugins-planning";
import { installFamily, refTo } from "./install.js";
import type { FamilyOptions } from "./install.js";

export {
  createArchetypeConstraintPlugin,
  createCoBenefitsTrackerPlugin,
  createFlexibilityDemandAdjustmentPlugin,
  createHeatNetworkEconomicsPlugin,
};

const FACTORIES = {
  archetypeConstraint: createArchetypeConstraintPlugin,
  coBenefitsTracker: createCoBenefitsTrackerPlugin,
  flexibilityDemandAdjustment: createFlexibilityDemandAdjustmentPlugin,
  heatNetworkEconomics: createHeatNetworkEconomicsPlugin,
};

export type LaepPluginOptions = FamilyOptions<typeof FACTORIES> & {
  /** Default `"laep"`. */
  readonly namePrefix?: string;
};

/** Registers the local area energy plan family, each as `<namePrefix>-<key>`. */
export function installLaepPlugins({ namePrefix = "laep", ...options }: LaepPluginOptions = {}) {
  const refs = installFamily(FACTORIES, options, namePrefix);
  const { name } = refs.heatNetworkEconomics;
  const heatNetworkEconomics = {
    name,
    exportRefPrioritise: refTo(name, "prioritise").exportRef,
    exportRefUpgrade: refTo(name, "upgrade").exportRef,
  };
  return { ...refs, heatNetworkEconomics };
}
