// How the user is looking at the plan. None of this changes a result.
import { clamp } from "@ism/core";
import { computed, effect, signal } from "@preact/signals";
import type { Measure } from "../engine/protocol.js";
import { openings, plan } from "./plan.js";
import type { Plan } from "./plan.js";
import { theme } from "./theme.js";
import type { Theme } from "./theme.js";

/** All that a map view needs in order to draw. */
export interface Scene extends Plan {
  /** Results are shown up to and including this step, from 0. */
  readonly step: number;
  readonly measure: Measure;
  readonly theme: Theme;
}

const PLAY_MS = 8000;
const STEP_MS = { least: 40, most: 700 };

const chosenStep = signal(Infinity);
export const chosenMeasure = signal<string | null>(null);
export const chosenView = signal<string | null>(null);
export const playing = signal(false);

export type CellShape = "rect" | "hex";

/** From the true map, at 0, to the cartogram, at 1. */
export const morphFactor = signal(0);
export const cellShape = signal<CellShape>("hex");

/** Whether all glyphs have one vertical scale, or each fills its own height. */
export const sharedScale = signal(true);

const lastStep = computed(() => (plan.value?.study.steps.length ?? 1) - 1);
export const step = computed(() => Math.min(chosenStep.value, lastStep.value));

export const measure = computed(() => {
  const measures = plan.value?.study.measures ?? [];
  return measures.find(({ id }) => id === chosenMeasure.value) ?? measures[0];
});

export const scene = computed<Scene | null>(
  () =>
    plan.value && { ...plan.value, step: step.value, measure: measure.value, theme: theme.value },
);

export function goToStep(index: number): void {
  playing.value = false;
  chosenStep.value = index;
}

export function togglePlay(): void {
  if (!playing.value && step.value === lastStep.value) chosenStep.value = 0;
  playing.value = !playing.value;
}

effect(() => {
  if (!playing.value) return undefined;
  const pace = clamp(PLAY_MS / lastStep.value, STEP_MS.least, STEP_MS.most);
  const timer = setInterval(() => {
    chosenStep.value = step.value + 1;
    if (step.value === lastStep.value) playing.value = false;
  }, pace);
  return () => clearInterval(timer);
});

// A new scenario opens on its whole result, and on the true map.
openings.subscribe(() => {
  goToStep(Infinity);
  morphFactor.value = 0;
});

/** An area's running total of the scene's measure, at the scene's step. */
export function areaValue({ study, result, measure, step }: Scene, area: number): number {
  return result.series.get(measure.id)!.byArea[area * study.steps.length + step];
}
