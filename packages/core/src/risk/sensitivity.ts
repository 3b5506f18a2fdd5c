import { InputError } from "../errors.js";
import type { Metrics, SimulationResult } from "../intervention/types.js";
import { mergeInto, shallowCopy } from "../values/copy.js";
import { entry, isObject, setEntry, shown } from "../values/read.js";
import type { Fields } from "../values/read.js";
import { checkRunCount, countEvents, runTrial } from "./trial.js";
import type { TrialOptions } from "./trial.js";

export interface SensitivityParameter {
  /** A dotted path in the state, such as `budgetAllocation.2026`. */
  readonly key: string;
  readonly values: readonly unknown[];
}

export interface SensitivitySummary {
  years: string[];
  selectedByYear: Record<string, number>;
  totalSelected: number;
}

export interface SensitivityRun<Entity, State extends object, Summary> {
  id: string;
  parameters: Fields;
  summary: Summary;
  raw?: SimulationResult<Entity, State>;
}

function pathOf({ key, values }: SensitivityParameter): string[] {
  const path = String(key).split(".");
  if (path.some((part) => ["", "__proto__", "constructor", "prototype"].includes(part))) {
    throw new InputError(`${shown(key)} is not a path in the state, such as "budget.2026".`);
  }
  if (!Array.isArray(values)) throw new InputError(`The values of "${key}" must be a list.`);
  return path;
}

/** The tables on the way may be the caller's own, so each is replaced by a copy. */
function setPath(table: object, [key, ...rest]: readonly string[], value: unknown): void {
  if (rest.length === 0) {
    mergeInto(table, { [key]: value });
    return;
  }
  const present = entry(table, key);
  let copy: object = isObject(present) ? shallowCopy(present) : {};
  if (Array.isArray(present)) copy = present.slice();
  if (present instanceof Map) copy = new Map(present);
  setEntry(table, key, copy);
  setPath(copy, rest, value);
}

function summarise({ metrics }: { metrics: Metrics }): SensitivitySummary {
  const years = Object.keys(metrics);
  const selectedByYear = Object.fromEntries(years.map((year) => [year, metrics[year].length]));
  return { years, selectedByYear, totalSelected: countEvents(metrics) };
}

/** Runs every combination of the parameters' values, with the last parameter changing fastest. */
export function runSensitivityAnalysis<
  Entity extends object = Fields,
  State extends object = Fields,
  Summary = SensitivitySummary,
>(
  options: TrialOptions<Entity, State, Summary> & {
    readonly parameters: readonly SensitivityParameter[];
  },
): SensitivityRun<Entity, State, Summary>[] {
  const { parameters } = options;
  if (!Array.isArray(options.parameters)) {
    throw new InputError('"parameters" must be a list of { key, values }.');
  }
  const paths = parameters.map(pathOf);
  checkRunCount(parameters.reduce((count, { values }) => count * values.length, 1));
  const combinations = parameters.reduce<unknown[][]>(
    (soFar, { values }) => soFar.flatMap((chosen) => values.map((value) => [...chosen, value])),
    [[]],
  );
  return combinations.map((values, index) => {
    const setValues = (state: object) =>
      paths.forEach((path, i) => setPath(state, path, values[i]));
    return {
      id: `scenario-${index + 1}`,
      parameters: Object.fromEntries(parameters.map(({ key }, i) => [key, values[i]])),
      ...runTrial(options, { setValues, summarise }).report,
    };
  });
}
