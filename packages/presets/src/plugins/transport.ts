import {
  createEVLoadInteractionPlugin,
  createTransportCorridorConstraintPlugin,
} from "@ism/plugins-grid";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export { createEVLoadInteractionPlugin, createTransportCorridorConstraintPlugin };

const FACTORIES = {
  evLoadInteraction: createEVLoadInteractionPlugin,
  transportCorridorConstraint: createTransportCorridorConstraintPlugin,
};

export type TransportPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the transport family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installTransportPlugins = (options?: TransportPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
