// Which parts of the workbench are open.
import { signal } from "@preact/signals";

export const inputTab = signal<"plan" | "data" | "rules" | "source">("plan");
export const outputTab = signal<"results" | "why" | "decide">("results");

/** Whether the plots and the table show under the map. */
export const exploring = signal(false);
