import { createPolicyTimelineValidatorPlugin } from "@ism/plugins-planning";
import { installFamily } from "./install.js";
import type { FamilyOptions } from "./install.js";

export { createPolicyTimelineValidatorPlugin };

const FACTORIES = {
  policyTimelineValidator: createPolicyTimelineValidatorPlugin,
};

export type PolicyPluginOptions = FamilyOptions<typeof FACTORIES>;

/** Registers the policy family. With a `prefix`, each is named `<prefix>-<key>`. */
export const installPolicyPlugins = (options?: PolicyPluginOptions, prefix?: string) =>
  installFamily(FACTORIES, options, prefix);
