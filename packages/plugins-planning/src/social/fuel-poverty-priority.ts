import {
  checkOptions,
  definePlugin,
  entry,
  isWithin,
  numberField,
  stateOrOption,
  toNumber,
} from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";

const WEIGHTS = { fuelPovertyScore: 0.6, carbonSavingPotential: 0.4 };

/** Admits entities whose weighted fuel poverty and carbon saving reach a threshold. */
export const createFuelPovertyPriorityPlugin = definePlugin(
  "social-fuel-poverty-priority",
  {
    weights: WEIGHTS as Partial<typeof WEIGHTS>,
    threshold: 0.5,
    fuelPovertyField: "fuelPovertyScore",
    carbonField: "carbonSavingPotential",
    /** Holds `{ threshold, weights }`, which override the options key by key. */
    stateConfigKey: "fuelPovertyPriority",
  },
  (options): { constraint: Constraint } => {
    checkOptions("weights", options.weights, Object.keys(WEIGHTS));
    const setting = (table: unknown, key: string, option: number) =>
      toNumber(stateOrOption(table, key, option), key) ?? option;
    const weight = (config: unknown, key: keyof typeof WEIGHTS) =>
      setting(entry(config, "weights"), key, options.weights[key] ?? WEIGHTS[key]);
    return {
      constraint(entity, { state }) {
        const config = entry(state, options.stateConfigKey);
        const score =
          weight(config, "fuelPovertyScore") * numberField(entity, options.fuelPovertyField) +
          weight(config, "carbonSavingPotential") * numberField(entity, options.carbonField);
        return isWithin(setting(config, "threshold", options.threshold), score);
      },
    };
  },
);
