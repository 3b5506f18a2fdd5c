import { randomAt, randomKey, Table } from "@ism/core";
import { routesOpenTo } from "./run/choice.js";
import { co2Prices, costsOf, priceFactors } from "./run/costs.js";
import { runWith } from "./run/run.js";
import type { Run } from "./run/run.js";
import type { Chance } from "./run/simulate.js";
import { withRunChanges } from "./settings.js";
import type { FullSettings, Prices, Uncertainty } from "./settings.js";
import type { Model } from "./types.js";

export interface MonteCarlo {
  /** `id_production_unit`, `year`, `id_process` and `probability`, for each process it could run. */
  readonly probabilities: Table;
  /** For each `year`, the `mean` of total emissions and percentiles `p5` to `p95`, in t CO2. */
  readonly emissionBands: Table;
  /** Runs one draw again, counting from 0, for its tables and explanations. */
  draw(index: number): Run;
}

export interface MonteCarloOptions extends Prices, Uncertainty {
  /** Called after each draw. */
  readonly onProgress?: (progress: { task: string; done: number; total: number }) => void;
}

const PERCENTILES = [5, 25, 50, 75, 95];

/** Draws follow ids, not rows, so that leaving out a region or a product changes no other unit. */
function runDraw(model: Model, settings: FullSettings, index: number): Run {
  const stream = (name: string) => randomKey(`${settings.seed} ${index} ${name}`);
  const [lives, coins] = [stream("lifetime"), stream("coin")];
  const forUnit = (from: number, row: number, year: number) =>
    randomAt(from, model.units[row].id * 4096 + year);
  const [co2, factors] = [co2Prices(model, settings), priceFactors(model, settings)];

  if (model.rules.tossesCoin) {
    return runWith(model, settings, costsOf(model, co2, factors), {
      lifetime: (_row, _built, usualYears) => usualYears,
      rebuilds: (row, year) => forUnit(coins, row, year) < 0.5,
    });
  }

  const spread = settings.lifetimeSpreadYears;
  const chance: Chance = {
    lifetime: (row, built, usualYears) =>
      Math.max(1, usualYears - spread + Math.floor(forUnit(lives, row, built) * (2 * spread + 1))),
    rebuilds: () => false,
  };
  const around = (from: number, id: number, by: number) => 1 + by * (2 * randomAt(from, id) - 1);
  const co2Factor = around(stream("co2"), 0, settings.co2PriceSpread);
  const prices = stream("price");
  const costs = costsOf(
    model,
    co2.map((price) => price * co2Factor),
    factors.map((f, i) => f * around(prices, model.supplies[i].carrier.id, settings.priceSpread)),
  );
  return runWith(model, settings, costs, chance);
}

/** Linear between ranks, as spreadsheets do it. */
function percentile(sorted: Float64Array, percent: number): number {
  const rank = ((sorted.length - 1) * percent) / 100;
  const below = sorted[Math.floor(rank)];
  return below + (sorted[Math.ceil(rank)] - below) * (rank % 1);
}

/**
 * Runs a model many times with lifetimes and prices drawn at random. The same seed gives the same
 * result everywhere. What `options` leaves out comes from the model's settings.
 */
export function runMonteCarlo(model: Model, options: MonteCarloOptions = {}): MonteCarlo {
  const { onProgress, ...changes } = options;
  const settings = withRunChanges(model.settings, changes);
  const { units, years } = model;
  const { draws } = settings;
  const choices = units.map((unit) => routesOpenTo(unit).map(({ index }) => index));
  const size = years.length * choices.reduce((sum, { length }) => sum + length, 0);
  const counts = new Float64Array(size);
  const emissions = years.map(() => new Float64Array(draws));

  for (let index = 0; index < draws; index++) {
    const { history, totals } = runDraw(model, settings, index);
    totals.emissionTons.forEach((tons, step) => (emissions[step][index] = tons));
    for (let row = 0, at = 0; row < units.length; row++) {
      for (let step = 0; step < years.length; step++) {
        const chosen = history.routes[step * units.length + row];
        for (const route of choices[row]) counts[at++] += Number(route === chosen);
      }
    }
    onProgress?.({ task: "Running draws", done: index + 1, total: draws });
  }

  const [ids, inYears, processes] = [0, 0, 0].map(() => new Float64Array(size));
  let at = 0;
  units.forEach(({ id }, row) => {
    for (const year of years) {
      for (const route of choices[row]) {
        [ids[at], inYears[at], processes[at]] = [id, year, model.routes[route].process.id];
        at++;
      }
    }
  });
  for (const year of emissions) year.sort();
  return {
    probabilities: Table.fromColumns({
      id_production_unit: ids,
      year: inYears,
      id_process: processes,
      probability: counts.map((count) => count / draws),
    }),
    emissionBands: Table.fromColumns({
      year: years,
      mean: emissions.map((tons) => tons.reduce((sum, value) => sum + value) / draws),
      ...Object.fromEntries(
        PERCENTILES.map((p) => [`p${p}`, emissions.map((tons) => percentile(tons, p))]),
      ),
    }),
    draw: (index) => runDraw(model, settings, index),
  };
}
