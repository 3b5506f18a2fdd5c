import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeCsv, writeGeoJson, writeParquet, writeSqlite, writeXlsx } from "@ism/io";
import {
  areasTable,
  entitiesTable,
  eventsTable,
  resultGeometries,
  resultTables,
} from "@ism/scenario";
import type { Run } from "@ism/scenario";
import { printNote, printWarnings, toJson } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { writeOutputs } from "./output.js";
import type { Outputs } from "./output.js";

export const FORMATS = ["csv", "xlsx", "parquet", "sqlite", "geojson"] as const;
export type Format = (typeof FORMATS)[number];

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

/** The files that only some scenarios have. */
const OPTIONAL = ["areas.geojson", "map.svg"];

/** Writes a run's summary, tables, map and report into `folder`. */
export async function writeResults(
  run: Run,
  folder: string,
  inputs: readonly string[],
  format: Format = "csv",
): Promise<void> {
  const tables = tableFiles(run);
  const { areas } = run.model;
  const { mapSvg, reportHtml } = await import("@ism/report");
  const map = mapSvg(run);
  const outputs = {
    ...tables[format],
    ...(areas && { "areas.geojson": () => writeGeoJson(areasTable(run), areas.geometries) }),
    ...(map !== null && { "map.svg": () => map }),
    "report.html": () => reportHtml(run),
    "summary.json": () => toJson(run.summary),
  };
  await writeOutputs(folder, outputs, inputs);
  progress.stop();
  printNote(`Wrote ${Object.keys(outputs).join(", ")} in ${folder}`);
  const possible = [...Object.values(tables).flatMap(Object.keys), ...OPTIONAL];
  const stale = possible.filter((name) => !(name in outputs) && existsSync(join(folder, name)));
  printWarnings(stale.map((name) => `${join(folder, name)} is not from this run.`));
}
