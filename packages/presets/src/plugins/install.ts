import { registerPlugin } from "@ism/core";
import type { PluginRegistration } from "@ism/core";
import { checkOptions } from "@ism/core/plugin-kit";
import type { PluginNaming } from "@ism/core/plugin-kit";

/** A registered plugin. `exportRef` is its handler, as a `filter`, `prioritise` or `transform`. */
export interface PluginRef {
  name: string;
  exportRef: string;
}

type Factory = (options?: never) => PluginRegistration;

/** Options for each of a family's factories, by its key. */
export type FamilyOptions<Factories extends Record<string, Factory>> = {
  readonly [Key in keyof Factories]?: Parameters<Factories[Key]>[0];
};

export const refTo = (name: string, handler: string): PluginRef => ({
  name,
  exportRef: `${name}:${handler}`,
});

const kebabCase = (key: string) => key.replace(/[A-Z]/g, "-$&").toLowerCase();

/** Registers a family. With a `prefix`, each is named after its key unless its options name it. */
export function installFamily<Factories extends Record<string, Factory>>(
  factories: Factories,
  options: FamilyOptions<Factories> = {},
  prefix?: string,
): Record<keyof Factories, PluginRef> {
  checkOptions("Installing plugins", options, Object.keys(factories));
  // All are made before any is registered, so that a bad option leaves the registry as it was.
  const made = Object.entries(factories).map(([key, create]) => {
    const given: PluginNaming = options[key] ?? {};
    const name = given.name ?? (prefix && `${prefix}-${kebabCase(key)}`);
    return [key, create({ ...given, name } as never)] as const;
  });
  const refs = made.map(([key, plugin]) => {
    registerPlugin(plugin);
    const { name, exports = {} } = plugin.manifest;
    return [key, refTo(name, Object.keys(exports)[0])];
  });
  return Object.fromEntries(refs) as Record<keyof Factories, PluginRef>;
}
