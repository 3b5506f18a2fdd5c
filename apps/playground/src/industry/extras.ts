// Work on the result that is shown. Each kind has a worker of its own, and holds up no slider.
import { computed, effect, signal } from "@preact/signals";
import { download } from "../controls/download.js";
import { notice, shown, showsSpread, study } from "./state.js";
import type { Study } from "./state.js";
import type { Download } from "./work/protocol.js";
import { Thread } from "./work/thread.js";

export const drawing = new Thread();
export const saving = new Thread();

function fail(title: string, { message }: Error): void {
  notice.value = { kind: "error", title, message };
}

const drawn = signal<{ of: Study; low: number[]; high: number[] } | null>(null);

/** Tonnes emitted in each year, by nine draws in ten. It is never that of an earlier result. */
export const spread = computed(() =>
  showsSpread.value && drawn.value?.of === study.value ? drawn.value : null,
);

effect(() => {
  const of = showsSpread.value && study.value;
  if (!of || drawn.peek()?.of === of) return undefined;
  drawing
    .start("Running draws", (engine, onProgress) =>
      engine.spread(of.run.model, of.prices, onProgress),
    )
    .then(
      (band) => band && (drawn.value = { of, ...band }),
      (error: Error) => fail("The uncertainty could not be worked out", error),
    );
  return () => drawing.stop();
});

export async function save(name: Download): Promise<void> {
  try {
    const file = await saving.start(`Making ${name}`, (engine) =>
      engine.write(name, shown.value.run),
    );
    if (file) download(name, file);
  } catch (error) {
    fail(`${name} could not be made`, error as Error);
  }
}
