import { checkOptions } from "@ism/core/plugin-kit";
import { installAllPlugins } from "../plugins/all.js";
import type { AllPluginOptions } from "../plugins/all.js";
import { installLaepPlugins } from "../plugins/laep.js";
import type { LaepPluginOptions } from "../plugins/laep.js";
import { installScenarioModellerPresets } from "./pack.js";
import type { PresetOptions } from "./rules.js";

export interface LaepPresetOptions {
  /** Default `"laep"`. */
  readonly namespace?: string;
  readonly allPlugins?: AllPluginOptions;
  readonly scenarioPreset?: PresetOptions;
  readonly laepPlugins?: LaepPluginOptions;
}

const SCENARIO_KEYS = {
  activeScenarioKey: "dfesActiveScenario",
  capacityByScenarioKey: "substationCapacitiesByScenario",
};

/** Points the gates on substation capacity at the active energy scenario's table. */
export function readingScenarioTables(options: AllPluginOptions = {}): AllPluginOptions {
  const { grid, transport } = options;
  return {
    ...options,
    grid: {
      ...grid,
      substationCapacityGate: { ...SCENARIO_KEYS, ...grid?.substationCapacityGate },
    },
    transport: {
      ...transport,
      evLoadInteraction: { ...SCENARIO_KEYS, ...transport?.evLoadInteraction },
    },
  };
}

/** Registers every family and the presets under one namespace, for a local area energy plan. */
export function installLaepPresets(options: LaepPresetOptions = {}) {
  checkOptions("installLaepPresets", options, [
    "namespace",
    "allPlugins",
    "scenarioPreset",
    "laepPlugins",
  ]);
  const { namespace = "laep", allPlugins, scenarioPreset, laepPlugins } = options;
  return {
    namespace,
    plugins: installAllPlugins(readingScenarioTables(allPlugins), namespace),
    scenario: installScenarioModellerPresets({
      namespace: `${namespace}-scenario`,
      ...scenarioPreset,
    }),
    laep: installLaepPlugins({ namePrefix: namespace, ...laepPlugins }),
  };
}
