import { InputError } from "@ism/core";
import type { Model, Progress } from "../model/model.js";
import { MAX_BATCH, runBatch } from "./batch.js";
import type { Batch, BatchResult } from "./batch.js";
import { parametersOf, planDesign } from "./design.js";
import type { Design, SweepDesign } from "./design.js";
import { fingerprintOf } from "./fingerprint.js";
import { finishSweep } from "./results.js";
import type { Sweep } from "./results.js";
import { decodeSweep, encodeSweep, mismatch } from "./saved.js";
import type { Identity, SavedSweep, Shard } from "./saved.js";
import { Tally } from "./tally.js";

/** Long enough to hide the cost of a message and of a pass over the bands; short enough for progress. */
const BATCH_MS = 300;
const MAX_BATCH_CELLS = 1 << 20;
const CHECKPOINT_MS = 1000;
/** Checkpoints are spaced so that they take at most a fiftieth of the time. */
const CHECKPOINT_SPACING = 50;

/** Where a sweep's runs are made. `workerPool` in `@ism/scenario/pool` makes one. */
export interface SweepPool {
  readonly size: number;
  open(model: Model): { run: (batch: Batch) => Promise<BatchResult>; close: () => Promise<void> };
}

export interface SweepOptions extends SweepDesign {
  /** Default: the calling thread, with a pause for other work several times a second. */
  readonly pool?: SweepPool;
  /** Cancels it. The promise is rejected with the signal's reason, after a last checkpoint. */
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** Given the state at most once a second, and when it stops early. Keep the latest to `resume`. */
  onCheckpoint?(bytes: Uint8Array): void | Promise<void>;
  /** A checkpoint of the same sweep, whose runs are not made again. */
  readonly resume?: SavedSweep;
  /** A note of where the scenario is, kept in checkpoints and shards for `describeShard`. */
  readonly origin?: string;
}

const thisThread: SweepPool = {
  size: 1,
  open: (model) => ({
    run: (batch) => new Promise((wake) => setTimeout(wake)).then(() => runBatch(model, batch)),
    close: async () => {},
  }),
};

export const runsOfShard = ({ count: runs }: Design, { index, count }: Shard): number[] =>
  Array.from({ length: Math.ceil((runs - index + 1) / count) }, (_, i) => i * count + index - 1);

/** One shard of a sweep on its way to completion. */
export class SweepJob {
  readonly design: Design;
  readonly tally: Tally;
  readonly #model: Model;
  readonly #shard: Shard;
  readonly #options: SweepOptions;
  #identity: Identity | undefined;
  /** The first comes at once, so that a place which cannot be written to shows early. */
  #checkpointDue = 0;
  #saving: Promise<void> = Promise.resolve();

  constructor(model: Model, shard: Shard, options: SweepOptions) {
    this.#model = model;
    this.#shard = shard;
    this.#options = options;
    this.design = planDesign(model, options);
    this.tally = new Tally(model, this.design.count);
    if (options.resume) this.#resume(options.resume);
  }

  save(): Uint8Array {
    return encodeSweep(this.#identify(), this.tally.save());
  }

  async run(): Promise<void> {
    const { pool = thisThread, signal } = this.#options;
    signal?.throwIfAborted();
    const session = pool.open(this.#model);
    const stop = new AbortController();
    const cancel = () => stop.abort(signal!.reason);
    signal?.addEventListener("abort", cancel);
    const stopped = new Promise((_, reject) =>
      stop.signal.addEventListener("abort", () => reject(stop.signal.reason)),
    );
    try {
      await Promise.race([stopped, this.#work(session.run, pool.size, stop.signal)]);
    } catch (error) {
      stop.abort(error);
      await this.#checkpoint();
      throw error;
    } finally {
      signal?.removeEventListener("abort", cancel);
      await session.close();
    }
  }

  async #work(run: (batch: Batch) => Promise<BatchResult>, workers: number, stop: AbortSignal) {
    const { design, tally } = this;
    const all = runsOfShard(design, this.#shard);
    const waiting = all.filter((each) => !tally.done[each]);
    const most = Math.min(MAX_BATCH, MAX_BATCH_CELLS / tally.cells.count);
    let [next, size, done] = [0, 1, all.length - waiting.length];
    const report = () => this.#options.onProgress?.({ task: "Sweeping", done, total: all.length });
    const lane = async () => {
      while (next < waiting.length && !stop.aborted) {
        // Batches shrink towards the end, so that the workers finish together.
        const length = Math.ceil(Math.min(size, most, (waiting.length - next) / (2 * workers)));
        const runs = waiting.slice(next, (next += length));
        const result = await run(runs.map((at) => ({ run: at, set: parametersOf(design, at) })));
        if (stop.aborted) return;
        tally.add(result);
        size = Math.min(4 * length, (length * BATCH_MS) / result.milliseconds);
        done += length;
        report();
        if (performance.now() >= this.#checkpointDue) await this.#checkpoint();
      }
    };
    report();
    // One batch waits in the queue, so that no worker idles while results are added up.
    await Promise.all(Array.from({ length: workers + 1 }, lane));
  }

  #checkpoint(): Promise<void> {
    if (!this.#options.onCheckpoint) return this.#saving;
    this.#checkpointDue = Infinity;
    return (this.#saving = this.#saving.then(async () => {
      this.#identify();
      const start = performance.now();
      await this.#options.onCheckpoint!(this.save());
      const end = performance.now();
      this.#checkpointDue = end + Math.max(CHECKPOINT_MS, CHECKPOINT_SPACING * (end - start));
    }));
  }

  /** This reads all the data, so it waits until something is saved or resumed. */
  #identify(): Identity {
    return (this.#identity ??= {
      ...fingerprintOf(this.#model),
      settings: this.design.settings,
      shard: this.#shard,
      set: this.#model.set,
      origin: this.#options.origin,
    });
  }

  #resume(saved: SavedSweep): void {
    const state = decodeSweep(saved);
    const { shard } = state.identity;
    const other =
      mismatch(state.identity, this.#identify()) ??
      (shard.index === this.#shard.index ? undefined : `shard ${shard.index}/${shard.count}`);
    if (other) {
      const problem = `This sweep cannot be resumed, as it comes from ${other}.`;
      throw new InputError(`${problem} Delete it to start again.`, { file: saved.name });
    }
    this.tally.absorb(state);
  }
}

/**
 * Runs a model many times over its uncertain parameters, or over a grid of values.
 * @example (await sweep(model, { runs: 200 })).summary.totals.carbon.p5
 */
export async function sweep(model: Model, options: SweepOptions): Promise<Sweep> {
  const job = new SweepJob(model, { index: 1, count: 1 }, options);
  await job.run();
  return finishSweep(model, job.design, job.tally);
}
