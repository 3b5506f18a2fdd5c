import { alongPath, linear } from "../paths.js";
import type { FullSettings } from "../settings.js";
import type { Model } from "../types.js";

/** Costs in EUR/t under one set of prices. A route's are at `route.index * years + step`. */
export interface Costs {
  /** EUR/t CO2 in each year. */
  readonly co2Price: Float64Array;
  /** The factor on the price of each supply. */
  readonly factors: Float64Array;
  /** Of energy, steam and feedstock, before tax. */
  readonly carriers: Float64Array;
  /** What a reinvestment weighs: everything. */
  readonly total: Float64Array;
  /** What a fuel switch weighs: carriers and CO2. */
  readonly running: Float64Array;
}

export function co2Prices({ years }: Model, settings: FullSettings): Float64Array {
  const { co2Price, co2Price2022, co2Price2050 } = settings;
  const prices = years.map((year) => {
    if (co2Price === undefined) return linear([co2Price2022, co2Price2050], year);
    return typeof co2Price === "number" ? co2Price : alongPath(co2Price, year);
  });
  return new Float64Array(prices);
}

export const priceFactors = ({ supplies }: Model, settings: FullSettings): Float64Array =>
  new Float64Array(supplies.map(({ carrier }) => settings.priceFactors[carrier.id] ?? 1));

/** Costs depend on the region, the process and the year, but not on the unit. */
export function costsOf(model: Model, co2Price: Float64Array, factors: Float64Array): Costs {
  const steps = model.years.length;
  const size = model.routes.length * steps;
  const [carriers, total, running] = [0, 0, 0].map(() => new Float64Array(size));
  const taxWeight = model.rules.switchIgnoresTax ? 0 : 1;
  for (const { index, flows, annuity, opex, netTax, emission } of model.routes) {
    const first = index * steps;
    for (const { supply, gjPerTon } of flows) {
      const { price } = supply;
      const weight = gjPerTon * factors[supply.index];
      for (let step = 0; step < steps; step++) carriers[first + step] += weight * price[step];
    }
    for (let step = 0, at = first; step < steps; step++, at++) {
      const co2 = emission[step] * co2Price[step];
      total[at] = annuity[step] + opex[step] + carriers[at] + netTax[step] + co2;
      running[at] = carriers[at] + taxWeight * netTax[step] + co2;
    }
  }
  return { co2Price, factors, carriers, total, running };
}
