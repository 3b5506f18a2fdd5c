import type { Fields } from "@ism/core";
import {
  checkOptions,
  deepCopy,
  entry,
  isPlain,
  mergeInto,
  setEntry,
  setPlaceholder,
} from "@ism/core/plugin-kit";
import { DEFAULT_FINANCING } from "@ism/plugins-finance";
import { createFuelPovertyPriorityPlugin } from "@ism/plugins-planning";
import { installAllPlugins } from "../plugins/all.js";
import type { AllPluginOptions, AllPluginRefs } from "../plugins/all.js";

export interface TemplateOptions {
  /** Whether to register every family. Default true. */
  readonly installPlugins?: boolean;
  readonly pluginOptions?: AllPluginOptions;
  /** Merged over the built-in defaults. */
  readonly stateDefaults?: object;
}

type HasState = { readonly state: object };

export interface ScenarioTemplate {
  /** `null` if `installPlugins` was false. */
  pluginRefs: AllPluginRefs | null;
  stateDefaults: Fields;
  /** Fills in what the state lacks, at any depth, with copies of the defaults. */
  applyStateDefaults: <State extends object>(state: State) => State;
  init: (context: HasState) => void;
  /** An `init` that applies the defaults and then calls yours. */
  withInit: <Context extends HasState = { state: Fields }>(
    init?: (context: Context) => void,
  ) => (context: Context) => void;
}

function builtInDefaults(): Fields {
  const { threshold, weights } = createFuelPovertyPriorityPlugin.defaults;
  const { modelType, interestRate, discountRate, termYears, escalationRate } = DEFAULT_FINANCING;
  return {
    budgetAllocation: {},
    budgetSpent: {},
    activePolicies: {},
    requiredPolicyYears: [],
    substationCapacities: {},
    substationLoads: {},
    completedInterventionsByName: {},
    fuelPovertyPriority: { threshold, weights: { ...weights } },
    financing: { modelType, interestRate, discountRate, termYears, escalationRate },
  };
}

/** The defaults that a plugin or a preset also has an option for, which must win over them. */
const YIELDING = new Set([
  "budgetAllocation",
  "activePolicies",
  "fuelPovertyPriority.threshold",
  "fuelPovertyPriority.weights.fuelPovertyScore",
  "fuelPovertyPriority.weights.carbonSavingPotential",
]);

const at = (table: unknown, path: string) => path.split(".").reduce(entry, table);

function fill(
  state: object,
  defaults: object,
  yields: (path: string) => boolean,
  above = "",
): void {
  for (const [key, value] of Object.entries(defaults)) {
    if (entry(state, key) === undefined) {
      const set = yields(above + key) ? setPlaceholder : setEntry;
      set(state, key, isPlain(value) ? {} : deepCopy(value));
    }
    const present = entry(state, key);
    if (isPlain(value) && isPlain(present)) fill(present, value, yields, `${above}${key}.`);
  }
}

/** Installs every family, and gives an `init` that sets up the state they read. */
export function createScenarioTemplate(options: TemplateOptions = {}): ScenarioTemplate {
  checkOptions("Template", options, ["installPlugins", "pluginOptions", "stateDefaults"]);
  const { installPlugins = true, pluginOptions, stateDefaults: given = {} } = options;
  const builtIn = builtInDefaults();
  const stateDefaults = mergeInto(builtInDefaults(), given);

  // `stateDefaults` is public, so a default may also have been changed there.
  const yields = (path: string) =>
    YIELDING.has(path) &&
    at(given, path) === undefined &&
    JSON.stringify(at(stateDefaults, path)) === JSON.stringify(at(builtIn, path));

  function applyStateDefaults<State extends object>(state: State): State {
    fill(state, stateDefaults, yields);
    return state;
  }

  return {
    pluginRefs: installPlugins ? installAllPlugins(pluginOptions) : null,
    stateDefaults,
    applyStateDefaults,
    init: ({ state }) => void applyStateDefaults(state),
    withInit: (init) => (context) => {
      applyStateDefaults(context.state);
      return init?.(context);
    },
  };
}
