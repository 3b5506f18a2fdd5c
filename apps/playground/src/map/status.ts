import { effect, signal } from "@preact/signals";

/** Whether the map has finished drawing the present scene. */
export const drawn = signal(false);

/** What the active view is waiting for, or why it gave up. */
export const viewStatus = signal<{ readonly failed: boolean; readonly text: string } | null>(null);

/** Shows `text` while `work` runs, and its error if it fails. Once aborted, it has no more to say. */
export async function reporting(text: string, stop: AbortSignal, work: () => Promise<void>) {
  const mine = (viewStatus.value = { failed: false, text });
  // Something else may have begun since, and its words must stay.
  const finish = () => viewStatus.peek() === mine && (viewStatus.value = null);
  stop.addEventListener("abort", () => (viewStatus.value = null));
  try {
    await work();
    finish();
  } catch (error) {
    if (stop.aborted) return;
    viewStatus.value = {
      failed: true,
      text: `This could not be drawn. ${(error as Error).message}`,
    };
  }
}

/** Resolves once the active view is waiting for nothing. */
export function whenReady(): Promise<void> {
  return new Promise((resolve) => {
    effect(function () {
      if (viewStatus.value?.failed === false) return;
      resolve();
      this.dispose();
    });
  });
}
