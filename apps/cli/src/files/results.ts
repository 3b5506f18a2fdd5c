import { existsSync } from "node:fs";
import { join } from "node:path";
import { rowRange } from "@ism/core";
import { writeCsv, writeGeoJson, writeParquet, writeSqlite, writeXlsx } from "@ism/io";
import { areasTable, entitiesTable, eventsTable } from "@ism/scenario";
import type { Run } from "@ism/scenario";
import { printNote, printWarnings, toJson } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { writeOutputs } from "./output.js";
import type { Outputs } from "./output.js";

export const FORMATS = ["csv", "xlsx", "parquet", "sqlite", "geojson"] as const;
export type Format = (typeof FORMATS)[number];

function allTables(run: Run) {
  const tables = new Map([
    ["events", eventsTable(run)],
    ["entities", entitiesTable(run)],
  ]);
  return run.model.areas ? tables.set("areas", areasTable(run)) : tables;
}

/** A point for each of these entities, or `null` where it has no location. */
function pointsOf({ model }: Run, rows: ArrayLike<number>) {
  const { points } = model.entities;
  return Array.from(rows, (row) =>
    points && !Number.isNaN(points.lon[row])
      ? { type: "Point" as const, coordinates: [points.lon[row], points.lat[row]] }
      : null,
  );
}

const tableFiles = (run: Run): Record<Format, Outputs> => ({
  csv: {
    "events.csv": () => writeCsv(eventsTable(run)),
    "entities.csv": () => writeCsv(entitiesTable(run)),
  },
  xlsx: { "results.xlsx": () => writeXlsx(allTables(run)) },
  parquet: {
    "events.parquet": () => writeParquet(eventsTable(run)),
    "entities.parquet": () => writeParquet(entitiesTable(run)),
  },
  sqlite: { "results.sqlite": () => writeSqlite(allTables(run)) },
  geojson: {
    "events.geojson": () => writeGeoJson(eventsTable(run), pointsOf(run, run.events.row)),
    "entities.geojson": () =>
      writeGeoJson(entitiesTable(run), pointsOf(run, rowRange(run.model.entities.count))),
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
