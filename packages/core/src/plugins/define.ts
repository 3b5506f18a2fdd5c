import { InputError, unknownName } from "../errors.js";
import type { PluginContext } from "../intervention/types.js";
import { entry, numberEntry, numberField, shown, toLimit } from "../values/read.js";
import type { Fields } from "../values/read.js";
import { HANDLERS } from "./manifest.js";
import type { PluginKind, PluginManifest } from "./manifest.js";

export type Constraint = (entity: object, context: PluginContext) => boolean;
export type Upgrade = (entity: object, context: PluginContext) => Fields;
export type Scorer = (entity: object, context: PluginContext) => number;
/** A comparator that carries the score it compares. */
export type Prioritiser = ((a: object, b: object, context: PluginContext) => number) & {
  readonly score: Scorer;
};

export interface Handlers {
  readonly constraint?: Constraint;
  readonly prioritise?: Prioritiser;
  readonly score?: Scorer;
  readonly upgrade?: Upgrade;
}

export interface PluginNaming {
  /** The name to register it under. */
  readonly name?: string;
  /** Default `"1.0.0"`. */
  readonly version?: string;
}

export type Plugin<H> = H & { manifest: PluginManifest };

/** Makes a plugin, which is not yet registered. */
export interface PluginFactory<Options, H> {
  (options?: Partial<Options> & PluginNaming): Plugin<H>;
  readonly defaults: Readonly<Options & Required<PluginNaming>>;
}

/** Throws if `options` has a key that is not `known`: a slip would otherwise pass in silence. */
export function checkOptions(owner: string, options: object, known: readonly string[]): void {
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw new InputError(`${owner}: ${unknownName("option", stray, known)}`);
}

const kindOf = (value: unknown) => (Array.isArray(value) ? "list" : typeof value);

function withDefaults<Options extends { name: string }>(defaults: Options, given: object): Options {
  checkOptions(defaults.name, given, Object.keys(defaults));
  const options: Fields = { ...defaults };
  for (const [key, value] of Object.entries(given)) {
    const usual = options[key];
    if (typeof usual === "number") options[key] = toLimit(value, key) ?? usual;
    else if (value != null && usual !== undefined && kindOf(value) !== kindOf(usual)) {
      throw new InputError(
        `${defaults.name}: "${key}" is ${shown(value)}. Give a value like its default, ${shown(usual)}.`,
      );
    } else options[key] = value ?? usual;
  }
  return options as Options;
}

/** Adds the manifest of a plugin that ships with ISM. */
export function withManifest<H extends Handlers>(
  { name, version, entry }: Pick<PluginManifest, "name" | "version" | "entry">,
  handlers: H,
): Plugin<H> {
  const present = Object.keys(handlers).flatMap((handler) =>
    Object.entries(HANDLERS).filter(([, each]) => each === handler),
  );
  const manifest: PluginManifest = {
    name,
    version,
    kind: present.map(([kind]) => kind as PluginKind),
    entry,
    trusted: true,
    compat: { package: "interactive-scenario-modeller", minVersion: "0.1.0" },
    exports: Object.fromEntries(present.map(([, handler]) => [handler, handler])),
  };
  return { manifest, ...handlers };
}

/** A factory that checks its options, fills in `defaults` and adds a manifest to the handlers. */
export function definePlugin<Options extends object, H extends Handlers>(
  name: string,
  defaults: Options,
  build: (options: Options) => H,
): PluginFactory<Options, H> {
  const all = { name, version: "1.0.0", ...defaults };
  const factory = (given: object = {}) => {
    const options = withDefaults(all, given);
    return withManifest({ ...options, entry: "internal:plugin" }, build(options));
  };
  return Object.assign(factory, { defaults: all });
}

/** The handlers that rank by `score`: highest first, `NaN` last. */
export function rankingBy(score: Scorer): { prioritise: Prioritiser; score: Scorer } {
  function compare(a: object, b: object, context: PluginContext): number {
    const [first, second] = [score(a, context), score(b, context)];
    return second - first || Number(Number.isNaN(first)) - Number(Number.isNaN(second));
  }
  return { prioritise: Object.assign(compare, { score }), score };
}

/** A weighted sum of fields. `state[stateKey]` overrides the weights, name by name. */
export function weightedSum(
  stateKey: string,
  terms: readonly { readonly name: string; readonly field: string; readonly weight: number }[],
): Scorer {
  return (entity, context) => {
    const weights = entry(context?.state, stateKey);
    let sum = 0;
    for (const { name, field, weight } of terms) {
      sum += (numberEntry(weights, name) ?? weight) * numberField(entity, field);
    }
    return sum;
  };
}
