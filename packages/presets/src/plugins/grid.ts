import {
  createGenerationHeadroomAllocationPlugin,
  createGridEnergyBalanceReportingPlugin,
  createSequentialEnablementPlugin,
  createSubstationCapacityGatePlugin,
} from "@ism/plugins-grid";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export {
  createGenerationHeadroomAllocationPlugin,
  createGridEnergyBalanceReportingPlugin,
  createSequentialEnablementPlugin,
  createSubstationCapacityGatePlugin,
};

const FACTORIES = {
  substationCapacityGate: createSubstationCapacityGatePlugin,
  sequentialEnablement: createSequentialEnablementPlugin,
  generationHeadroomAllocation: createGenerationHeadroomAllocationPlugin,
  gridEnergyBalanceReporting: createGridEnergyBalanceReportingPlugin,
};

export type GridPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the grid family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installGridPlugins = (options?: GridPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
