import { InputError } from "@ism/core";
import workerpool from "workerpool";
import type { Batch, BatchResult } from "./batch.js";
import { packModel } from "./parcel.js";
import type { SweepPool } from "./sweep.js";

const MAX_WORKERS = 256;

export interface PoolOptions {
  /** Default: one for each core. Each holds a copy of the entities' table. */
  readonly workers?: number;
  /**
   * Where `@ism/scenario/sweep-worker` is served. Node finds it unaided. With Vite:
   * `import workerUrl from "@ism/scenario/sweep-worker?worker&url"`.
   */
  readonly workerUrl?: string | URL;
}

function scriptAt(workerUrl: PoolOptions["workerUrl"]): string {
  if (workerpool.platform === "browser") {
    if (workerUrl !== undefined) return String(workerUrl);
    throw new TypeError('In a browser, give "workerUrl": the URL of @ism/scenario/sweep-worker.');
  }
  // Node takes a path. Importing `node:url` to make one would break a bundle for the browser.
  const { host, pathname } = new URL(workerUrl ?? "worker.js", import.meta.url);
  return (host && `//${host}`) + decodeURIComponent(pathname).replace(/^\/(?=[a-z]:)/i, "");
}

/**
 * Spreads a sweep over worker threads in Node, or Web Workers in a browser. They start with each
 * sweep and end with it.
 * @example await sweep(model, { runs: 1000, pool: workerPool({ workers: 4 }) })
 */
export function workerPool(options: PoolOptions = {}): SweepPool {
  const { workers = Math.min(workerpool.cpus || 1, MAX_WORKERS), workerUrl } = options;
  if (!(Number.isInteger(workers) && workers >= 1 && workers <= MAX_WORKERS)) {
    throw new InputError(`The number of workers must be from 1 to ${MAX_WORKERS}, not ${workers}.`);
  }
  const script = scriptAt(workerUrl);
  return {
    size: workers,
    open(model) {
      const parcel = packModel(model);
      const pool = workerpool.pool(script, { maxWorkers: workers, workerOpts: { type: "module" } });
      const send = async (batch: Batch, withModel: boolean): Promise<BatchResult | null> => {
        try {
          return await pool.exec("batch", withModel ? [batch, parcel] : [batch]);
        } catch (cause) {
          const why = cause instanceof Error ? cause.message : `${script} could not be run.`;
          throw new Error(`A worker of the sweep stopped. ${why}`, { cause });
        }
      };
      let sent = 0;
      return {
        // The first batches each start a worker, so they carry the model.
        run: async (batch) => (await send(batch, sent++ < workers)) ?? (await send(batch, true))!,
        close: async () => {
          await pool.terminate(true);
        },
      };
    },
  };
}
