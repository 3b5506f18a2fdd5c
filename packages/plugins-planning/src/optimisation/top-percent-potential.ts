import {
  clampFraction,
  definePlugin,
  numberEntry,
  numberField,
  optionalNumber,
} from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";

/** Admits the top share of entities that have been ranked already, from 1. */
export const createTopPercentPotentialPlugin = definePlugin(
  "optimization-top-percent-potential",
  {
    rankField: "potentialRank",
    rankCountField: "potentialRankCount",
    /** A fraction from 0 to 1. The number admitted is rounded up. */
    percentile: 0.01,
    statePercentileKey: "topPercentile",
  },
  (options): { constraint: Constraint } => ({
    constraint(entity, { state }) {
      const rank = optionalNumber(entity, options.rankField);
      const count = numberField(entity, options.rankCountField);
      if (rank === undefined || count <= 0) return false;
      const share = clampFraction(
        numberEntry(state, options.statePercentileKey) ?? options.percentile,
      );
      // 100 × 0.07 is a shade over 7, and must not round up to 8.
      return rank <= Math.ceil(count * share * (1 - 1e-12));
    },
  }),
);
