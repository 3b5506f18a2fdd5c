import { InputError, listSteps } from "@ism/core";
import type { Step, TimeSpan } from "@ism/core";
import { computed } from "@preact/signals";
import { listOf, textOf } from "../../state/nodes.js";
import { read } from "../state.js";

/** The file's steps; none while its `time` has a mistake. */
export const steps = computed((): Step[] => {
  const listed = read(["time", "steps"]);
  const [start, end] = ["start", "end"].map((key) => textOf(read(["time", key])));
  try {
    return listSteps((listed ? { steps: listOf(listed) } : { start, end }) as TimeSpan);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
});

/** What a planner calls one step. */
export const stepNoun = computed(() => {
  const first = steps.value.at(0);
  if (!first || first.year === null) return "step";
  return String(first.label) === String(first.year) ? "year" : "month";
});
