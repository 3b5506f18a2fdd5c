import { readdir } from "node:fs/promises";
import { examples } from "@ism/core";
import type { Table } from "@ism/core";
import { decisionsTable, outputTables, sitesGeoJson, unitsTable } from "@ism/diffusion";
import type { MonteCarlo, Run, UnitMeasure } from "@ism/diffusion";
import { writeCsv, writeSqlite, writeXlsx } from "@ism/io";
import { writeOutputs } from "../files/output.js";
import { printNote, printWarnings, toJson } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

interface Results {
  readonly run: Run;
  readonly monteCarlo: MonteCarlo | undefined;
  readonly summary: object;
  readonly perUnit: Record<string, UnitMeasure>;
}

/** The files that only some runs have. */
const OPTIONAL = /^(probabilities|emission_bands)\.csv$|(steam|feedstock)_\w+\.xlsx$/;

/** Many names are too long for a sheet, so each table has a workbook of its own. */
const workbook = (name: string, table: Table) => writeXlsx(new Map([[name.slice(0, 31), table]]));

export async function writeDiffusion(
  { run, monteCarlo, summary, perUnit }: Results,
  folder: string,
  inputs: readonly string[],
): Promise<void> {
  const custom = monteCarlo && {
    probabilities: () => monteCarlo.probabilities,
    emission_bands: () => monteCarlo.emissionBands,
  };
  const tables = outputTables(run, { perUnit, custom });
  const main = {
    "units.csv": () => writeCsv(unitsTable(run)),
    "decisions.csv": () => writeCsv(decisionsTable(run)),
    ...(monteCarlo && {
      "probabilities.csv": () => writeCsv(monteCarlo.probabilities),
      "emission_bands.csv": () => writeCsv(monteCarlo.emissionBands),
    }),
    "sites.geojson": () => `${JSON.stringify(sitesGeoJson(run))}\n`,
    "summary.json": () => toJson(summary),
    "output.sqlite": () => writeSqlite(tables),
  };
  const workbooks = [...tables]
    .filter(([name]) => !custom || !Object.hasOwn(custom, name))
    .map(([name, table]) => [`${name}.xlsx`, () => workbook(name, table)] as const);
  const outputs = { ...main, ...Object.fromEntries(workbooks) };
  await writeOutputs(folder, outputs, inputs);
  progress.stop();
  printNote(`Wrote ${Object.keys(main).join(", ")} and ${workbooks.length} workbooks in ${folder}`);
  const stale = (await readdir(folder)).filter((name) => OPTIONAL.test(name) && !(name in outputs));
  if (stale.length > 0) printWarnings([`Not from this run, in ${folder}: ${examples(stale)}.`]);
}
