import type { Rules } from "../rules.js";
import { GJ_PER_TWH } from "../types.js";
import type { Use } from "../types.js";
import type { CarrierUse, ProcessYear, UnitYear } from "./unit-year.js";

/** A figure for a unit in a year, which makes a table. */
export type UnitMeasure = (unit: UnitYear) => number;

/** The tables with a row for each unit and process. */
export const unitMeasures = (rules: Rules) =>
  ({
    production: ({ tons }) => tons,
    production_cost: ({ tons, perTon }) => rules.neutralCharge + tons * perTon.costWithCo2,
    production_cost_per_ton: ({ perTon }) => perTon.costWithoutCo2,
    production_cost_with_co2_per_ton: ({ perTon }) => perTon.costWithCo2,
    investment: ({ tons, perTon, invests }) => (invests ? tons * perTon.netCapex : 0),
    annuity: ({ tons, perTon }) => tons * perTon.annuity,
    annuity_per_ton: ({ perTon }) => perTon.annuity,
    opex: ({ tons, perTon }) => tons * perTon.opex,
    opex_per_ton: ({ perTon }) => perTon.opex,
    net_tax: ({ tons, perTon }) => tons * perTon.netTax,
    process_emission: ({ tons, perTon }) => tons * perTon.processEmission,
    process_emission_cost: ({ tons, perTon }) => tons * perTon.processEmission * perTon.co2Price,
    process_emission_cost_per_ton: ({ perTon }) => perTon.processEmission * perTon.co2Price,
  }) satisfies Record<string, UnitMeasure>;

export type CarrierMeasure = (flow: CarrierUse, tons: number, co2Price: number) => number;

/** The tables of one use with a row for each unit, process and carrier. */
export function carrierMeasures(use: Use): Record<string, CarrierMeasure> {
  const bought: Record<string, CarrierMeasure> = {
    [`final_${use}_demand`]: ({ gj }, tons) => (gj * tons) / GJ_PER_TWH,
    [`${use}_cost`]: ({ cost }, tons) => cost * tons,
    [`${use}_cost_per_ton`]: ({ cost }) => cost,
  };
  if (use === "feedstock") return bought;
  return {
    ...bought,
    [`${use}_emission`]: ({ emission }, tons) => emission * tons,
    [`${use}_emission_cost`]: ({ emission }, tons, price) => emission * tons * price,
    [`${use}_emission_cost_per_ton`]: ({ emission }, _, price) => emission * price,
    [`${use}_and_${use}_emission_cost`]: ({ cost, emission }, tons, price) =>
      (cost + emission * price) * tons,
  };
}

/** The comparisons, in EUR/t, with a row for each region and alternative. */
export const PROCESS_COMPARISONS: Record<string, (figures: ProcessYear) => number> = {
  production_cost_per_ton_per_process: ({ costWithoutCo2 }) => costWithoutCo2,
  annuity_per_process: ({ annuity }) => annuity,
  opex_per_process: ({ opex }) => opex,
  process_emission_costs_per_process: (p) => p.processEmission * p.co2Price,
  energy_emission_costs_per_process: (p) => p.combustionEmission * p.co2Price,
};

/** The same, with a row for each carrier too. */
export const CARRIER_COMPARISONS: Record<string, [Use, CarrierMeasure]> = {
  energy_costs_per_energy_carrier: ["energy", ({ cost }) => cost],
  steam_costs_per_energy_carrier: ["steam", ({ cost }) => cost],
  feedstock_costs_per_energy_carrier: ["feedstock", ({ cost }) => cost],
  energy_emission_costs_per_energy_carrier: ["energy", (flow, _, price) => flow.emission * price],
};
