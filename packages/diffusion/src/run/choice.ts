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

export const inReach = ({ columns, units }: Model, row: number, step: number): boolean =>
  columns.distanceKm[step * units.length + row] <= REACH_KM;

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

  barrier(row: number, from: Route, to: Route, step: number, kind: Decision): Barrier | null {
    // The standing process is always there to fall back on.
    if (to === from) return null;
    const anyWillDo = kind === "reinvest" || this.model.rules.switchesToAnything;
    if (!anyWillDo && !to.process.switchesFuel) return "needs-new-plant";
    if (to.process.usesHydrogen && !inReach(this.model, row, step)) return "no-pipeline";
    return this.stocks.runsShort(row, from, to, step) ? "short-supply" : null;
  }

  /** EUR a year. */
  charge(row: number, route: Route, step: number): number {
    const { rules, columns, units } = this.model;
    if (!route.process.usesHydrogen) return rules.neutralCharge;
    return pipelineCharge(columns.distanceKm[step * units.length + row], rules);
  }

  /** What the decision minimises: EUR a year for a reinvestment, EUR/t for a fuel switch. */
  weight(row: number, route: Route, step: number, kind: Decision): number {
    const at = route.index * this.model.years.length + step;
    if (kind === "fuel-switch") return this.costs.running[at];
    return this.charge(row, route, step) + this.model.columns.tons[row] * this.costs.total[at];
  }

  /** On a tie the standing process wins, and then the lowest id. */
  best(row: number, from: Route, step: number, kind: Decision): Route {
    let best = from;
    let least = this.weight(row, from, step, kind);
    for (const route of this.model.columns.alternatives[row]) {
      const weight = this.weight(row, route, step, kind);
      if (weight < least && !this.barrier(row, from, route, step, kind)) {
        best = route;
        least = weight;
      }
    }
    return best;
  }
}
