// Makes the files of a result, in the worker that holds it. They match those of `ism run --out`.
import type { Table } from "@ism/core";
import { writeCsv, writeGeoJson, writeParquet, writeSqlite, writeXlsx } from "@ism/io";
import { resultGeometries, resultTables } from "@ism/scenario";
import type { Run } from "@ism/scenario";
import { zipSync } from "fflate";
import type { ServiceContext } from "../engine/engine.js";

export type Format = "xlsx" | "csv" | "geojson" | "parquet" | "sqlite";

async function tableBytes(run: Run, name: string, table: Table, format: Format) {
  if (format === "parquet") return writeParquet(table);
  const text =
    format === "csv" ? writeCsv(table) : writeGeoJson(table, resultGeometries(run, name));
  return new Uint8Array(await new Blob([...text]).arrayBuffer());
}

/** Events, entities and any areas: as one file if the format holds several tables, else as a zip. */
export async function tables({ run }: ServiceContext, format: Format): Promise<Blob> {
  const all = resultTables(run);
  if (format === "xlsx") return new Blob([await writeXlsx(all)]);
  if (format === "sqlite") return new Blob([await writeSqlite(all)]);
  const files: Record<string, Uint8Array> = {};
  for (const [name, table] of all)
    files[`${name}.${format}`] = await tableBytes(run, name, table, format);
  return new Blob([zipSync(files, { level: 3 }).slice()]);
}

export async function map({ run }: ServiceContext, outcome?: string): Promise<string | null> {
  return (await import("@ism/report")).mapSvg(run, { outcome });
}

export async function report({ run }: ServiceContext): Promise<string> {
  return (await import("@ism/report")).reportHtml(run);
}
