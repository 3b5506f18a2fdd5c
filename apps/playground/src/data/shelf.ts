import { InputError } from "@ism/core";
import { polygonsOf } from "@ism/geo";
import { readDataset } from "@ism/io";
import type { Dataset } from "@ism/io";
import { piecesOf } from "../engine/load.js";
import type { Files } from "../engine/protocol.js";
import { fileFor } from "../files/match.js";
import { readOptions } from "./sources.js";
import type { Settings } from "./sources.js";

export const hasPolygons = ({ geometries = [] }: Dataset): boolean =>
  geometries.some((shape) => polygonsOf(shape).length > 0);

/** Reads data files, and keeps the latest reading of each. */
export class Shelf {
  readonly #files: Files;
  readonly #kept = new Map<Blob, { key: string; dataset: Promise<Dataset> }>();

  constructor(files: Files) {
    this.#files = files;
  }

  /** `verbatim` names the key columns, which keep their text as typed. */
  async read(settings: Settings, verbatim: readonly string[] = []): Promise<Dataset> {
    const options = { ...readOptions(settings), verbatim };
    const blob = fileFor(settings.file, this.#files);
    if (!blob) throw new InputError(`${options.name} is not here yet. Drop it on the page.`);
    const key = JSON.stringify(options);
    if (this.#kept.get(blob)?.key !== key)
      this.#kept.set(blob, { key, dataset: readDataset(piecesOf(blob), options) });
    return this.#kept.get(blob)!.dataset;
  }
}
