import { writeCsv, writeGeoJson } from "@ism/io";
import { comparisonTables, noRegretTable } from "@ism/scenario";
import type { Comparison, Sweep } from "@ism/scenario";
import { formatSweep } from "../terminal/decisions.js";
import { print, printJson, printWarnings, toJson } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { writeFolder } from "./output.js";

export async function writeComparison(
  comparison: Comparison,
  outcome: string | undefined,
  folder: string,
  inputs: readonly string[],
): Promise<void> {
  const { differenceMapSvg } = await import("@ism/report");
  const map = differenceMapSvg(comparison, { outcome });
  const { entities, steps, areas, shares } = comparisonTables(comparison);
  const shapes = comparison.areas?.geometries;
  const outputs = {
    "entities.csv": () => writeCsv(entities),
    "steps.csv": () => writeCsv(steps),
    "areas.csv": shapes !== undefined && (() => writeCsv(areas)),
    "areas.geojson": shapes !== undefined && (() => writeGeoJson(areas, shapes)),
    "shares.csv": shares.rowCount > 0 && (() => writeCsv(shares)),
    "map.svg": map !== null && (() => map),
    "summary.json": () => toJson(comparison.summary),
  };
  await writeFolder(folder, outputs, inputs);
}

/** Writes a finished sweep's files if there is a folder for them, and prints its summary. */
export async function reportSweep(
  sweep: Sweep,
  { out, json }: { readonly out?: string; readonly json?: boolean },
  inputs: readonly string[],
): Promise<void> {
  if (out !== undefined) {
    const { noRegretMapSvg } = await import("@ism/report");
    const map = noRegretMapSvg(sweep);
    const outputs = {
      "runs.csv": () => writeCsv(sweep.runs),
      "bands.csv": () => writeCsv(sweep.bands),
      "sensitivity.csv": () => writeCsv(sweep.sensitivity),
      "entities.csv": () => writeCsv(noRegretTable(sweep)),
      "map.svg": map !== null && (() => map),
      "summary.json": () => toJson(sweep.summary),
    };
    await writeFolder(out, outputs, inputs);
  }
  progress.stop();
  printWarnings(sweep.summary.warnings);
  if (json) printJson(sweep.summary);
  else print(formatSweep(sweep.model.title, sweep.summary));
}
