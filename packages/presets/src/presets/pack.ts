import { registerPlugin, registerPredicate } from "@ism/core";
import { checkOptions, withManifest } from "@ism/core/plugin-kit";
import type { Handlers } from "@ism/core/plugin-kit";
import { refTo } from "../plugins/install.js";
import { budgetRule, objectiveRules, phaseRule, planningRule, policyRule } from "./rules.js";
import type { PresetOptions } from "./rules.js";

const OPTIONS = [
  "namespace",
  "defaultBudgetAllocation",
  "defaultPolicyTimeline",
  "defaultMinScoreThreshold",
  "defaultObjectiveWeights",
];

/** Each preset's plugin, and its handler there. */
const HOMES = {
  budgetConstraint: ["budget-constraint", "constraint"],
  planningConstraint: ["planning-constraint", "constraint"],
  phasedRollout: ["phased-rollout", "constraint"],
  multiObjectivePrioritization: ["multi-objective", "constraint"],
  multiObjectivePrioritiser: ["multi-objective", "prioritise"],
  policyEvolution: ["policy-evolution", "constraint"],
} as const;

type Key = keyof typeof HOMES;

/** Two names for each preset. Either will do as a `filter` or `prioritise`. */
export interface InstalledPresets {
  namespace: string;
  predicates: Record<Key, string>;
  pluginExports: Record<Key, string>;
}

const forEachKey = <T>(make: (key: Key) => T) =>
  Object.fromEntries(Object.keys(HOMES).map((key) => [key, make(key as Key)])) as Record<Key, T>;

/** The presets as plugins and as functions. Nothing is registered until `register` is called. */
export function createScenarioPluginPack(options: PresetOptions = {}) {
  checkOptions("Scenario presets", options, OPTIONS);
  const { namespace = "scenario" } = options;
  const objectives = objectiveRules(options);
  const predicates = {
    budgetConstraint: budgetRule(options),
    planningConstraint: planningRule,
    phasedRollout: phaseRule,
    multiObjectivePrioritization: objectives.constraint,
    multiObjectivePrioritiser: objectives.prioritise,
    policyEvolution: policyRule(options),
  };
  const nameOf = (key: Key) => `${namespace}-${HOMES[key][0]}`;
  const plugin = (key: Key, handlers: Handlers) =>
    withManifest({ name: nameOf(key), version: "1.0.0", entry: "internal:preset" }, handlers);
  const plugins = [
    plugin("budgetConstraint", { constraint: predicates.budgetConstraint }),
    plugin("planningConstraint", { constraint: planningRule }),
    plugin("phasedRollout", { constraint: phaseRule }),
    plugin("multiObjectivePrioritization", objectives),
    plugin("policyEvolution", { constraint: predicates.policyEvolution }),
  ];

  function register(): InstalledPresets {
    for (const each of plugins) registerPlugin(each);
    for (const [key, rule] of Object.entries(predicates))
      registerPredicate(`${namespace}:${key}`, rule);
    return {
      namespace,
      predicates: forEachKey((key) => `${namespace}:${key}`),
      pluginExports: forEachKey((key) => refTo(nameOf(key), HOMES[key][1]).exportRef),
    };
  }
  return { plugins, predicates, register };
}

/** Registers the budget, planning, phasing, multi-objective and policy presets. */
export const installScenarioModellerPresets = (options?: PresetOptions): InstalledPresets =>
  createScenarioPluginPack(options).register();
