import { counted } from "@ism/core";
import type { Barrier, Explanation, Flip, MonteCarlo, Run } from "@ism/diffusion";
import { formatTable } from "../terminal/format.js";

const rounded = (value: number) => Math.round(value * 100) / 100;

/** The settings with the results, which can be given as settings again. */
export function summaryOf(run: Run, monteCarlo: MonteCarlo | undefined, notes: readonly string[]) {
  const { model, totals } = run;
  const { co2Price2022, co2Price2050, ...others } = run.settings;
  const years = model.years.map((year, step) => {
    const unitsByProcess: Record<number, number> = {};
    for (const [{ id }, { units }] of totals.byProcess) {
      if (units[step] > 0) unitsByProcess[id] = (unitsByProcess[id] ?? 0) + units[step];
    }
    const { year: _, ...emissionBand } = monteCarlo?.emissionBands.getRow(step) ?? {};
    const figures = {
      unitsByProcess,
      productionCostEur: totals.productionCostEur[step],
      investmentEur: totals.investmentEur[step],
      emissionTons: totals.emissionTons[step],
      demandTwh: Object.fromEntries(Array.from(totals.demandTwh, ([id, twh]) => [id, twh[step]])),
      ...(monteCarlo && { emissionBand }),
    };
    return [year, figures] as const;
  });
  return {
    ...others,
    ...(others.co2Price === undefined && { co2Price2022, co2Price2050 }),
    unitRows: model.units.length * model.years.length,
    totals: Object.fromEntries(years),
    warnings: [...notes, ...run.warnings],
  };
}

/** The first and last years, and each decade between. */
export function formatSummary({ model, settings, totals }: Run, monteCarlo?: MonteCarlo): string[] {
  const { years, units, sites } = model;
  const steps = [...years.keys()].filter(
    (i) => i === 0 || i === years.length - 1 || years[i] % 10 === 0,
  );
  const table = (title: string, rows: [string, ArrayLike<number>][], scale = 1) => [
    "",
    ...formatTable(
      [title, ...steps.map((step) => String(years[step]))],
      rows.map(([label, values]) => [label, ...steps.map((step) => rounded(values[step] / scale))]),
    ),
  ];
  const bands = monteCarlo?.emissionBands.toRows();
  const emissions: [string, ArrayLike<number>][] = [["This run", totals.emissionTons]];
  for (const percent of bands ? [5, 50, 95] : []) {
    const values = bands!.map((band) => Number(band[`p${percent}`]));
    emissions.push([`${percent}th percentile of ${counted(settings.draws, "draw")}`, values]);
  }
  return [
    settings.name,
    `${counted(units.length, "unit")} at ${counted(sites.length, "site")}, scenario ${settings.scenario}, ${settings.reference ? "as FORECAST-Sites" : "corrected model"}`,
    ...table(
      "Units",
      Array.from(totals.byProcess, ([{ name }, own]) => [name, own.units]),
    ),
    ...table(
      "Demand, TWh",
      model.carriers.map(({ id, name }) => [name, totals.demandTwh.get(id)!]),
    ),
    ...table("Emissions, Mt CO2", emissions, 1e6),
  ];
}

const BARRIERS: Record<Barrier, string> = {
  "needs-new-plant": "needs a new plant",
  "no-pipeline": "no pipeline in reach",
  "short-supply": "too little supply",
};

export function formatExplanation(explanation: Explanation): string[] {
  const { unit, year, decision, before, after, best, dueYear, distanceKm, co2Price } = explanation;
  const stays = before.id === after.id;
  const outcome = {
    reinvest: stays ? `rebuilds ${after.name}` : `replaces ${before.name} with ${after.name}`,
    "fuel-switch": `${stays ? "keeps" : `switches from ${before.name} to`} ${after.name}, by running cost`,
    none: `keeps ${after.name}, which is due in ${dueYear}. If rebuilt now, it would choose ${best.name}`,
  }[decision];
  const flip = (side: string, found: Flip | null) =>
    found
      ? `${side} ${found.co2Price.toFixed(2)} EUR/t CO2, it would choose ${found.process.name}.`
      : `No ${side === "Above" ? "higher" : "lower"} CO2 price changes the choice.`;
  const pipeline =
    distanceKm === null ? "no pipeline counts" : `hydrogen is ${distanceKm.toFixed(1)} km away`;
  return [
    `In ${year}, unit ${unit} ${outcome}.`,
    `CO2 costs ${co2Price.toFixed(2)} EUR/t, and ${pipeline}.`,
    "",
    ...formatTable(
      ["EUR/t", "Annuity", "Opex", "Carriers", "Net tax", "CO2", "Total", "Running", ""],
      explanation.alternatives.map((a) => [
        a.process.name,
        ...[a.annuity, a.opex, a.carriers, a.netTax, a.co2, a.total, a.running].map(rounded),
        a.barrier ? BARRIERS[a.barrier] : a.process.id === best.id ? "best" : "",
      ]),
    ),
    "",
    flip("Above", explanation.flipsAbove),
    flip("Below", explanation.flipsBelow),
  ];
}
