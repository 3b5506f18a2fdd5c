import { counted } from "@ism/core";
import { someIds } from "../input/sheet.js";
import { withRunChanges } from "../settings.js";
import type { FullSettings, Prices } from "../settings.js";
import type { Model, Process, Route } from "../types.js";
import { inReach } from "./choice.js";
import { co2Prices, costsOf, priceFactors } from "./costs.js";
import type { Costs } from "./costs.js";
import { simulate } from "./simulate.js";
import type { Chance, History } from "./simulate.js";
import { Stocks } from "./stocks.js";
import { totalsOf } from "./totals.js";
import type { Totals } from "./totals.js";

export interface Run {
  readonly model: Model;
  /** The model's, with the prices of this run. */
  readonly settings: FullSettings;
  readonly totals: Totals;
  /** The model's, then those of this run. */
  readonly warnings: readonly string[];
  readonly costs: Costs;
  readonly history: History;
  readonly chance?: Chance;
}

/** A unit's route after a year's decision. Step -1 gives the one it started with. */
export function routeAt(run: Pick<Run, "model" | "history">, row: number, step: number): Route {
  const { units, routes } = run.model;
  return step < 0 ? units[row].route : routes[run.history.routes[step * units.length + row]];
}

/** The process of each of the model's units, after the decisions of the year at `step`. */
export const processesAt = (run: Run, step: number): Process[] =>
  run.model.units.map((_, row) => routeAt(run, row, step).process);

/** Names the units that keep a process which they could not have adopted. */
function strandedWarnings(model: Model, history: History): string[] {
  const { units, years, routes } = model;
  const unpiped = new Map<number, number>();
  const unsupplied = new Map<number, number>();
  const note = (found: Map<number, number>, row: number, step: number) => {
    if (!found.has(row)) found.set(row, step);
  };
  const hydrogen = routes.map(({ process }) => process.usesHydrogen);
  for (let step = 0, at = 0; step < years.length; step++) {
    for (let row = 0; row < units.length; row++, at++) {
      if (hydrogen[history.routes[at]] && !inReach(model, row, step)) note(unpiped, row, step);
    }
  }
  for (let step = 0; model.supplyCanBind && step < years.length; step++) {
    const routeOf = (row: number) => routeAt({ model, history }, row, step);
    const stocks = new Stocks(model, routeOf);
    for (let row = 0; row < units.length; row++) {
      if (stocks.runsShort(row, routeOf(row), routeOf(row), step)) note(unsupplied, row, step);
    }
  }
  const word = (found: Map<number, number>, plight: string) => {
    if (found.size === 0) return [];
    const [first] = found.values();
    const ids = someIds(Array.from(found.keys(), (row) => units[row].id));
    return [`${plight}, first in ${years[first]}: ${counted(found.size, "unit")} (${ids}).`];
  };
  return [
    ...word(unpiped, "Kept on hydrogen with no pipeline in reach"),
    ...word(unsupplied, "Kept on a process that needs more of a carrier than its region has"),
  ];
}

export function runWith(model: Model, settings: FullSettings, costs: Costs, chance?: Chance): Run {
  const history = simulate(model, costs, chance);
  const unknown = Object.keys(settings.priceFactors).filter(
    (id) => !model.carriers.some((carrier) => carrier.id === Number(id)),
  );
  const warnings = [
    ...model.warnings,
    ...unknown.map((id) => `No process uses carrier ${id}, so its price factor does nothing.`),
    ...strandedWarnings(model, history),
  ];
  const totals = totalsOf(model, costs, history);
  return { model, settings, totals, warnings, costs, history, chance };
}

/**
 * Runs a model without chance, at its own prices or at others.
 * @example runDiffusion(model, { co2Price2050: 300, priceFactors: { 15: 0.8 } }).totals
 */
export function runDiffusion(model: Model, prices: Prices = {}): Run {
  const settings = withRunChanges(model.settings, prices);
  const costs = costsOf(model, co2Prices(model, settings), priceFactors(model, settings));
  return runWith(model, settings, costs);
}
