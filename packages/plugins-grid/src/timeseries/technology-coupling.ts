import {
  clampFraction,
  definePlugin,
  entry,
  numberEntry,
  numberField,
  optionalNumber,
} from "@ism/core/plugin-kit";
import type { Upgrade } from "@ism/core/plugin-kit";

/** Adjusts demand and carbon saving for the share of batteries and heat pumps. */
export const createTechnologyCouplingPlugin = definePlugin(
  "timeseries-technology-coupling",
  {
    demandField: "projectedDemandIncreaseKw",
    carbonField: "carbonSavingPotential",
    batteryField: "batteryAdoptionRate",
    heatPumpField: "heatPumpAdoptionRate",
    /** Holds the four factors, and adoption rates for entities that have none. */
    couplingStateKey: "technologyCoupling",
    outputAdjustedDemandKey: "adjustedDemandIncreaseKw",
    outputAdjustedCarbonKey: "adjustedCarbonSavingPotential",
  },
  (options): { upgrade: Upgrade } => ({
    upgrade(entity, { state, year }) {
      const setting = (name: string, usual: number) =>
        numberEntry(entry(state, options.couplingStateKey), name) ?? usual;
      const adoption = (own: string, name: string) =>
        clampFraction(optionalNumber(entity, own) ?? setting(name, 0));
      const battery = adoption(options.batteryField, "batteryAdoptionRate");
      const heatPump = adoption(options.heatPumpField, "heatPumpAdoptionRate");
      const demand =
        1 -
        setting("batteryDemandReductionFactor", 0.25) * battery +
        setting("heatPumpDemandIncreaseFactor", 0.35) * heatPump;
      const carbon =
        1 +
        setting("batteryCarbonBoostFactor", 0.1) * battery -
        setting("heatPumpCarbonPenaltyFactor", 0.05) * heatPump;
      return {
        year,
        batteryAdoption: battery,
        heatPumpAdoption: heatPump,
        [options.outputAdjustedDemandKey]: numberField(entity, options.demandField) * demand,
        [options.outputAdjustedCarbonKey]: numberField(entity, options.carbonField) * carbon,
      };
    },
  }),
);
