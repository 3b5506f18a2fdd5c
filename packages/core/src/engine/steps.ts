import { InputError } from "../errors.js";

/** The most steps that a run may have. */
export const MAX_STEPS = 10_000;

/** A year such as 2026, a month such as `"2026-01"`, or any label of a custom step. */
export type StepLabel = number | string;

export interface Step {
  readonly label: StepLabel;
  /** The calendar year, or `null` for a custom step. */
  readonly year: number | null;
}

/** Years or months from `start` to `end` inclusive, or a list of labels. */
export type TimeSpan =
  { readonly start: StepLabel; readonly end: StepLabel } | { readonly steps: readonly StepLabel[] };

/** A year, or a month counted from the year 0. */
function readMoment(label: StepLabel): { monthly: boolean; index: number } {
  const match = /^(\d{1,9})(?:-(0[1-9]|1[0-2]))?$/.exec(String(label).trim());
  if (!match) {
    throw new InputError(`"${label}" is not a year such as 2026, or a month such as 2026-01.`);
  }
  const year = Number(match[1]);
  return match[2]
    ? { monthly: true, index: year * 12 + Number(match[2]) - 1 }
    : { monthly: false, index: year };
}

function checkCount(count: number): void {
  if (count === 0) throw new InputError("There are no steps. List at least one.");
  if (count > MAX_STEPS) {
    throw new InputError(
      `That is ${count} steps, and the limit is ${MAX_STEPS}. Use a shorter span or longer steps.`,
    );
  }
}

function customSteps(labels: readonly StepLabel[]): Step[] {
  checkCount(labels.length);
  const seen = new Set<string>();
  return labels.map((label) => {
    if (seen.has(String(label))) {
      throw new InputError(`The step "${label}" is listed twice. Give each its own label.`);
    }
    seen.add(String(label));
    return { label, year: null };
  });
}

function monthStep(index: number): Step {
  const year = Math.floor(index / 12);
  return { label: `${year}-${String((index % 12) + 1).padStart(2, "0")}`, year };
}

/** @example listSteps({ start: "2026-12", end: "2027-01" }) // two steps, in 2026 and 2027 */
export function listSteps(span: TimeSpan): Step[] {
  if ("steps" in span) return customSteps(span.steps);
  const start = readMoment(span.start);
  const end = readMoment(span.end);
  if (start.monthly !== end.monthly) {
    throw new InputError(
      `Give start and end (${span.start}, ${span.end}) both as years or months.`,
    );
  }
  if (end.index < start.index) {
    throw new InputError(`The end, ${span.end}, is before the start, ${span.start}. Swap them.`);
  }
  const length = end.index - start.index + 1;
  checkCount(length);
  return Array.from({ length }, (_, offset) => {
    const index = start.index + offset;
    return start.monthly ? monthStep(index) : { label: index, year: index };
  });
}
