import { fieldsOf } from "./data-functions.js";
import { statsOf } from "./stats.js";
import type { CellMember } from "./types.js";

/** One field over a cell's records: statistics if it is numeric, else its categories. */
export interface FieldSummary {
  readonly count: number;
  readonly missing: number;
  readonly sum?: number;
  readonly mean?: number;
  readonly min?: number;
  readonly max?: number;
  readonly stddev?: number;
  readonly mode?: string;
  readonly categories?: Record<string, number>;
}

type Plain = number | string | boolean;

function summarise(values: readonly Plain[], total: number): FieldSummary {
  const tally = { count: values.length, missing: total - values.length };
  if (values.every((value) => typeof value === "number")) {
    const { sum, mean, min, max, std } = statsOf(values);
    return { ...tally, sum, mean, min, max, stddev: std };
  }
  const categories = new Map<string, number>();
  for (const value of values.map(String)) categories.set(value, (categories.get(value) ?? 0) + 1);
  const [mode] = [...categories].reduce((most, each) => (each[1] > most[1] ? each : most));
  return { ...tally, mode, categories: Object.fromEntries(categories) };
}

export function summariseFields<D>(
  members: readonly CellMember<D>[],
): Record<string, FieldSummary> {
  const fields = new Map<string, Plain[]>();
  for (const { data } of members) {
    for (const [name, value] of Object.entries(fieldsOf(data))) {
      if (!(Number.isFinite(value) || typeof value === "string" || typeof value === "boolean"))
        continue;
      if (!fields.has(name)) fields.set(name, []);
      fields.get(name)!.push(value as Plain);
    }
  }
  return Object.fromEntries(
    Array.from(fields, ([name, values]) => [name, summarise(values, members.length)]),
  );
}
