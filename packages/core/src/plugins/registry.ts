import { InputError, unknownName } from "../errors.js";
import { Misuse } from "../intervention/failure.js";
import { entry, shown } from "../values/read.js";
import type { Fields } from "../values/read.js";
import { validatePluginRegistration } from "./manifest.js";
import type { AnyFunction, PluginRegistration } from "./manifest.js";

/** A function found by name, whose arguments the compiler cannot know. */
export type NamedFunction = (...args: unknown[]) => unknown;

const predicates = new Map<string, AnyFunction>();
const plugins = new Map<string, PluginRegistration>();

/** Names a filter, comparator, score or transform. A repeated name replaces the earlier one. */
export function registerPredicate(name: string, predicate: AnyFunction): void {
  if (typeof name !== "string" || name === "" || typeof predicate !== "function") {
    throw new InputError(
      `registerPredicate needs a name and a function, but was given ${shown(name)} and ${shown(predicate)}.`,
    );
  }
  predicates.set(name, predicate);
}

export const getPredicate = (name: string): NamedFunction | null =>
  (predicates.get(name) as NamedFunction | undefined) ?? null;

export const listPredicates = (): string[] => [...predicates.keys()];

/** Makes each handler available as `"<plugin name>:<handler>"`. A repeated name replaces. */
export function registerPlugin(registration: PluginRegistration): void {
  const { valid, errors } = validatePluginRegistration(registration);
  if (!valid) throw new InputError(`Invalid plugin registration: ${errors.join("; ")}.`);
  plugins.set(registration.manifest.name, registration);
}

export const getPlugin = (name: string): PluginRegistration | undefined => plugins.get(name);

export const listPlugins = (): PluginRegistration[] => [...plugins.values()];

function pluginExport(reference: string): unknown {
  const colon = reference.lastIndexOf(":");
  const plugin = colon < 0 ? undefined : plugins.get(reference.slice(0, colon));
  const name = reference.slice(colon + 1);
  const handlers = plugin as Fields | undefined;
  if (name in Object.prototype) return undefined;
  return handlers?.[name] ?? handlers?.[entry(plugin?.manifest.exports, name) as string];
}

/** A function as it is, or the one that a name refers to. */
export function resolveFunction<F>(given: F | string): F {
  if (typeof given === "function") return given;
  if (typeof given !== "string") {
    throw new Misuse(`It is ${shown(given)}. Give a function, or the name of a registered one.`);
  }
  const found = predicates.get(given) ?? pluginExport(given);
  if (typeof found === "function") return found as F;
  const references = [...plugins].flatMap(([name, plugin]) =>
    Object.keys(plugin).flatMap((key) => (key === "manifest" ? [] : `${name}:${key}`)),
  );
  const problem = unknownName("name", given, [...predicates.keys(), ...references]);
  throw new Misuse(`${problem} Register a predicate or a plugin before using its name.`);
}
