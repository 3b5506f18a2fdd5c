import type { Progress } from "@ism/scenario";
import { Presets, SingleBar } from "cli-progress";

/** Quick work shows no bar at all. */
const QUIET_MS = 500;

let bar: SingleBar | undefined;
let startedAt: number | undefined;

/** The one progress bar, on stderr. It shows only in a terminal. */
export const progress = {
  update: ({ task, done, total }: Progress): void => {
    startedAt ??= performance.now();
    if (!process.stderr.isTTY || performance.now() - startedAt < QUIET_MS) return;
    const payload = { task: task.replace(/\p{Cc}/gu, " ") };
    const percent = Math.floor((100 * done) / Math.max(total, 1));
    if (bar) return bar.update(percent, payload);
    const format = "{bar} {percentage}% {task}";
    bar = new SingleBar(
      { format, clearOnComplete: true, linewrap: true, barsize: 30 },
      Presets.shades_classic,
    );
    bar.start(100, percent, payload);
  },

  stop: (): void => {
    bar?.stop();
    bar = startedAt = undefined;
  },
};
