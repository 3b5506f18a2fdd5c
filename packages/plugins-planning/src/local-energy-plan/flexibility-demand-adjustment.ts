import {
  clampFraction,
  definePlugin,
  numberEntry,
  optionalNumber,
  positiveField,
  setEntry,
} from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";

/** Admits all, and writes onto each entity its demand net of flexibility. Put it before a gate. */
export const createFlexibilityDemandAdjustmentPlugin = definePlugin(
  "laep-flexibility-demand-adjustment",
  {
    baseDemandField: "projectedDemandIncreaseKw",
    /** Give this to the gate as its `demandIncrementField`. */
    outputDemandField: "effectiveProjectedDemandIncreaseKw",
    flexibilityFractionField: "flexibilityPeakReductionFraction",
    /** The fraction for entities that have none. */
    stateFlexibilityKey: "defaultFlexibilityPeakReductionFraction",
  },
  (options): { constraint: Constraint } => ({
    constraint(entity, { state }) {
      const fraction =
        optionalNumber(entity, options.flexibilityFractionField) ??
        numberEntry(state, options.stateFlexibilityKey) ??
        0;
      const demand = positiveField(entity, options.baseDemandField) * (1 - clampFraction(fraction));
      setEntry(entity, options.outputDemandField, demand);
      return true;
    },
  }),
);
