import type { Table } from "@ism/core";
import { checkSettings, scenarioIds } from "@ism/diffusion";
import type { Input, Settings } from "@ism/diffusion";
import type { Source } from "./protocol.js";

/** What one file holds. */
export interface Part extends Partial<Input> {
  readonly settings?: Settings;
  readonly notes?: readonly string[];
}

const MAX_SETTINGS_BYTES = 1e6;

/** Settings are a JSON object; GeoJSON, which is one too, has a `type`. */
const looksLikeSettings = (text: string) => /^\s*\{/.test(text) && !/"type"\s*:/.test(text);

/** Reads a file of tables, pipelines or settings. */
export async function readPart(file: File, onProgress: (bytes: number) => void): Promise<Part> {
  const { decodeText, readJson, readTables } = await import("@ism/io");
  const { name } = file;
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (/\.json$/i.test(name) && bytes.length <= MAX_SETTINGS_BYTES) {
    const { text } = decodeText(bytes, { name });
    if (looksLikeSettings(text))
      return { settings: checkSettings(readJson(bytes, { name }), name) };
  }

  const datasets = await readTables(bytes, { name, onProgress });
  const tables = new Map<string, Table>();
  let pipelines: Input["pipelines"];
  for (const [key, dataset] of datasets) {
    const hasLines = dataset.geometries?.some((shape) => shape?.type.endsWith("LineString"));
    if (hasLines) pipelines = dataset;
    else tables.set(key.trim().toLowerCase(), dataset.table);
  }
  return { tables, pipelines, notes: [...datasets.values()].flatMap(({ notes }) => notes) };
}

/** The parts as one input, in which a later one replaces whatever it repeats. */
export function combine(parts: readonly Part[], names: readonly string[]): [Input, Source] {
  const tables = new Map(parts.flatMap((part) => [...(part.tables ?? [])]));
  const pipelines = parts.findLast((part) => part.pipelines)?.pipelines;
  const source = {
    names,
    settings: parts.findLast((part) => part.settings)?.settings ?? {},
    scenarios: scenarioIds(tables),
    hasPipelines: pipelines !== undefined,
    notes: parts.flatMap(({ notes }) => notes ?? []),
  };
  return [{ tables, pipelines }, source];
}
