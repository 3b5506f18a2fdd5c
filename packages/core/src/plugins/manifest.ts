import { isRecord } from "../values/read.js";

/** The handler that each kind of plugin must have. */
export const HANDLERS = {
  predicate: "predicate",
  prioritiser: "prioritise",
  upgrade: "upgrade",
  constraint: "constraint",
  adapter: "adapter",
  outputBuilder: "outputBuilder",
} as const;

export type PluginKind = keyof typeof HANDLERS | "composite";

const PACKAGES = ["interactive-scenario-modeller", "@ism/core", "@ism/presets"] as const;

export interface PluginManifest {
  name: string;
  /** Such as `1.0.0` or `1.0.0-beta.1`. */
  version: string;
  kind: PluginKind | readonly PluginKind[];
  entry: string;
  description?: string;
  /** Export name → handler name. */
  exports?: Record<string, string>;
  configSchema?: object;
  trusted?: boolean;
  /** Its shape is checked, but the versions are not enforced. */
  compat?: { package: (typeof PACKAGES)[number]; minVersion?: string; maxVersion?: string };
}

export type AnyFunction = (...args: never[]) => unknown;

export type PluginRegistration = { manifest: PluginManifest } & {
  [Handler in (typeof HANDLERS)[keyof typeof HANDLERS] | "score"]?: AnyFunction;
};

export interface Validation {
  valid: boolean;
  /** Every problem, not only the first. */
  errors: string[];
}

const isText = (value: unknown) => typeof value === "string" && value.trim() !== "";
const isVersion = (value: unknown) =>
  typeof value === "string" && /^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(value);
const kindsOf = (manifest: unknown): unknown[] =>
  isRecord(manifest) ? [manifest.kind].flat() : [];
const verdict = (errors: string[]): Validation => ({ valid: errors.length === 0, errors });

export function validateManifest(manifest: unknown): Validation {
  if (!isRecord(manifest)) return verdict(["manifest must be an object"]);
  const errors: string[] = [];
  const check = (key: string, holds: boolean, wanted: string) =>
    holds || errors.push(`manifest.${key} must be ${wanted}`);
  const {
    name,
    entry,
    version,
    exports = {},
    configSchema = {},
    trusted = true,
    compat,
  } = manifest;
  const [kinds, known] = [kindsOf(manifest), [...Object.keys(HANDLERS), "composite"]];

  check("name", isText(name), "a non-empty string");
  check("version", isVersion(version), "a version such as 1.0.0");
  check(
    "kind",
    kinds.length > 0 && kinds.every((kind) => known.includes(kind as string)),
    `one or more of ${known.join(", ")}`,
  );
  check("entry", isText(entry), "a non-empty string");
  check(
    "exports",
    isRecord(exports) && Object.values(exports).every((value) => typeof value === "string"),
    "an object of strings",
  );
  check("configSchema", isRecord(configSchema), "an object");
  check("trusted", typeof trusted === "boolean", "true or false");
  check("compat", compat === undefined || isRecord(compat), "an object");
  if (isRecord(compat)) {
    const isOurs = PACKAGES.some((each) => each === compat.package);
    check("compat.package", isOurs, `one of ${PACKAGES.join(", ")}`);
    for (const key of ["minVersion", "maxVersion"]) {
      const holds = compat[key] === undefined || isVersion(compat[key]);
      check(`compat.${key}`, holds, "a version such as 1.0.0");
    }
  }
  return verdict(errors);
}

/** Checks the manifest, and that each of its kinds has a handler. */
export function validatePluginRegistration(registration: unknown): Validation {
  if (!isRecord(registration)) return verdict(["registration must be an object"]);
  const { errors } = validateManifest(registration.manifest);
  for (const [kind, handler] of Object.entries(HANDLERS)) {
    if (
      kindsOf(registration.manifest).includes(kind) &&
      typeof registration[handler] !== "function"
    ) {
      errors.push(`kind "${kind}" needs a function named ${handler}`);
    }
  }
  return verdict(errors);
}
