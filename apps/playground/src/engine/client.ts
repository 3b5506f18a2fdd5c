import { proxy, wrap } from "comlink";
import type { Engine } from "./engine.js";
import type { Answer, Files, Progress, Project } from "./protocol.js";

const STOPPED =
  "The calculation stopped unexpectedly. Reload the page; if the files are very large, use the ism command.";

type OnProgress = (progress: Progress) => void;

/** One set of files in a worker of its own, so that closing it cancels its work and frees its data. */
export class EngineClient {
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #engine = wrap<Engine>(this.#worker);
  readonly #waiting = new Set<(error: Error) => void>();
  #files: Files | null;

  constructor(files: Files) {
    this.#files = files;
    this.#worker.addEventListener("error", () => this.close(STOPPED));
  }

  holds(files: Files): boolean {
    return this.#files === files;
  }

  run(project: Project, onProgress: OnProgress): Promise<Answer> {
    return this.#whileOpen<Answer>(this.#engine.run(project, proxy(onProgress))).catch(
      ({ message }: Error): Answer => ({ status: "failed", message }),
    );
  }

  serve(feature: string, name: string, args: unknown[], onProgress?: OnProgress): Promise<unknown> {
    return this.#whileOpen(
      this.#engine.serve(feature, name, args, onProgress && proxy(onProgress)),
    );
  }

  entityName(row: number): Promise<string> {
    return this.#whileOpen(this.#engine.entityName(row)).catch(() => "");
  }

  close(reason = "Cancelled."): void {
    this.#worker.terminate();
    this.#files = null;
    for (const reject of this.#waiting) reject(new Error(reason));
  }

  /** A dead worker never answers, so its calls are failed from this side. */
  #whileOpen<T>(call: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (!this.#files) reject(new Error("Cancelled."));
      this.#waiting.add(reject);
      void call.then(resolve, reject).finally(() => this.#waiting.delete(reject));
    });
  }
}
