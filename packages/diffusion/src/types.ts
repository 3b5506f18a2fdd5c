import type { Ends } from "./paths.js";
import type { Pipeline } from "./pipelines/read.js";
import type { Rules } from "./rules.js";
import type { FullSettings } from "./settings.js";

/** The ids of the carriers that have a role of their own. */
export const ELECTRICITY = 1;
export const HYDROGEN = 15;

export const GJ_PER_TWH = 3.6e6;

/** What a carrier is used for. Feedstock is not burnt, so it emits nothing. */
export const USES = ["energy", "steam", "feedstock"] as const;
export type Use = (typeof USES)[number];

export interface Named {
  readonly id: number;
  readonly name: string;
}

export interface Demand {
  readonly use: Use;
  readonly carrier: number;
  /** Negative for exported steam. */
  readonly gjPerTon: number;
}

/** One way to make a product. Its id is unique only within the product. */
export interface Process extends Named {
  readonly product: Named;
  readonly isAlternative: boolean;
  readonly lifetimeYears: number;
  /** EUR for each t/year of capacity. */
  readonly capex: Ends;
  readonly funding: Ends;
  /** EUR/t. */
  readonly opex: Ends;
  readonly annuityFactor: number;
  /** t CO2/t from the chemistry itself. */
  readonly processEmission: number;
  readonly demands: readonly Demand[];
  readonly usesHydrogen: boolean;
  /** Whether the plant can change its fuel without being rebuilt. */
  readonly switchesFuel: boolean;
}

/** A carrier in one region. Each array has a value for each simulated year. */
export interface Supply {
  readonly index: number;
  readonly region: number;
  readonly carrier: Named;
  /** EUR/GJ. */
  readonly price: Float64Array;
  /** Tax less subsidy, EUR/GJ. */
  readonly netTax: Float64Array;
  /** t CO2/GJ. */
  readonly emission: Float64Array;
  readonly availableGj: Float64Array;
}

export interface Flow extends Demand {
  readonly supply: Supply;
}

/** A process in one region, with all that no price change alters: per tonne, for each year. */
export interface Route {
  readonly index: number;
  readonly region: number;
  readonly process: Process;
  readonly flows: readonly Flow[];
  /** GJ/t of each carrier, over all uses. */
  readonly needs: ReadonlyMap<Supply, number>;
  readonly netCapex: Float64Array;
  readonly annuity: Float64Array;
  readonly opex: Float64Array;
  readonly netTax: Float64Array;
  /** t CO2/t from burning fuel for energy and steam. */
  readonly combustion: Float64Array;
  /** The same, with the process's own. */
  readonly emission: Float64Array;
}

export interface Site extends Named {
  readonly region: Named;
  readonly lon: number;
  readonly lat: number;
  /** To the nearest open pipeline in each year. `NaN` if none counts; 0 if pipelines are off. */
  readonly distanceKm: Float64Array;
}

/** A plant that makes a fixed tonnage of one product. */
export interface Unit {
  readonly id: number;
  readonly site: Site;
  readonly tonsPerYear: number;
  /** Its process before the run, and the year in which that plant was built. */
  readonly route: Route;
  readonly reinvested: number;
  /** By ascending process id. */
  readonly alternatives: readonly Route[];
}

/** The units again, laid out so that a year's pass over them reads memory in order. */
export interface UnitColumns {
  readonly tons: Float64Array;
  /** The starting route's position in the model's routes, and the year in which it was built. */
  readonly route: Int32Array;
  readonly built: Int16Array;
  readonly alternatives: readonly (readonly Route[])[];
  /** At `step * units + row`. */
  readonly distanceKm: Float64Array;
}

/** Checked input, with distances and price paths worked out, ready to be run many times. */
export interface Model {
  readonly settings: FullSettings;
  readonly rules: Rules;
  readonly years: readonly number[];
  readonly sites: readonly Site[];
  /** By ascending id, which is also the order in which they claim a scarce carrier. */
  readonly units: readonly Unit[];
  readonly columns: UnitColumns;
  readonly processes: readonly Process[];
  readonly carriers: readonly Named[];
  readonly pipelines: readonly Pipeline[];
  readonly routes: readonly Route[];
  readonly supplies: readonly Supply[];
  /** False if no choice of processes could exhaust a carrier, so that supply need not be tested. */
  readonly supplyCanBind: boolean;
  readonly warnings: readonly string[];
}
