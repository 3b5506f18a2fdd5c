/** How far a stage of the work has got. `done` runs up to `total`. */
export interface Progress {
  readonly task: string;
  readonly done: number;
  readonly total: number;
}

export interface RunOptions {
  /** Called every few milliseconds of work. */
  onProgress?: (progress: Progress) => void;
  /** Cancels the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** A long computation, which yields its progress wherever it can be paused. */
export type Work<T> = Generator<Progress, T, void>;

const SLICE_MS = 40;

/** Does the work. If anyone is watching, the event loop gets a turn now and then. */
export async function run<T>(work: Work<T>, { onProgress, signal }: RunOptions): Promise<T> {
  let resumed = performance.now();
  for (;;) {
    signal?.throwIfAborted();
    const step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
    if ((signal || onProgress) && performance.now() - resumed > SLICE_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      resumed = performance.now();
    }
  }
}

/** Does the work without a pause. */
export function runSync<T>(work: Work<T>, { onProgress, signal }: RunOptions = {}): T {
  for (;;) {
    signal?.throwIfAborted();
    const step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
