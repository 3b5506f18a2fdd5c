import { wrap } from "comlink";
import type { Remote } from "comlink";
import type { Files } from "../engine/protocol.js";
import type { Reader } from "./reader.js";

const STOPPED =
  "The files could not be read. Reload the page; if they are very large, use the ism command.";

/** A worker that reads one set of files. Closing it cancels its work and frees its data. */
export class ReaderClient {
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #reader = wrap<Reader>(this.#worker);
  /** A dead worker never answers, so its calls are failed from this side. */
  readonly #closed: Promise<never>;
  #fail!: (reason: Error) => void;

  constructor(files: Files) {
    this.#closed = new Promise((_, reject) => (this.#fail = reject));
    this.#closed.catch(() => {});
    this.#worker.addEventListener("error", () => this.close(new Error(STOPPED)));
    void this.#reader.open(files);
  }

  ask<T>(question: (reader: Remote<Reader>) => Promise<T>): Promise<T> {
    return Promise.race([this.#closed, question(this.#reader)]);
  }

  close(reason: Error = new DOMException("Cancelled.", "AbortError")): void {
    this.#worker.terminate();
    this.#fail(reason);
  }
}
