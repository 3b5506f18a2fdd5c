// Which parts of the workbench are open.
import { signal } from "@preact/signals";

export const inputTab = signal<"plan" | "data" | "rules" | "source">("plan");
export const outputTab = signal<"results" | "why" | "decide">("results");

/** Whether the plots and the table show under the map. */
export const exploring = signal(false);

/** On a narrow screen the panels are stacked, and one that is opened may start out of sight. */
export function bringIntoView(kind: "inputs" | "outputs"): void {
  requestAnimationFrame(() => {
    const panel = document.getElementById(`${kind}-panel`);
    const top = panel?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > 0.75 * innerHeight) panel!.scrollIntoView({ block: "start" });
  });
}
