import { definePlugin, entry, numberEntry, positiveField } from "@ism/core/plugin-kit";
import type { Upgrade } from "@ism/core/plugin-kit";

/** Values relief from fuel poverty and cleaner air in pounds, and estimates jobs. */
export const createCoBenefitsTrackerPlugin = definePlugin(
  "laep-co-benefits-tracker",
  {
    /** A coefficient that it lacks is 0. */
    coefficientsStateKey: "coBenefitsCoefficients",
    fuelPovertyLiftsField: "fuelPovertyHouseholdLifts",
    noxReductionKgField: "noxReductionKg",
    pm25ReductionKgField: "pm25ReductionKg",
    capexGbpField: "capexGbp",
  },
  (options): { upgrade: Upgrade } => ({
    upgrade(entity, { state, year }) {
      const coefficients = entry(state, options.coefficientsStateKey);
      const valued = (name: string, coefficient: string) =>
        positiveField(entity, name) * (numberEntry(coefficients, coefficient) ?? 0);
      const fuelPoverty = valued(options.fuelPovertyLiftsField, "gbpPerFuelPovertyHouseholdLift");
      const nox = valued(options.noxReductionKgField, "gbpPerKgNoxReduced");
      const pm25 = valued(options.pm25ReductionKgField, "gbpPerKgPm25Reduced");
      return {
        year,
        coBenefitsGbpFuelPoverty: fuelPoverty,
        coBenefitsGbpNoxComponent: nox,
        coBenefitsGbpPm25Component: pm25,
        coBenefitsGbpAirQuality: nox + pm25,
        coBenefitsGbpTotal: fuelPoverty + (nox + pm25),
        coBenefitsJobsFteEstimate: valued(options.capexGbpField, "jobsFtePerMillionGbpCapex") / 1e6,
      };
    },
  }),
);
