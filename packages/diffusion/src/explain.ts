import { InputError } from "@ism/core";
import { someIds } from "./input/sheet.js";
import { Chooser, routesOpenTo } from "./run/choice.js";
import type { Barrier, Decision } from "./run/choice.js";
import { routeAt } from "./run/run.js";
import type { Run } from "./run/run.js";
import { dueYear } from "./run/simulate.js";
import { Stocks } from "./run/stocks.js";
import type { Named, Process } from "./types.js";

/** One process as a unit saw it in one year. Costs are EUR per tonne of product. */
export interface Alternative {
  readonly process: Named;
  readonly annuity: number;
  readonly opex: number;
  /** Energy, steam and feedstock. */
  readonly carriers: number;
  readonly netTax: number;
  readonly co2: number;
  /** The sum of the five above. */
  readonly total: number;
  /** What a fuel switch weighs. */
  readonly running: number;
  /** EUR a year, which a reinvestment adds to the total. */
  readonly pipelineChargeEur: number;
  /** t CO2/t. */
  readonly emission: number;
  /** Why it could not be chosen; `null` if it could. */
  readonly barrier: Barrier | null;
  /** The CO2 price at which it would tie with the best; `null` if no price of 0 or more does. */
  readonly breakEvenCo2Price: number | null;
}

/** Beyond `co2Price`, in EUR/t CO2, `process` would be chosen instead. */
export interface Flip {
  readonly co2Price: number;
  readonly process: Named;
}

export interface Explanation {
  readonly unit: number;
  readonly year: number;
  /** In a year with none, the rest says what a reinvestment would have chosen. */
  readonly decision: Decision | "none";
  /** When the plant that stood at the start of the year reaches the end of its life. */
  readonly dueYear: number;
  readonly before: Named;
  readonly after: Named;
  /** The cheapest process that the unit could choose. */
  readonly best: Named;
  readonly co2Price: number;
  /** `null` if no pipeline counts. */
  readonly distanceKm: number | null;
  readonly alternatives: readonly Alternative[];
  /** The nearest higher and lower CO2 prices that would change `best`, all else staying the same. */
  readonly flipsAbove: Flip | null;
  readonly flipsBelow: Flip | null;
}

const named = ({ id, name }: Process): Named => ({ id, name });

/** The least price wins; where lines meet at one price, the one that stays cheapest beyond it. */
function nearestFlip(all: readonly Alternative[], emission: number, sign: 1 | -1): Flip | null {
  const [flip] = all
    .filter((other) => !other.barrier && other.breakEvenCo2Price !== null)
    .filter((other) => sign * (emission - other.emission) > 0)
    .sort(
      (a, b) => sign * (a.breakEvenCo2Price! - b.breakEvenCo2Price! || a.emission - b.emission),
    );
  return flip ? { co2Price: flip.breakEvenCo2Price!, process: flip.process } : null;
}

export function explainRow(run: Run, row: number, step: number): Explanation {
  const { model, costs, history } = run;
  const { units, years } = model;
  const unit = units[row];
  const before = routeAt(run, row, step - 1);
  const built = step > 0 ? history.built[(step - 1) * units.length + row] : unit.reinvested;
  const reinvests = history.reinvests[step * units.length + row] === 1;
  const kind = !reinvests && before.process.switchesFuel ? "fuel-switch" : "reinvest";

  // Units earlier in the queue had already decided this year.
  const stocks = new Stocks(model, (other) => routeAt(run, other, other < row ? step : step - 1));
  const chooser = new Chooser(model, costs, stocks);
  const best = chooser.best(row, before, step, kind);
  const co2Price = costs.co2Price[step];
  const tons = kind === "reinvest" ? unit.tonsPerYear : 1;

  const offered = routesOpenTo(unit).filter((r) => r === before || r.process.isAlternative);
  const alternatives = offered.map((route): Alternative => {
    const at = route.index * years.length + step;
    const dearer = chooser.weight(row, route, step, kind) - chooser.weight(row, best, step, kind);
    const tie = co2Price + dearer / (tons * (best.emission[step] - route.emission[step]));
    return {
      process: named(route.process),
      annuity: route.annuity[step],
      opex: route.opex[step],
      carriers: costs.carriers[at],
      netTax: route.netTax[step],
      co2: route.emission[step] * co2Price,
      total: costs.total[at],
      running: costs.running[at],
      pipelineChargeEur: chooser.charge(row, route, step),
      emission: route.emission[step],
      barrier: chooser.barrier(row, before, route, step, kind),
      breakEvenCo2Price: Number.isFinite(tie) && tie >= 0 ? tie : null,
    };
  });

  const distanceKm = unit.site.distanceKm[step];
  return {
    unit: unit.id,
    year: years[step],
    decision: reinvests || kind === "fuel-switch" ? kind : "none",
    dueYear: dueYear(row, built, before.process.lifetimeYears, run.chance),
    before: named(before.process),
    after: named(routeAt(run, row, step).process),
    best: named(best.process),
    co2Price,
    distanceKm: Number.isNaN(distanceKm) ? null : distanceKm,
    alternatives,
    flipsAbove: nearestFlip(alternatives, best.emission[step], 1),
    flipsBelow: nearestFlip(alternatives, best.emission[step], -1),
  };
}

/**
 * What each process would have cost a unit in a year, and the CO2 prices that would flip its choice.
 * Without a year, it takes the unit's first reinvestment, or else the last year.
 */
export function explainUnit(run: Run, unitId: number, year?: number): Explanation {
  const { units, years } = run.model;
  const row = units.findIndex(({ id }) => id === unitId);
  if (row < 0) {
    const ids = someIds(units.map(({ id }) => id));
    throw new InputError(`Unit ${unitId} is not in this run. Choose one of ${ids}.`);
  }
  if (year === undefined) {
    const first = years.findIndex((_, step) => run.history.reinvests[step * units.length + row]);
    return explainRow(run, row, first < 0 ? years.length - 1 : first);
  }
  if (!years.includes(year)) {
    throw new InputError(`The year ${year} is not simulated. Choose one of ${someIds(years)}.`);
  }
  return explainRow(run, row, years.indexOf(year));
}
