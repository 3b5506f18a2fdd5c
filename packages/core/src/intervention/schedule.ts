import { listSteps } from "../engine/steps.js";
import type { Step } from "../engine/steps.js";
import { InputError } from "../errors.js";
import { isObject, shown } from "../values/read.js";
import type { CustomStep, InterventionSettings } from "./types.js";

type Timing = Pick<
  InterventionSettings,
  "startYear" | "endYear" | "timestep" | "startMonth" | "endMonth" | "steps"
>;

export const hasSteps = ({ steps, startYear, endYear }: Timing): boolean =>
  steps != null || (Number.isFinite(startYear) && Number.isFinite(endYear));

function customStep(step: CustomStep): Step {
  const { label, year } = isObject(step) ? step : { label: step, year: undefined };
  if (typeof label === "string") return { label, year: year ?? null };
  if (Number.isFinite(label)) return { label, year: year ?? label };
  throw new InputError(`A step's label is ${shown(label)}. Use text or a number.`);
}

export function stepsOf(timing: Timing): Step[] {
  if (timing.steps) {
    if (!Array.isArray(timing.steps)) throw new InputError('"steps" must be a list of labels.');
    const steps = timing.steps.map(customStep);
    return listSteps({ steps: steps.map(({ label }) => label) }).map((_, i) => steps[i]);
  }
  const moment = (year: number | null, month: number) =>
    timing.timestep === "month" ? `${year}-${String(month).padStart(2, "0")}` : year!;
  return listSteps({
    start: moment(timing.startYear, timing.startMonth),
    end: moment(timing.endYear, timing.endMonth),
  });
}

/** Months from the year 0, with a year's step in its January; `NaN` for other labels. */
function monthOf({ label }: Step): number {
  if (typeof label === "number") return label * 12;
  const match = /^(\d+)-(\d\d)$/.exec(label);
  return match ? Number(match[1]) * 12 + Number(match[2]) - 1 : NaN;
}

/** Where each list's steps fall on one timeline: by the calendar, or else as first listed. */
export function mergeSteps(lists: readonly (readonly Step[])[]): number[][] {
  if (lists.length === 1) return [lists[0].map((_, index) => index)];
  const dated = lists.flat().every((step) => !Number.isNaN(monthOf(step)));
  const keyOf = (step: Step) => (dated ? monthOf(step) : String(step.label));
  // The longest list goes first, as the others are usually parts of it.
  const keys = [
    ...new Set(
      lists
        .toSorted((a, b) => b.length - a.length)
        .flat()
        .map(keyOf),
    ),
  ];
  if (dated) keys.sort((a, b) => Number(a) - Number(b));
  const timeline = new Map(keys.map((key, index) => [key, index]));
  return lists.map((steps) => {
    const places = steps.map((step) => timeline.get(keyOf(step))!);
    const early = places.findIndex((place, i) => i > 0 && place <= places[i - 1]);
    if (early < 0) return places;
    throw new InputError(
      `The step "${steps[early].label}" cannot follow "${steps[early - 1].label}" when stages are interleaved. Give every stage its steps in the same order.`,
    );
  });
}
