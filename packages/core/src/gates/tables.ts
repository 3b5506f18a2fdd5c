import type { StepLabel } from "../engine/steps.js";
import type { PluginContext } from "../intervention/types.js";
import { entry, isObject, toLimit } from "../values/read.js";

/** What yearly tables are keyed by: the year or, in a custom step without one, its label. */
export const periodOf = ({ year, step }: PluginContext): StepLabel =>
  Number.isFinite(year) ? year : (step ?? year);

/** A table's limit for `key`. A group named like a year finds that year's table, which is none. */
export function limitIn(table: unknown, key: StepLabel, name: string): number | undefined {
  const value = entry(table, key);
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  return value === undefined || isObject(value) ? undefined : toLimit(value, `${name}.${key}`);
}

/** `table[year][group]`, or else `table[group]`. The table is `state[stateKey]` unless given. */
export function lookUp(
  context: PluginContext,
  stateKey: string,
  group: string,
  table = entry(context.state, stateKey),
): number | undefined {
  return (
    limitIn(entry(table, periodOf(context)), group, stateKey) ?? limitIn(table, group, stateKey)
  );
}
