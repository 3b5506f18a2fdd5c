import { InputError } from "@ism/core";
import { readDataset } from "@ism/io";
import type { Dataset, ReadOptions } from "@ism/io";
import { fileFor } from "../files/match.js";
import { piecesOf } from "../files/pieces.js";
import type { Files, Progress } from "./protocol.js";

interface Reading {
  /** Its options, but for the key columns. */
  readonly how: string;
  readonly keys: readonly string[];
  readonly dataset: Promise<Dataset>;
}

/** Whether a reading would have been the same with these key columns. */
async function suits({ keys, dataset }: Reading, wanted: readonly string[]): Promise<boolean> {
  const differing = [...keys, ...wanted].filter((k) => keys.includes(k) !== wanted.includes(k));
  if (differing.length === 0) return true;
  // A file that cannot be read cannot be read with other keys either.
  const { needsVerbatim } = await dataset;
  return needsVerbatim !== undefined && !differing.some((key) => needsVerbatim.has(key));
}

/** Reads one set of files and keeps the latest reading of each sheet, for drafts, previews and runs. */
export class Shelf {
  readonly #files: Files;
  readonly #onProgress: (progress: Progress) => void;
  readonly #kept = new Map<Blob, Map<string, Reading>>();

  constructor(files: Files, onProgress: (progress: Progress) => void = () => {}) {
    this.#files = files;
    this.#onProgress = onProgress;
  }

  async read(options: ReadOptions): Promise<Dataset> {
    const { verbatim: keys = [], ...rest } = options;
    const blob = fileFor(options.name, this.#files);
    if (!blob) throw new InputError(`${options.name} is not here yet. Drop it on the page.`);
    const sheets = this.#kept.get(blob) ?? new Map<string, Reading>();
    this.#kept.set(blob, sheets);
    const given = Object.entries(rest).filter(([, value]) => value !== undefined);
    const how = JSON.stringify(given.toSorted(([a], [b]) => a.localeCompare(b)));
    const sheet = options.sheet ?? "";
    const kept = sheets.get(sheet);
    if (kept?.how === how && (await suits(kept, keys))) return kept.dataset;
    // Another caller may have started the same reading in the meantime.
    if (sheets.get(sheet) !== kept) return this.read(options);
    // For a workbook or an archive, the work starts only once all the bytes are in.
    const tell = (done: number) =>
      this.#onProgress({
        task: `Reading ${options.name}`,
        done,
        total: done < blob.size ? blob.size : 0,
      });
    const dataset = readDataset(piecesOf(blob, tell), options);
    sheets.set(sheet, { how, keys, dataset });
    return dataset;
  }
}
