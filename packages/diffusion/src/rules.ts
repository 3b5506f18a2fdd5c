/** Every way in which FORECAST-Sites and the corrected model differ. Nothing else knows the mode. */
export interface Rules {
  /** Distances exchange longitude and latitude, from a nearest point found in raw degrees. */
  readonly swapsAxes: boolean;
  /** No pipeline counts in the first simulated year. */
  readonly blindInFirstYear: boolean;
  /** No pipeline counts once all of them are open. */
  readonly blindWhenAllOpen: boolean;
  /** A unit is due only in the very year its life ends, so an overdue one never reinvests. */
  readonly dueOnlyOnTime: boolean;
  /** A fuel switch may pick any alternative, even one that would need a new plant. */
  readonly switchesToAnything: boolean;
  /** A negative steam demand, which is an export, earns nothing. */
  readonly dropsSteamExport: boolean;
  /** EUR a year added to the cost of a unit that pays no pipeline charge. */
  readonly neutralCharge: number;
  /** A fuel switch ignores taxes and subsidies. */
  readonly switchIgnoresTax: boolean;
  /** Each unit may use all of its region's supply, and only its energy carriers are tested. */
  readonly supplyPerUnit: boolean;
  /** Prices grow geometrically to 2030 even from zero, which gives no number. */
  readonly alwaysGeometric: boolean;
  /** Monte Carlo rebuilds each unit on the toss of a coin every year, and varies nothing else. */
  readonly tossesCoin: boolean;
}

export const rulesFor = (reference: boolean): Rules => ({
  swapsAxes: reference,
  blindInFirstYear: reference,
  blindWhenAllOpen: reference,
  dueOnlyOnTime: reference,
  switchesToAnything: reference,
  dropsSteamExport: reference,
  neutralCharge: reference ? 1 : 0,
  switchIgnoresTax: reference,
  supplyPerUnit: reference,
  alwaysGeometric: reference,
  tossesCoin: reference,
});
