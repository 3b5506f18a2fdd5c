import { checkOptions } from "@ism/core/plugin-kit";
import { installFinancialPlugins } from "./financial.js";
import { installGeographicPlugins } from "./geographic.js";
import { installGridPlugins } from "./grid.js";
import { installOptimizationPlugins } from "./optimization.js";
import { installPolicyPlugins } from "./policy.js";
import { installRiskPlugins } from "./risk.js";
import { installSocialPlugins } from "./social.js";
import { installTimeseriesPlugins } from "./timeseries.js";
import { installTransportPlugins } from "./transport.js";

const INSTALLERS = {
  financial: installFinancialPlugins,
  social: installSocialPlugins,
  policy: installPolicyPlugins,
  grid: installGridPlugins,
  optimization: installOptimizationPlugins,
  geographic: installGeographicPlugins,
  timeseries: installTimeseriesPlugins,
  transport: installTransportPlugins,
  risk: installRiskPlugins,
};

type Installers = typeof INSTALLERS;

export type AllPluginOptions = {
  readonly [Family in keyof Installers]?: Parameters<Installers[Family]>[0];
};

export type AllPluginRefs = { [Family in keyof Installers]: ReturnType<Installers[Family]> };

/**
 * Registers every family but the local area energy plan's. With a `prefix`, each plugin is named
 * `<prefix>-<key>`.
 * @example installAllPlugins().grid.substationCapacityGate.exportRef
 */
export function installAllPlugins(options: AllPluginOptions = {}, prefix?: string): AllPluginRefs {
  checkOptions("Installing plugins", options, Object.keys(INSTALLERS));
  const refs = Object.entries(INSTALLERS).map(([family, install]) => [
    family,
    install(options[family as keyof Installers] as never, prefix),
  ]);
  return Object.fromEntries(refs) as AllPluginRefs;
}
