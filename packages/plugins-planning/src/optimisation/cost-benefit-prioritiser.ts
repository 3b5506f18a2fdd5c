import {
  definePlugin,
  entry,
  numberEntry,
  numberField,
  positiveField,
  rankingBy,
} from "@ism/core/plugin-kit";

/** Ranks by benefit for each unit of cost. */
export const createCostBenefitPrioritiserPlugin = definePlugin(
  "optimization-cost-benefit-prioritiser",
  {
    benefitField: "carbonSavingPotential",
    costField: "estimatedPVCost",
    /** Overrides either of `{ benefit: 1, cost: 1 }`. */
    stateWeightsKey: "costBenefitWeights",
    /** Stands in for a cost that is missing, zero or negative. */
    fallbackCost: 1,
  },
  (options) =>
    rankingBy((entity, context) => {
      const weights = entry(context?.state, options.stateWeightsKey);
      const benefit = numberField(entity, options.benefitField);
      const cost = positiveField(entity, options.costField) || options.fallbackCost;
      return (
        ((numberEntry(weights, "benefit") ?? 1) * benefit) /
        ((numberEntry(weights, "cost") ?? 1) * cost)
      );
    }),
);
