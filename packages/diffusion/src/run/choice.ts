import { pipelineCharge, REACH_KM } from "../pipelines/reach.js";
import type { Rules } from "../rules.js";
import type { Model, Route, Unit } from "../types.js";
import type { Costs } from "./costs.js";
import type { Stocks } from "./stocks.js";

/** The two kinds of decision: to build anew, or to change the fuel of a standing plant. */
export type Decision = "reinvest" | "fuel-switch";

/** Why a unit cannot move to a process. */
export type Barrier = "needs-new-plant" | "no-pipeline" | "short-supply";

export const isDue = (rules: Rules, year: number, dueYear: number): boolean =>
  rules.dueOnlyOnTime ? year === dueYear : year >= dueYear;

export const outOfReach = (unit: Unit, route: Route, step: number): boolean =>
  route.process.usesHydrogen && !(unit.site.distanceKm[step] <= REACH_KM);

/** Every process that a unit could ever run. */
export const routesOpenTo = ({ route, alternatives }: Unit): readonly Route[] =>
  alternatives.includes(route) ? alternatives : [route, ...alternatives];

/** How a unit picks its process. Runs and explanations both go through this. */
export class Chooser {
  constructor(
    private readonly model: Model,
    private readonly costs: Costs,
    private readonly stocks: Stocks,
  ) {}

  barrier(unit: Unit, from: Route, to: Route, step: number, kind: Decision): Barrier | null {
    // The standing process is always there to fall back on.
    if (to === from) return null;
    const anyWillDo = kind === "reinvest" || this.model.rules.switchesToAnything;
    if (!anyWillDo && !to.process.switchesFuel) return "needs-new-plant";
    if (outOfReach(unit, to, step)) return "no-pipeline";
    return this.stocks.shortage(unit, from, to, step) ? "short-supply" : null;
  }

  /** EUR a year. */
  charge(unit: Unit, route: Route, step: number): number {
    const { rules } = this.model;
    if (!route.process.usesHydrogen) return rules.neutralCharge;
    return pipelineCharge(unit.site.distanceKm[step], rules);
  }

  /** What the decision minimises: EUR a year for a reinvestment, EUR/t for a fuel switch. */
  weight(unit: Unit, route: Route, step: number, kind: Decision): number {
    const at = route.index * this.model.years.length + step;
    if (kind === "fuel-switch") return this.costs.running[at];
    return this.charge(unit, route, step) + unit.tonsPerYear * this.costs.total[at];
  }

  /** On a tie the standing process wins, and then the lowest id. */
  best(unit: Unit, from: Route, step: number, kind: Decision): Route {
    let best = from;
    let least = this.weight(unit, from, step, kind);
    for (const route of unit.alternatives) {
      const weight = this.weight(unit, route, step, kind);
      if (weight < least && !this.barrier(unit, from, route, step, kind)) {
        best = route;
        least = weight;
      }
    }
    return best;
  }
}
