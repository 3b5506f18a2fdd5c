import { runSteps } from "@ism/core";
import type { Stage } from "@ism/core";
import type { Model } from "../types.js";
import { Chooser, isDue } from "./choice.js";
import type { Costs } from "./costs.js";
import { Stocks } from "./stocks.js";

/** What Monte Carlo varies besides prices. Rows are positions in the model's units. */
export interface Chance {
  /** The life of the plant that was built in a year, given its usual one. */
  lifetime(row: number, built: number, usualYears: number): number;
  /** Whether a unit is rebuilt although it is not due. */
  rebuilds(row: number, year: number): boolean;
}

/** The state of each unit after each year's decision, at `step * units + row`. */
export interface History {
  /** Positions in the model's routes. */
  readonly routes: Int32Array;
  /** The year in which the standing plant was built. */
  readonly built: Int16Array;
  /** 1 where the unit decided to reinvest. */
  readonly reinvests: Uint8Array;
}

export function dueYear(row: number, built: number, usualYears: number, chance?: Chance): number {
  return built + (chance ? chance.lifetime(row, built, usualYears) : usualYears);
}

export function simulate(model: Model, costs: Costs, chance?: Chance): History {
  const { units, routes, years, rules } = model;
  const count = units.length;
  const history: History = {
    routes: new Int32Array(count * years.length),
    built: new Int16Array(count * years.length),
    reinvests: new Uint8Array(count * years.length),
  };
  const stocks = new Stocks(model, (row) => units[row].route);
  const chooser = new Chooser(model, costs, stocks);

  const current = model.columns.route.slice();
  const built = model.columns.built.slice();
  const due = new Int32Array(count);
  const switches = new Uint8Array(count);
  function settle(row: number, route: number): void {
    const { lifetimeYears, switchesFuel } = routes[route].process;
    current[row] = route;
    due[row] = dueYear(row, built[row], lifetimeYears, chance);
    switches[row] = Number(switchesFuel);
  }
  for (let row = 0; row < count; row++) settle(row, current[row]);

  const waiting = new Int32Array(count);
  const decide: Stage = {
    firstStep: 0,
    lastStep: years.length - 1,
    queue(step) {
      const year = years[step];
      let length = 0;
      for (let row = 0; row < count; row++) {
        if (isDue(rules, year, due[row]) || chance?.rebuilds(row, year)) {
          history.reinvests[step * count + row] = 1;
        } else if (!switches[row]) continue;
        waiting[length++] = row;
      }
      return [waiting.subarray(0, length)];
    },
    transform(row, step) {
      const reinvests = history.reinvests[step * count + row] === 1;
      const from = routes[current[row]];
      const to = chooser.best(row, from, step, reinvests ? "reinvest" : "fuel-switch");
      if (!reinvests && to === from) return false;
      if (reinvests) built[row] = years[step];
      stocks.move(row, from, to);
      settle(row, to.index);
      return true;
    },
  };
  runSteps([decide], {
    stepCount: years.length,
    afterStep(step) {
      history.routes.set(current, step * count);
      history.built.set(built, step * count);
    },
  });
  return history;
}
