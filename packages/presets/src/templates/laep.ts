import type { PropertySpec } from "@ism/core";
import { mergeInto } from "@ism/core/plugin-kit";
import type { CapacityTable } from "@ism/plugins-planning/uk";
import { readingScenarioTables } from "../presets/laep.js";
import { createScenarioTemplate } from "./scenario.js";
import type { ScenarioTemplate, TemplateOptions } from "./scenario.js";

export interface LaepStateDefaults {
  /** Default `"default"`, which is where rows without a scenario are filed. */
  readonly dfesActiveScenario?: string;
  /** As from `buildDfesCapacityByScenario`. */
  readonly substationCapacitiesByScenario?: Readonly<Record<string, CapacityTable>>;
  readonly coBenefitsCoefficients?: Readonly<Record<string, number>>;
  /** Default 0. */
  readonly defaultFlexibilityPeakReductionFraction?: number;
}

export interface LaepTemplateOptions extends TemplateOptions {
  readonly laepStateDefaults?: LaepStateDefaults;
}

/** A scenario template whose gates read the capacities of the active energy scenario. */
export function createLaepTemplate({
  laepStateDefaults = {},
  ...options
}: LaepTemplateOptions = {}): ScenarioTemplate {
  const builtIn: LaepStateDefaults = {
    dfesActiveScenario: "default",
    substationCapacitiesByScenario: {},
    coBenefitsCoefficients: {},
    defaultFlexibilityPeakReductionFraction: 0,
  };
  return createScenarioTemplate({
    ...options,
    pluginOptions: readingScenarioTables(options.pluginOptions),
    stateDefaults: mergeInto(mergeInto(builtIn, laepStateDefaults), options.stateDefaults ?? {}),
  });
}

/** The columns that a local area energy plan reports, for an intervention's `propertySpec`. */
export function laepPropertySpec(): PropertySpec & { columns: string[]; metrics: string[] } {
  return {
    columns: [
      "uprn",
      "id",
      "focusZoneId",
      "interventionType",
      "buildingArchetype",
      "capexGbp",
      "carbonSavingPotential",
      "noxReductionKg",
      "pm25ReductionKg",
      "fuelPovertyHouseholdLifts",
      "coBenefitsGbpTotal",
      "coBenefitsJobsFteEstimate",
      "heatDensityKwhPerM2",
      "notionalHeatNetworkCapexGbp",
      "effectiveProjectedDemandIncreaseKw",
      "substationId",
    ],
    metrics: [
      "carbonSavingPotential",
      "coBenefitsGbpTotal",
      "heatDensityKwhPerM2",
      "notionalHeatNetworkCapexGbp",
    ],
  };
}
