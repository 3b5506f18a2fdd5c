import { Table } from "@ism/core";
import { explainRow } from "../explain.js";
import type { Run } from "../run/run.js";
import { GJ_PER_TWH, USES } from "../types.js";
import type { Use } from "../types.js";
import { unitMeasures } from "./measures.js";
import type { UnitMeasure } from "./measures.js";
import { unitYears } from "./unit-year.js";

const summed = (use: Use, figure: "cost" | "emission"): UnitMeasure => {
  return ({ tons, perTon }) =>
    perTon.uses.reduce((sum, flow) => (flow.use === use ? sum + tons * flow[figure] : sum), 0);
};

const demandOf = (use: Use, carrier: number): UnitMeasure => {
  return ({ tons, perTon }) => {
    const flows = perTon.uses.filter((flow) => flow.use === use && flow.carrier === carrier);
    return flows.length > 0 ? flows.reduce((sum, { gj }) => sum + gj * tons, 0) / GJ_PER_TWH : NaN;
  };
};

/** One row for each unit and year, with its process, costs, emissions and demand by carrier. */
export function unitsTable(run: Run): Table {
  const rows = unitYears(run).flat();
  const { production_cost, production_cost_per_ton, investment, annuity, opex, process_emission } =
    unitMeasures(run.model.rules);
  const demands = [...new Set(rows.map(({ perTon }) => perTon.process))].flatMap((p) => p.demands);
  const measures: Record<string, UnitMeasure> = {
    id_production_unit: ({ unit }) => unit,
    year: ({ year }) => year,
    id_region: ({ site }) => site.region.id,
    id_site: ({ site }) => site.id,
    id_product: ({ perTon }) => perTon.process.product.id,
    id_process: ({ perTon }) => perTon.process.id,
    h2_distance_km: ({ distanceKm }) => distanceKm,
    production_cost,
    production_cost_per_ton,
    investment,
    annuity,
    opex,
    energy_cost: summed("energy", "cost"),
    steam_cost: summed("steam", "cost"),
    feedstock_cost: summed("feedstock", "cost"),
    process_emission,
    energy_emission: summed("energy", "emission"),
    steam_emission: summed("steam", "emission"),
  };
  for (const use of USES) {
    for (const { id } of run.model.carriers) {
      if (demands.some((demand) => demand.use === use && demand.carrier === id)) {
        measures[`${use}_twh_${id}`] = demandOf(use, id);
      }
    }
  }
  return Table.fromColumns(
    Object.fromEntries(Object.entries(measures).map(([name, of]) => [name, rows.map(of)])),
  );
}

/** One row for each alternative of each reinvestment, and of each fuel switch that was made. */
export function decisionsTable(run: Run): Table {
  const { units, years } = run.model;
  const { routes, reinvests } = run.history;
  const rows = units.flatMap((unit, row) =>
    years.flatMap((year, step) => {
      const at = step * units.length + row;
      const changes = routes[at] !== (step > 0 ? routes[at - units.length] : unit.route.index);
      if (!reinvests[at] && !changes) return [];
      const { decision, before, after, co2Price, alternatives, flipsAbove, flipsBelow } =
        explainRow(run, row, step);
      return alternatives.map((alternative) => ({
        id_production_unit: unit.id,
        year,
        decision,
        id_process_before: before.id,
        id_process: alternative.process.id,
        chosen: Number(alternative.process.id === after.id),
        barrier: alternative.barrier,
        total_cost_per_ton: alternative.total,
        running_cost_per_ton: alternative.running,
        emission_per_ton: alternative.emission,
        co2_price: co2Price,
        break_even_co2_price: alternative.breakEvenCo2Price,
        flips_above_co2_price: flipsAbove?.co2Price,
        flips_below_co2_price: flipsBelow?.co2Price,
      }));
    }),
  );
  return rows.length > 0 ? Table.fromRows(rows) : Table.fromColumns({ id_production_unit: [] });
}
