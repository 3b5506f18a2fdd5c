import { proxy, wrap } from "comlink";
import type { Remote } from "comlink";
import type { Reader } from "../data/reader.js";
import type { Engine } from "./engine.js";
import type { Answer, Files, Progress, Project } from "./protocol.js";

const STOPPED =
  "The calculation stopped unexpectedly. Reload the page; if the files are very large, use the ism command.";

type OnProgress = (progress: Progress) => void;

export const cancelled = (): Error => new DOMException("Cancelled.", "AbortError");

/** One set of files in a worker of its own, so that closing it cancels its work and frees its data. */
export class EngineClient {
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #engine = wrap<Engine>(this.#worker);
  readonly #waiting = new Set<(error: Error) => void>();
  #files: Files | null;

  constructor(files: Files, onProgress: OnProgress) {
    this.#files = files;
    void this.#engine.open(files);
    this.#worker.addEventListener("message", ({ data }) => {
      if (data.progress && this.#files) onProgress(data.progress);
    });
    this.#worker.addEventListener("error", () => this.close(new Error(STOPPED)));
  }

  holds(files: Files): boolean {
    return this.#files === files;
  }

  run({ name, text, example }: Project): Promise<Answer> {
    // The worker has the files, and each would cost a word with the browser's own process to send.
    return this.#whileOpen<Answer>(this.#engine.run({ name, text, example })).catch(
      ({ message }: Error): Answer => ({ status: "failed", message }),
    );
  }

  serve(feature: string, name: string, args: unknown[], onProgress?: OnProgress): Promise<unknown> {
    return this.#whileOpen(
      this.#engine.serve(feature, name, args, onProgress && proxy(onProgress)),
    );
  }

  /** Asks about the files themselves. */
  ask<T>(question: (reader: Remote<Reader>) => Promise<T>): Promise<T> {
    return this.#whileOpen(question(this.#engine.reader as unknown as Remote<Reader>));
  }

  entityName(row: number): Promise<string> {
    return this.#whileOpen(this.#engine.entityName(row)).catch(() => "");
  }

  close(reason: Error = cancelled()): void {
    this.#worker.terminate();
    this.#files = null;
    for (const reject of this.#waiting) reject(reason);
  }

  /** A dead worker never answers, so its calls are failed from this side. */
  #whileOpen<T>(call: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (!this.#files) reject(cancelled());
      this.#waiting.add(reject);
      void call.then(resolve, reject).finally(() => this.#waiting.delete(reject));
    });
  }
}
