import { writeCsv, writeGeoJson, writeParquet, writeSqlite, writeXlsx } from "@ism/io";
import {
  areasTable,
  entitiesTable,
  eventsTable,
  resultGeometries,
  resultTables,
} from "@ism/scenario";
import type { Run } from "@ism/scenario";
import { print, printJson, printWarnings, toJson } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { formatSummary } from "../terminal/summary.js";
import { writeFolder } from "./output.js";
import type { Outputs } from "./output.js";

export const FORMATS = ["csv", "xlsx", "parquet", "sqlite", "geojson"] as const;
type Format = (typeof FORMATS)[number];

export interface ResultFlags {
  readonly out?: string;
  readonly format?: Format;
  readonly json?: boolean;
}

const tableFiles = (run: Run): Record<Format, Outputs> => ({
  csv: {
    "events.csv": () => writeCsv(eventsTable(run)),
    "entities.csv": () => writeCsv(entitiesTable(run)),
  },
  xlsx: { "results.xlsx": () => writeXlsx(resultTables(run)) },
  parquet: {
    "events.parquet": () => writeParquet(eventsTable(run)),
    "entities.parquet": () => writeParquet(entitiesTable(run)),
  },
  sqlite: { "results.sqlite": () => writeSqlite(resultTables(run)) },
  geojson: {
    "events.geojson": () => writeGeoJson(eventsTable(run), resultGeometries(run, "events")),
    "entities.geojson": () => writeGeoJson(entitiesTable(run), resultGeometries(run, "entities")),
  },
});

/** Writes a run's summary, tables, map and report into `folder`. */
async function writeResults(
  run: Run,
  folder: string,
  inputs: readonly string[],
  format: Format = "csv",
): Promise<void> {
  const tables = tableFiles(run);
  const { areas } = run.model;
  const { mapSvg, reportHtml } = await import("@ism/report");
  const map = mapSvg(run);
  const inOtherFormats = FORMATS.filter((other) => other !== format)
    .flatMap((other) => Object.keys(tables[other]))
    .map((name) => [name, false] as const);
  const outputs = {
    ...tables[format],
    ...Object.fromEntries(inOtherFormats),
    "areas.geojson": areas ? () => writeGeoJson(areasTable(run), areas.geometries) : false,
    "map.svg": map !== null && (() => map),
    "report.html": () => reportHtml(run, { map }),
    "summary.json": () => toJson(run.summary),
  } as const;
  await writeFolder(folder, outputs, inputs);
}

/** Writes a run's files if there is a folder for them, and prints its summary, with `more` lines. */
export async function reportRun(
  run: Run,
  { out, format, json }: ResultFlags,
  inputs: readonly string[],
  more: readonly string[] = [],
): Promise<void> {
  if (out !== undefined) await writeResults(run, out, inputs, format);
  progress.stop();
  printWarnings(run.summary.warnings);
  if (json) printJson(run.summary);
  else print([...formatSummary(run.model.title, run.summary), ...more]);
}
