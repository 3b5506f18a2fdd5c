// Which entities the user is looking at. The map, the plots and the table share this.
import { computed, signal } from "@preact/signals";
import { openings, study } from "./plan.js";

/** 1 for each selected entity, by row; null when none is. Replace it, never change it in place. */
export const selection = signal<Uint8Array | null>(null);

/** The row of the entity being explained. */
export const focusedRow = signal<number | null>(null);

// Rows mean nothing once the data has changed.
computed(() => study.value?.points ?? `${openings.value} ${study.value?.entityCount}`).subscribe(
  () => {
    selection.value = focusedRow.value = null;
  },
);
