import type { ScenarioDefinition } from "@ism/scenario";

/** Whether the only intervention is still the one that a first draft makes up. */
export function hasPlaceholder(scenario: Partial<ScenarioDefinition> | null): boolean {
  const list = scenario?.interventions;
  if (!Array.isArray(list) || list.length !== 1 || !list[0]) return false;
  const { name, filter, priority, uses, outcomes, ...rest } = list[0];
  const cost = uses?.money;
  return (
    name === "upgrade" &&
    filter === (priority === undefined ? true : `not missing(${priority})`) &&
    /^(costEach(_\d+)?|`[^`]+`)$/.test(String(cost)) &&
    JSON.stringify([uses, outcomes, rest]) === JSON.stringify([{ money: cost }, { cost }, {}])
  );
}
