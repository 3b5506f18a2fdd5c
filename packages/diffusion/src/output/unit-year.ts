import type { Run } from "../run/run.js";
import type { Process, Route, Site, Use } from "../types.js";

/** One carrier put to one use. All is per tonne of product. */
export interface CarrierUse {
  readonly use: Use;
  readonly carrier: number;
  readonly gj: number;
  /** EUR, before tax. */
  readonly cost: number;
  /** t CO2. */
  readonly emission: number;
}

/** A process in a region and a year. Costs are EUR, and emissions t CO2, per tonne of product. */
export interface ProcessYear {
  readonly year: number;
  readonly process: Process;
  /** EUR/t CO2. */
  readonly co2Price: number;
  readonly netCapex: number;
  readonly annuity: number;
  readonly opex: number;
  readonly netTax: number;
  readonly costWithoutCo2: number;
  readonly costWithCo2: number;
  readonly processEmission: number;
  readonly combustionEmission: number;
  readonly uses: readonly CarrierUse[];
}

/** A unit after a year's decision. */
export interface UnitYear {
  readonly unit: number;
  readonly site: Site;
  readonly year: number;
  readonly tons: number;
  /** Whether its plant was built in this year. */
  readonly invests: boolean;
  /** `NaN` if no pipeline counts. */
  readonly distanceKm: number;
  readonly perTon: ProcessYear;
}

function processYear({ model, costs }: Run, route: Route, step: number): ProcessYear {
  const at = route.index * model.years.length + step;
  const [annuity, opex, netTax] = [route.annuity[step], route.opex[step], route.netTax[step]];
  return {
    year: model.years[step],
    process: route.process,
    co2Price: costs.co2Price[step],
    netCapex: route.netCapex[step],
    annuity,
    opex,
    netTax,
    costWithoutCo2: annuity + opex + costs.carriers[at] + netTax,
    costWithCo2: costs.total[at],
    processEmission: route.process.processEmission,
    combustionEmission: route.combustion[step],
    uses: route.flows.map(({ use, carrier, gjPerTon, supply }) => ({
      use,
      carrier,
      gj: gjPerTon,
      cost: gjPerTon * costs.factors[supply.index] * supply.price[step],
      emission: use === "feedstock" ? 0 : gjPerTon * supply.emission[step],
    })),
  };
}

/** For each route, its figures in each year. */
export const processYears = (run: Run): ProcessYear[][] =>
  run.model.routes.map((route) => run.model.years.map((_, step) => processYear(run, route, step)));

/** For each of the model's units, its state and figures in each year. */
export function unitYears(run: Run): UnitYear[][] {
  const { model, history } = run;
  const figures = processYears(run);
  return model.units.map(({ id, site, tonsPerYear }, row) =>
    model.years.map((year, step) => {
      const at = step * model.units.length + row;
      return {
        unit: id,
        site,
        year,
        tons: tonsPerYear,
        invests: history.built[at] === year,
        distanceKm: site.distanceKm[step],
        perTon: figures[history.routes[at]][step],
      };
    }),
  );
}
