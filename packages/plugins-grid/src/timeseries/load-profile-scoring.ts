import { definePlugin, rankingBy, weightedSum } from "@ism/core/plugin-kit";

/** Ranks by a weighted sum of peak reduction, load shifting and flexibility. */
export const createLoadProfileScoringPlugin = definePlugin(
  "timeseries-load-profile-scoring",
  {
    peakReductionField: "peakReductionPotential",
    loadShiftField: "loadShiftPotential",
    flexibilityField: "flexibilityScore",
    /** Overrides any of `{ peakReduction: 0.5, loadShift: 0.3, flexibility: 0.2 }`. */
    stateWeightsKey: "loadProfileWeights",
  },
  (options) =>
    rankingBy(
      weightedSum(options.stateWeightsKey, [
        { name: "peakReduction", field: options.peakReductionField, weight: 0.5 },
        { name: "loadShift", field: options.loadShiftField, weight: 0.3 },
        { name: "flexibility", field: options.flexibilityField, weight: 0.2 },
      ]),
    ),
);
