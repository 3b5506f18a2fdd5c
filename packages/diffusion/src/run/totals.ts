import { GJ_PER_TWH } from "../types.js";
import type { Model, Process } from "../types.js";
import type { Costs } from "./costs.js";
import type { History } from "./simulate.js";

/** Sums over all units. Each array has a value for each simulated year. */
export interface Totals {
  readonly emissionTons: Float64Array;
  /** CO2 included. */
  readonly productionCostEur: Float64Array;
  readonly investmentEur: Float64Array;
  /** By carrier id, over all uses, and net of exported steam. */
  readonly demandTwh: ReadonlyMap<number, Float64Array>;
  readonly byProcess: ReadonlyMap<Process, ProcessTotals>;
}

export interface ProcessTotals {
  readonly units: Float64Array;
  readonly productionTons: Float64Array;
  readonly emissionTons: Float64Array;
}

export function totalsOf(model: Model, costs: Costs, history: History): Totals {
  const { units, routes, years } = model;
  const steps = years.length;
  // Allocating a typed array costs more than filling one of these, so they share a buffer.
  const buffer = new Float64Array(steps * (3 + model.carriers.length + 3 * model.processes.length));
  let used = 0;
  const series = () => buffer.subarray(used, (used += steps));
  const totals = {
    emissionTons: series(),
    productionCostEur: series().fill(units.length * model.rules.neutralCharge),
    investmentEur: series(),
    demandTwh: new Map(model.carriers.map(({ id }) => [id, series()])),
    byProcess: new Map(
      model.processes.map((process) => [
        process,
        { units: series(), productionTons: series(), emissionTons: series() },
      ]),
    ),
  };

  // Units on one route differ only in tonnage, so that is summed first.
  const tons = new Float64Array(routes.length * steps);
  const counts = new Int32Array(tons.length);
  const sizes = model.columns.tons;
  const { routes: chosen, built } = history;
  for (let step = 0, at = 0; step < steps; step++) {
    const year = years[step];
    for (let row = 0; row < sizes.length; row++, at++) {
      const route = chosen[at];
      tons[route * steps + step] += sizes[row];
      counts[route * steps + step]++;
      if (built[at] === year)
        totals.investmentEur[step] += sizes[row] * routes[route].netCapex[step];
    }
  }

  for (const { index, process, emission, flows } of routes) {
    const own = totals.byProcess.get(process)!;
    const first = index * steps;
    for (let step = 0, at = first; step < steps; step++, at++) {
      if (counts[at] === 0) continue;
      const emitted = tons[at] * emission[step];
      own.units[step] += counts[at];
      own.productionTons[step] += tons[at];
      own.emissionTons[step] += emitted;
      totals.emissionTons[step] += emitted;
      totals.productionCostEur[step] += tons[at] * costs.total[at];
    }
    for (const { carrier, gjPerTon } of flows) {
      const demand = totals.demandTwh.get(carrier)!;
      const twhPerTon = gjPerTon / GJ_PER_TWH;
      for (let step = 0; step < steps; step++) demand[step] += tons[first + step] * twhPerTon;
    }
  }
  return totals;
}
