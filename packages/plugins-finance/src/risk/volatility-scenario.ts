import {
  definePlugin,
  entry,
  limitIn,
  numberEntry,
  numberField,
  periodOf,
  toText,
} from "@ism/core/plugin-kit";
import type { Upgrade } from "@ism/core/plugin-kit";

/** Multiplies a price by the factor for its year and season. */
export const createVolatilityScenarioPlugin = definePlugin(
  "risk-volatility-scenario",
  {
    inputPriceField: "energyPrice",
    outputPriceField: "volatilityAdjustedPrice",
    outputMultiplierField: "volatilityMultiplier",
    /** A year to use in place of the step's. */
    yearStateKey: "volatilityYear",
    seasonStateKey: "volatilitySeasonByYear",
    /** Multipliers by year, by year and season, by season, or under `default`. */
    volatilityMapStateKey: "priceVolatilityMultipliers",
    fallbackMultiplier: 1,
  },
  (options): { upgrade: Upgrade } => ({
    upgrade(entity, context) {
      const { state } = context;
      const year = numberEntry(state, options.yearStateKey) ?? periodOf(context);
      const season = toText(entry(entry(state, options.seasonStateKey), year)) ?? null;
      const all = entry(state, options.volatilityMapStateKey);
      const find = (table: unknown, key: string | number | null) =>
        key === null ? undefined : limitIn(table, key, options.volatilityMapStateKey);
      const multiplier =
        find(all, year) ??
        find(entry(all, year), season) ??
        find(all, season) ??
        find(all, "default") ??
        options.fallbackMultiplier;
      return {
        [options.outputPriceField]: numberField(entity, options.inputPriceField) * multiplier,
        [options.outputMultiplierField]: multiplier,
        volatilityYear: year,
        volatilitySeason: season,
      };
    },
  }),
);
