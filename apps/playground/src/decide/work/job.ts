import { batch, computed, signal } from "@preact/signals";
import { proxy, wrap } from "comlink";
import type { Remote } from "comlink";
import type { Progress, Project } from "../../engine/protocol.js";
import { project as open } from "../../state/project.js";
import type { Decider } from "./decider.js";

const STOPPED =
  "The calculation stopped unexpectedly. Try again; if the files are very large, use the ism command.";

interface Thread {
  readonly worker: Worker;
  readonly decider: Remote<Decider>;
}

type Work<Value> = (
  decider: Remote<Decider>,
  onProgress: (progress: Progress) => void,
) => Promise<Value>;

export interface Finished<Value> {
  readonly project: Project;
  readonly value: Value;
  /** The worker that still holds it. */
  readonly decider: Remote<Decider>;
}

/** Long work in a worker of its own. Its last result outlives a failure, a cancel and the tab. */
export class Job<Value> {
  readonly finished = signal<Finished<Value> | null>(null);
  /** The same, unless other data has been opened since: it would then be about something else. */
  readonly current = computed(() =>
    this.finished.value?.project.files === open.value?.files ? this.finished.value : null,
  );
  readonly progress = signal<Progress | null>(null);
  readonly failure = signal<string | null>(null);
  /** What was last started, whatever came of it. */
  asked: Project | null = null;
  /** The worker behind the result, which names its places, and the one that is busy. */
  #shown: Thread | null = null;
  #working: Thread | null = null;

  /** With `reuse`, the last result's worker does it, so that its data need not be read again. */
  async start(project: Project, work: Work<Value>, { reuse = false } = {}): Promise<void> {
    this.cancel();
    this.asked = project;
    const thread = (this.#working = (reuse && this.#shown) || this.#open());
    const { decider } = thread;
    let isOver = false;
    const report = (progress: Progress) => {
      // Progress has a channel of its own, so it can arrive after the result.
      if (!isOver && this.#working === thread) this.progress.value = progress;
    };
    this.failure.value = null;
    report({ task: "Starting", done: 0, total: 0 });
    try {
      const value = await work(decider, proxy(report));
      if (this.#working !== thread) return;
      if (this.#shown !== thread) this.#shown?.worker.terminate();
      this.#shown = thread;
      batch(() => {
        this.finished.value = { project, value, decider };
        this.cancel();
      });
    } catch (error) {
      this.#fail(thread, error instanceof Error ? error.message : STOPPED);
    } finally {
      isOver = true;
    }
  }

  cancel(): void {
    if (this.#working !== this.#shown) this.#working?.worker.terminate();
    this.#working = this.progress.value = null;
  }

  /** Forgets the result too, and frees its data. */
  clear(): void {
    this.cancel();
    this.#shown?.worker.terminate();
    this.#shown = this.finished.value = this.failure.value = null;
  }

  #open(): Thread {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const thread = { worker, decider: wrap<Decider>(worker) };
    worker.addEventListener("error", () => this.#fail(thread, STOPPED));
    return thread;
  }

  #fail(thread: Thread, message: string): void {
    if (this.#working !== thread) return;
    batch(() => {
      this.failure.value = message;
      this.cancel();
    });
  }
}
