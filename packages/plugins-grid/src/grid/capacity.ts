import type { PluginContext } from "@ism/core";
import { entry, lookUp } from "@ism/core/plugin-kit";

/** The options that say where substations' capacities are. */
export const CAPACITY_OPTIONS = {
  /** Capacity in kW, by substation or by year and substation. */
  capacityStateKey: "substationCapacities",
  /** The state key that names the scenario in force. */
  activeScenarioKey: undefined as string | undefined,
  /** The state key of a capacity table for each scenario. It needs `activeScenarioKey`. */
  capacityByScenarioKey: undefined as string | undefined,
};

/** A substation's capacity in the active scenario's table or, if it has none, the ordinary one. */
export function capacityOf(
  { capacityStateKey, activeScenarioKey, capacityByScenarioKey }: typeof CAPACITY_OPTIONS,
  context: PluginContext,
  substation: string,
): number | undefined {
  if (activeScenarioKey && capacityByScenarioKey) {
    const scenario = String(entry(context.state, activeScenarioKey));
    const table = entry(entry(context.state, capacityByScenarioKey), scenario);
    if (table != null) return lookUp(context, capacityByScenarioKey, substation, table);
  }
  return lookUp(context, capacityStateKey, substation);
}
