import { signal } from "@preact/signals";

/** Whether the map has finished drawing the present scene. */
export const drawn = signal(false);

/** What the active view is waiting for, or why it gave up. */
export const viewStatus = signal<{ readonly failed: boolean; readonly text: string } | null>(null);

/** Shows `text` while `work` runs, and its error if it fails. Once aborted, it has no more to say. */
export async function reporting(text: string, stop: AbortSignal, work: () => Promise<void>) {
  viewStatus.value = { failed: false, text };
  stop.addEventListener("abort", () => (viewStatus.value = null));
  try {
    await work();
    if (!stop.aborted) viewStatus.value = null;
  } catch (error) {
    if (stop.aborted) return;
    viewStatus.value = {
      failed: true,
      text: `This could not be drawn. ${(error as Error).message}`,
    };
  }
}
