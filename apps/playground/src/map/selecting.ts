// The ways of changing the selection, for the map, the plots and the table.
import { batch, computed, effect, signal } from "@preact/signals";
import { study } from "../state/plan.js";
import { focusedRow, selection } from "../state/selection.js";
import { service } from "../state/service.js";
import { outputTab } from "../workbench/layout.js";

function countOf(flags: Uint8Array): number {
  let count = 0;
  for (let row = 0; row < flags.length; row++) count += flags[row];
  return count;
}

export const selectedCount = computed(() => (selection.value ? countOf(selection.value) : 0));

export function select(flags: Uint8Array | null): void {
  selection.value = flags?.includes(1) ? flags : null;
}

/** Adds rows to the selection, or takes them out of it. */
export function selectRows(rows: Iterable<number>, on: boolean): void {
  const flags = selection.value?.slice() ?? new Uint8Array(study.value!.entityCount);
  for (const row of rows) flags[row] = Number(on);
  select(flags);
}

export function explainRow(row: number): void {
  batch(() => {
    focusedRow.value = row;
    outputTab.value = "why";
  });
}

const areas = computed(() => study.value?.areas);

/** Each entity's area, or -1. Null without areas, and until the worker has sent them. */
export const entityAreas = signal<Int32Array | null>(null);

effect(() => {
  const asked = areas.value;
  entityAreas.value = null;
  if (!asked) return;
  // The plan's worker is put in place just after the plan.
  queueMicrotask(() => {
    service<typeof import("./service.js")>("map")
      .entityAreas()
      .then((found) => areas.peek() === asked && (entityAreas.value = found))
      .catch(() => {});
  });
});

/** 1 for each area that holds a selected entity; null when nothing is selected. */
export const selectedAreas = computed(() => {
  const [flags, areaOf] = [selection.value, entityAreas.value];
  if (!flags || !areaOf || !areas.value) return null;
  const holding = new Uint8Array(areas.value.names.length);
  for (let row = 0; row < flags.length; row++)
    if (flags[row] && areaOf[row] >= 0) holding[areaOf[row]] = 1;
  return holding;
});
