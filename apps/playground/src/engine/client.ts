import { proxy, wrap } from "comlink";
import type { Engine } from "./engine.js";
import type { Failure, Opened, Progress, Rerun, Settings, Source } from "./protocol.js";

const STOPPED =
  "The calculation stopped unexpectedly. Reload the page; if the files are very large, use the ism command.";

/** One scenario in a worker of its own, so that closing it cancels its work and frees its data. */
export class EngineClient {
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #engine = wrap<Engine>(this.#worker);
  #fail: (failure: Failure) => void = () => {};

  constructor() {
    this.#worker.addEventListener("error", () =>
      this.#fail({ status: "failed", message: STOPPED }),
    );
  }

  open(source: Source, onProgress: (progress: Progress) => void): Promise<Opened> {
    return this.#orFailure<Opened>(this.#engine.open(source, proxy(onProgress)));
  }

  rerun(settings: Settings): Promise<Rerun> {
    return this.#orFailure<Rerun>(this.#engine.rerun(settings));
  }

  entityName(row: number): Promise<string> {
    return this.#engine.entityName(row);
  }

  close(): void {
    this.#worker.terminate();
    this.#fail({ status: "failed", message: "Cancelled." });
  }

  /** A dead worker never answers, so the latest call is failed from this side. */
  #orFailure<T>(call: Promise<T>): Promise<T | Failure> {
    return new Promise((resolve) => {
      this.#fail = resolve;
      call.then(resolve, () => resolve({ status: "failed", message: STOPPED }));
    });
  }
}
