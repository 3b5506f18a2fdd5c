import {
  definePlugin,
  numberField,
  optionalNumber,
  positiveField,
  rankingBy,
} from "@ism/core/plugin-kit";
import type { Upgrade } from "@ism/core/plugin-kit";

/** Ranks by heat density, and gives a first estimate of a network's length and cost. */
export const createHeatNetworkEconomicsPlugin = definePlugin(
  "laep-heat-network-economics",
  {
    annualHeatDemandKwhField: "annualHeatDemandKwh",
    floorAreaM2Field: "floorAreaM2",
    clusterFootprintM2Field: "clusterFootprintM2",
    /** Without it, the length is estimated from the footprint, or else from the density. */
    linearNetworkKmField: "clusterLinearNetworkKm",
    trenchingCostGbpPerKm: 750_000,
  },
  (options) => {
    function density(entity: object): number {
      const area = numberField(entity, options.floorAreaM2Field);
      return area > 0
        ? positiveField(entity, options.annualHeatDemandKwhField) / Math.max(1, area)
        : 0;
    }

    const upgrade: Upgrade = (entity, { year }) => {
      const heatDensity = density(entity);
      const footprint = numberField(entity, options.clusterFootprintM2Field);
      const km =
        optionalNumber(entity, options.linearNetworkKmField) ??
        (footprint > 0 ? (2 * Math.sqrt(footprint)) / 1000 : Math.sqrt(heatDensity) / 50);
      return {
        year,
        heatDensityKwhPerM2: heatDensity,
        notionalPipeKm: km,
        notionalHeatNetworkCapexGbp: Math.max(0, km * options.trenchingCostGbpPerKm),
      };
    };
    return { ...rankingBy(density), upgrade };
  },
);
