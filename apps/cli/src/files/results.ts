import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeCsv, writeGeoJson } from "@ism/io";
import { areasTable, entitiesTable, eventsTable } from "@ism/scenario";
import type { Run } from "@ism/scenario";
import { printNote, printWarnings, toJson } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { writeOutputs } from "./output.js";

/** The files that only some scenarios have. */
const OPTIONAL = ["areas.geojson", "map.svg"];

/** Writes a run's summary, tables and map into `folder`. */
export async function writeResults(
  run: Run,
  folder: string,
  inputs: readonly string[],
): Promise<void> {
  const { areas } = run.model;
  const { mapSvg } = await import("@ism/report");
  const map = mapSvg(run);
  const outputs = {
    "events.csv": () => writeCsv(eventsTable(run)),
    "entities.csv": () => writeCsv(entitiesTable(run)),
    ...(areas && { "areas.geojson": () => writeGeoJson(areasTable(run), areas.geometries) }),
    ...(map !== null && { "map.svg": () => map }),
    "summary.json": () => toJson(run.summary),
  };
  await writeOutputs(folder, outputs, inputs);
  progress.stop();
  printNote(`Wrote ${Object.keys(outputs).join(", ")} in ${folder}`);
  const stale = OPTIONAL.filter((name) => !(name in outputs) && existsSync(join(folder, name)));
  printWarnings(stale.map((name) => `${join(folder, name)} is not from this run, which has none.`));
}
