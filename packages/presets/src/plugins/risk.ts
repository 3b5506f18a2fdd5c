import { createVolatilityScenarioPlugin } from "@ism/plugins-finance";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export { createVolatilityScenarioPlugin };

const FACTORIES = {
  volatilityScenario: createVolatilityScenarioPlugin,
};

export type RiskPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the risk family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installRiskPlugins = (options?: RiskPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
