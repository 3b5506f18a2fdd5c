import { cellAt, cellText, InputError } from "@ism/core";
import { loadExample } from "@ism/examples";
import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import type { Model, ScenarioFile } from "@ism/scenario";
import { matchFiles } from "../files/match.js";
import type {
  Failure,
  Opened,
  Progress,
  ProjectFiles,
  Rerun,
  Settings,
  Source,
} from "./protocol.js";
import { resultOf } from "./result.js";
import { studyOf } from "./study.js";

interface Loaded {
  readonly model: Model;
  /** The data files, by their paths in the scenario. */
  readonly data: ReadonlyMap<string, Blob>;
  readonly settings: Settings;
}

const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

/** A file in pieces, so that a large CSV is never in memory beside its table. */
async function* piecesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  const size = 1 << 22;
  for (let at = 0; at < blob.size; at += size) yield await bytesOf(blob.slice(at, at + size));
}

async function exampleFiles(id: string): Promise<ProjectFiles> {
  const { scenario, files } = await loadExample(id);
  const blobs = Array.from(files, ([name, bytes]) => [name, new Blob([bytes.slice()])] as const);
  return { scenario, files: new Map(blobs) };
}

async function load(
  file: ScenarioFile,
  data: Loaded["data"],
  settings: Settings,
  onProgress?: (progress: Progress) => void,
): Promise<Loaded> {
  const read = (path: string) => piecesOf(data.get(path)!);
  return { model: await loadScenario(file, { read, set: settings, onProgress }), data, settings };
}

function failure(error: unknown): Failure {
  const message =
    error instanceof InputError
      ? error.message
      : `ISM itself failed, which is a fault worth reporting. ${String(error)}`;
  return { status: "failed", message };
}

/** Reads and runs one scenario. Faults are returned as data, and leave what was loaded as it was. */
export class Engine {
  #loaded!: Loaded;

  async open(source: Source, onProgress?: (progress: Progress) => void): Promise<Opened> {
    try {
      const { scenario, files } = "example" in source ? await exampleFiles(source.example) : source;
      const file = parseScenario(await bytesOf(files.get(scenario)!), { name: scenario });
      const { found, needed } = matchFiles(file.files, files, { scenario });
      if (needed.length > 0) return { status: "waiting", needed };
      const loaded = await load(file, found, {}, onProgress);
      const result = resultOf(runScenario(loaded.model, { onProgress }));
      this.#loaded = loaded;
      return { status: "ready", study: studyOf(loaded.model), result };
    } catch (error) {
      return failure(error);
    }
  }

  async rerun(settings: Settings): Promise<Rerun> {
    try {
      const before = this.#loaded;
      const rowsChange = [...before.model.fixedParameters.keys()].some(
        (name) => JSON.stringify(settings[name]) !== JSON.stringify(before.settings[name]),
      );
      const loaded = rowsChange ? await load(before.model.file, before.data, settings) : before;
      const result = resultOf(runScenario(loaded.model, { set: settings }));
      this.#loaded = loaded;
      return { status: "ready", result, study: rowsChange ? studyOf(loaded.model) : undefined };
    } catch (error) {
      return failure(error);
    }
  }

  /** Its id, after its name if the table has a column for that. */
  entityName(row: number): string {
    const { entities } = this.#loaded.model;
    const header = entities.table.colNames.find((name) => /name$/i.test(name));
    const name = header === undefined ? null : cellAt(entities.table.column(header), row);
    const id = entities.id(row);
    return name === null || cellText(name) === id ? id : `${cellText(name)} (${id})`;
  }
}
