import { signal } from "@preact/signals";
import { proxy, wrap } from "comlink";
import type { Remote } from "comlink";
import type { Progress } from "../../engine/protocol.js";
import type { Engine } from "./engine.js";

const CRASHED =
  "The calculation stopped unexpectedly. Reload the page; if the files are very large, use ism diffuse.";

type Work<Value> = (
  engine: Remote<Engine>,
  onProgress: (progress: Progress) => void,
) => Promise<Value>;

/** A worker that does one thing at a time. It starts when it is first needed, and again after a stop. */
export class Thread {
  readonly progress = signal<Progress | null>(null);
  #open: { readonly worker: Worker; readonly engine: Remote<Engine> } | null = null;
  #call: { resolve(nothing: null): void; reject(error: Error): void } | null = null;

  /** Stops anything that is under way, and does `work`. Gives `null` if that is stopped in turn. */
  start<Value>(task: string, work: Work<Value>): Promise<Value | null> {
    this.stop();
    const { engine } = (this.#open ??= this.#spawn());
    return new Promise((resolve, reject) => {
      const call = (this.#call = { resolve, reject });
      // Progress has a channel of its own, so it can arrive after the result.
      const report = (progress: Progress | null) => {
        if (this.#call !== call) return;
        if (!progress) this.#call = null;
        this.progress.value = progress;
      };
      report({ task, done: 0, total: 0 });
      work(engine, proxy(report))
        .finally(() => report(null))
        .then(resolve, reject);
    });
  }

  stop(): void {
    if (!this.#call) return;
    this.#call.resolve(null);
    this.#close();
  }

  #close(): void {
    this.#open?.worker.terminate();
    this.#open = this.#call = this.progress.value = null;
  }

  #spawn() {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", () => {
      this.#call?.reject(new Error(CRASHED));
      this.#close();
    });
    return { worker, engine: wrap<Engine>(worker) };
  }
}
