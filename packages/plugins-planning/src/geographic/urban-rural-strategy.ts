import type { PluginContext } from "@ism/core";
import { definePlugin, entry, field, rankingBy, toText } from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";

const folded = (value: unknown) => toText(value)?.toLowerCase();

/** Admits the allowed types of area, and ranks the preferred one first. Case does not matter. */
export const createUrbanRuralStrategyPlugin = definePlugin(
  "geographic-urban-rural-strategy",
  {
    areaTypeField: "areaType",
    /** Holds `{ allowedAreaTypes, preferAreaType }`, which override the options. */
    stateConfigKey: "urbanRuralStrategy",
    allowedAreaTypes: ["urban", "rural"] as readonly string[],
    preferAreaType: undefined as string | undefined,
  },
  (options) => {
    const setting = (context: PluginContext, key: "allowedAreaTypes" | "preferAreaType") =>
      entry(entry(context?.state, options.stateConfigKey), key) ?? options[key];
    const isAny = (entity: object, types: unknown) => {
      const type = folded(field(entity, options.areaTypeField));
      return type !== undefined && [types].flat().some((each) => folded(each) === type);
    };
    const constraint: Constraint = (entity, context) =>
      isAny(entity, setting(context, "allowedAreaTypes"));
    return {
      constraint,
      ...rankingBy((entity, context) => Number(isAny(entity, setting(context, "preferAreaType")))),
    };
  },
);
