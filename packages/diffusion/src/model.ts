import { counted, InputError } from "@ism/core";
import { readProcesses } from "./input/processes.js";
import { someIds } from "./input/sheet.js";
import type { Tables } from "./input/sheet.js";
import { supplyReader } from "./input/supplies.js";
import { readUnits } from "./input/units.js";
import type { Place } from "./input/units.js";
import { linear } from "./paths.js";
import { distanceFinder } from "./pipelines/reach.js";
import { readPipelines } from "./pipelines/read.js";
import type { PipelineSource } from "./pipelines/read.js";
import { rulesFor } from "./rules.js";
import type { Rules } from "./rules.js";
import { supplyCanBind } from "./run/stocks.js";
import { defaultSettings, withChanges } from "./settings.js";
import type { FullSettings, Settings } from "./settings.js";
import type { Flow, Model, Process, Route, Site, Supply, Unit, UnitColumns } from "./types.js";

export interface Input {
  /** The tables of FORECAST-Sites' `input.sqlite`, by name. */
  readonly tables: Tables;
  /** Needed unless the setting `pipelines` is false. */
  readonly pipelines?: PipelineSource;
}

function routeOf(
  { index, region, process, flows }: Pick<Route, "index" | "region" | "process" | "flows">,
  years: readonly number[],
): Route {
  const sum = (some: readonly Flow[], perGj: "netTax" | "emission") =>
    Float64Array.from(years, (_, step) =>
      some.reduce((total, flow) => total + flow.gjPerTon * flow.supply[perGj][step], 0),
    );
  const needs = new Map<Supply, number>();
  for (const { supply, gjPerTon } of flows) needs.set(supply, (needs.get(supply) ?? 0) + gjPerTon);
  const netCapex = Float64Array.from(
    years,
    (year) => linear(process.capex, year) - linear(process.funding, year),
  );
  const burnt = flows.filter(({ use }) => use !== "feedstock");
  const combustion = sum(burnt, "emission");
  return {
    index,
    region,
    process,
    flows,
    needs,
    netCapex,
    annuity: netCapex.map((capex) => capex * process.annuityFactor),
    opex: Float64Array.from(years, (year) => linear(process.opex, year)),
    netTax: sum(flows, "netTax"),
    combustion,
    emission: combustion.map((tons) => process.processEmission + tons),
  };
}

function columnsOf(units: readonly Unit[], steps: number): UnitColumns {
  const distanceKm = new Float64Array(steps * units.length);
  units.forEach(({ site }, row) => {
    for (let step = 0; step < steps; step++)
      distanceKm[step * units.length + row] = site.distanceKm[step];
  });
  return {
    tons: Float64Array.from(units, ({ tonsPerYear }) => tonsPerYear),
    route: Int32Array.from(units, ({ route }) => route.index),
    built: Int16Array.from(units, ({ reinvested }) => reinvested),
    alternatives: units.map(({ alternatives }) => alternatives),
    distanceKm,
  };
}

function overdueWarnings(units: readonly Unit[], startYear: number, rules: Rules): string[] {
  const ids = units
    .filter(({ reinvested, route }) => reinvested + route.process.lifetimeYears < startYear)
    .map(({ id }) => id);
  if (ids.length === 0) return [];
  const fate = rules.dueOnlyOnTime ? "never rebuilt" : "rebuilt at once";
  return [
    `Overdue in ${startYear}, and so ${fate}: ${counted(ids.length, "unit")} (${someIds(ids)}).`,
  ];
}

export function buildModel(input: Input, settings: FullSettings, rules: Rules): Model {
  const { tables } = input;
  const { scenario, startYear, endYear, yearStep } = settings;
  const length = Math.floor((endYear - startYear) / yearStep) + 1;
  const years = Array.from({ length }, (_, step) => startYear + step * yearStep);
  const warnings: string[] = [];
  const rows = readUnits(tables, settings, warnings);
  const processes = readProcesses(tables, rows, rules, warnings);
  const supplies = supplyReader(tables, { scenario, years, rules }, warnings);

  if (settings.pipelines && !input.pipelines) {
    throw new InputError('No pipelines were given. Give them, or set "pipelines" to false.');
  }
  const pipelines = settings.pipelines ? readPipelines(input.pipelines!) : [];
  const distancesFrom = settings.pipelines
    ? distanceFinder(pipelines, years, rules)
    : () => new Float64Array(length);

  const routes = new Map<string, Route>();
  function route(region: number, process: Process): Route {
    const key = `${region},${process.product.id},${process.id}`;
    if (!routes.has(key)) {
      const flows = process.demands.map((d) => ({ ...d, supply: supplies.get(region, d.carrier) }));
      routes.set(key, routeOf({ index: routes.size, region, process, flows }, years));
    }
    return routes.get(key)!;
  }

  const sites = new Map<Place, Site>();
  const offers = new Map<string, Route[]>();
  const units = rows.map(({ id, place, product, process, tonsPerYear, reinvested }): Unit => {
    if (!sites.has(place)) {
      sites.set(place, { ...place, distanceKm: distancesFrom(place.lon, place.lat) });
    }
    const ways = processes.filter((other) => other.product.id === product);
    const here = (way: Process) => route(place.region.id, way);
    const market = `${place.region.id},${product}`;
    if (!offers.has(market)) offers.set(market, ways.filter((way) => way.isAlternative).map(here));
    return {
      id,
      site: sites.get(place)!,
      tonsPerYear,
      reinvested,
      route: here(ways.find((way) => way.id === process)!),
      alternatives: offers.get(market)!,
    };
  });

  const carriers = new Map(supplies.all().map(({ carrier }) => [carrier.id, carrier]));
  return {
    settings,
    rules,
    years,
    sites: [...sites.values()].sort((a, b) => a.id - b.id),
    units,
    columns: columnsOf(units, length),
    processes,
    carriers: [...carriers.values()].sort((a, b) => a.id - b.id),
    pipelines,
    routes: [...routes.values()],
    supplies: supplies.all(),
    supplyCanBind: supplyCanBind(units, supplies.all()),
    warnings: [...new Set(warnings), ...overdueWarnings(units, startYear, rules)],
  };
}

/**
 * Checks the input and does all the work that no price change alters. Throws an `InputError` that
 * names the table, column or row at fault.
 * @example runDiffusion(prepareModel({ tables, pipelines }, { scenario: 6, products: [] }))
 */
export function prepareModel(input: Input, settings: Settings = {}): Model {
  const full = withChanges(defaultSettings, settings);
  return buildModel(input, full, rulesFor(full.reference));
}
