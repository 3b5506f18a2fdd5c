import { definePlugin, rankingBy, weightedSum } from "@ism/core/plugin-kit";

/** Ranks by a weighted sum of cluster density and infrastructure efficiency. */
export const createSpatialClusterPrioritiserPlugin = definePlugin(
  "geographic-spatial-cluster-prioritiser",
  {
    clusterDensityField: "clusterDensity",
    infrastructureEfficiencyField: "infrastructureEfficiency",
    /** Overrides either of `{ clusterDensity: 0.7, infrastructureEfficiency: 0.3 }`. */
    stateWeightsKey: "spatialClusterWeights",
  },
  (options) =>
    rankingBy(
      weightedSum(options.stateWeightsKey, [
        { name: "clusterDensity", field: options.clusterDensityField, weight: 0.7 },
        {
          name: "infrastructureEfficiency",
          field: options.infrastructureEfficiencyField,
          weight: 0.3,
        },
      ]),
    ),
);
