import { cellAt } from "@ism/core";
import type { Table } from "@ism/core";
import { checkSettings } from "@ism/diffusion";
import type { Input, Settings } from "@ism/diffusion";

/** What has been read from the user's files so far. */
export interface Source extends Input {
  readonly settings: Settings;
  /** None for the built-in example. */
  readonly files: readonly string[];
  /** What was guessed in reading, by file. */
  readonly notes: Readonly<Record<string, readonly string[]>>;
}

export const NOTHING: Source = { tables: new Map(), settings: {}, files: [], notes: {} };

const MAX_SETTINGS_BYTES = 1e6;

/** Settings are a JSON object; GeoJSON, which is one too, has a `type`. */
function settingsIn(text: string): object | undefined {
  try {
    const json: unknown = JSON.parse(text);
    const isObject = typeof json === "object" && json !== null && !Array.isArray(json);
    return isObject && !("type" in json) ? json : undefined;
  } catch {
    // The reader of tables will say what is wrong with it.
    return undefined;
  }
}

/** `source` with a file of tables, pipelines or settings, which replaces any that it repeats. */
export async function withFile(source: Source, file: File): Promise<Source> {
  const { decodeText, readTables } = await import("@ism/io");
  const { name } = file;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const files = [...new Set([...source.files, name])];
  if (/\.json$/i.test(name) && bytes.length <= MAX_SETTINGS_BYTES) {
    const settings = settingsIn(decodeText(bytes, { name }).text);
    if (settings) return { ...source, files, settings: checkSettings(settings, name) };
  }

  const datasets = await readTables(bytes, { name });
  const tables = new Map<string, Table>(source.tables);
  let { pipelines } = source;
  for (const [key, dataset] of datasets) {
    const hasLines = dataset.geometries?.some((shape) => shape?.type.endsWith("LineString"));
    if (hasLines) pipelines = dataset;
    else tables.set(key.trim().toLowerCase(), dataset.table);
  }
  const notes = { ...source.notes, [name]: [...datasets.values()].flatMap((d) => d.notes) };
  return { ...source, files, tables, pipelines, notes };
}

/** The scenarios that have prices, ascending. */
export function scenariosOf({ tables }: Source): number[] {
  const table = tables.get("energy_carrier_cost");
  const column = table?.columns.get("id_scenario");
  if (!table || !column) return [];
  const ids = Array.from({ length: table.rowCount }, (_, row) => Number(cellAt(column, row)));
  return [...new Set(ids)].sort((a, b) => a - b);
}
