import { createFuelPovertyPriorityPlugin } from "@ism/plugins-planning";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export { createFuelPovertyPriorityPlugin };

const FACTORIES = {
  fuelPovertyPriority: createFuelPovertyPriorityPlugin,
};

export type SocialPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the social family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installSocialPlugins = (options?: SocialPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
