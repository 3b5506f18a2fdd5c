import {
  createLoadProfileScoringPlugin,
  createSeasonalDemandGatePlugin,
  createTechnologyCouplingPlugin,
} from "@ism/plugins-grid";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export {
  createLoadProfileScoringPlugin,
  createSeasonalDemandGatePlugin,
  createTechnologyCouplingPlugin,
};

const FACTORIES = {
  seasonalDemandGate: createSeasonalDemandGatePlugin,
  loadProfileScoring: createLoadProfileScoringPlugin,
  technologyCoupling: createTechnologyCouplingPlugin,
};

export type TimeseriesPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the time-series family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installTimeseriesPlugins = (options?: TimeseriesPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
