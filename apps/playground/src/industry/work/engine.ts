import { InputError } from "@ism/core";
import {
  decisionsTable,
  outputTables,
  prepareModel,
  runDiffusion,
  runMonteCarlo,
  sitesGeoJson,
  unitsTable,
} from "@ism/diffusion";
import type { Model, Prices, Run } from "@ism/diffusion";
import { industryExample } from "@ism/diffusion/example";
import type { Progress } from "../../engine/protocol.js";
import { modelKey, newest } from "./protocol.js";
import type { Answer, Download, Dropped, Prepared, Request } from "./protocol.js";
import { combine, readPart } from "./source.js";
import type { Part } from "./source.js";

type OnProgress = (progress: Progress) => void;

const io = () => import("@ism/io");

const WRITERS: Record<Download, (run: Run) => Promise<Iterable<BlobPart>>> = {
  "units.csv": async (run) => (await io()).writeCsv(unitsTable(run)),
  "decisions.csv": async (run) => (await io()).writeCsv(decisionsTable(run)),
  "output.sqlite": async (run) => [await (await io()).writeSqlite(outputTables(run))],
  "sites.geojson": async (run) => [JSON.stringify(sitesGeoJson(run))],
};

const messageOf = (error: unknown) => (error instanceof InputError ? error.message : String(error));

/** The industry page's work, which is done in a worker. It keeps what it has read and prepared. */
export class Engine {
  readonly #parts = new Map<string, { readonly id: number; readonly part: Part }>();
  #prepared: (Prepared & { readonly key: string }) | undefined;

  /** The model is large, so it is left out if its key is `known`. */
  async run(request: Request, known: string | undefined, onProgress: OnProgress): Promise<Answer> {
    const key = modelKey(request);
    try {
      if (this.#prepared?.key !== key) {
        const prepared = await this.#prepare(request, onProgress);
        if ("status" in prepared) return prepared;
        this.#prepared = { ...prepared, key };
      }
      const { model: _, ...run } = runDiffusion(this.#prepared.baseline.model, request.prices);
      return { status: "done", run, prepared: key === known ? undefined : this.#prepared };
    } catch (error) {
      return { status: "failed", message: messageOf(error) };
    }
  }

  /** The 5th and 95th percentiles of each year's emissions, in tonnes. */
  spread(model: Model, prices: Prices, onProgress: OnProgress): Record<"low" | "high", number[]> {
    const bands = runMonteCarlo(model, {
      ...prices,
      // Each report is a message, and a hundred fill a bar.
      onProgress(progress) {
        if (progress.done % Math.ceil(progress.total / 100) === 0) onProgress(progress);
      },
    }).emissionBands.toRows();
    return { low: bands.map(({ p5 }) => Number(p5)), high: bands.map(({ p95 }) => Number(p95)) };
  }

  async write(name: Download, run: Run): Promise<Blob> {
    return new Blob([...(await WRITERS[name](run))]);
  }

  async #read({ id, file }: Dropped, onProgress: OnProgress): Promise<Part> {
    const known = this.#parts.get(file.name);
    if (known?.id === id) return known.part;
    const task = `Reading ${file.name}`;
    onProgress({ task, done: 0, total: 0 });
    const part = await readPart(file, (done) => onProgress({ task, done, total: file.size }));
    this.#parts.set(file.name, { id, part });
    return part;
  }

  async #prepare(request: Request, onProgress: OnProgress): Promise<Prepared | Answer> {
    const files = newest(request.files);
    const parts: Part[] = files.length > 0 ? [] : [industryExample()];
    const faults = new Map<number, string>();
    for (const dropped of files) {
      await this.#read(dropped, onProgress).then(
        (part) => parts.push(part),
        (error: unknown) => faults.set(dropped.id, messageOf(error)),
      );
    }
    if (faults.size > 0) {
      const message = [...faults.values()].join("\n");
      return { status: "failed", message, unreadable: [...faults.keys()] };
    }

    const [input, source] = combine(
      parts,
      files.map(({ file }) => file.name),
    );
    if (input.tables.size === 0) return { status: "no-tables" };
    onProgress({ task: "Checking the tables and measuring distances", done: 0, total: 0 });
    const model = prepareModel(input, {
      products: [],
      scenario: source.scenarios[0],
      ...source.settings,
      ...(!source.hasPipelines && { pipelines: false }),
      ...request.changes,
    });
    return { source, baseline: runDiffusion(model) };
  }
}
