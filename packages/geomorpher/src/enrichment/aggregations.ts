import { InputError, unknownName } from "@ism/core";
import type { AnyFeature } from "../input/features.js";

/** What a column's rows hold for one key: all that is not blank, and the numbers among that. */
interface Values {
  readonly all: readonly unknown[];
  readonly numbers: readonly number[];
}

const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

const fold = (numbers: readonly number[], pick: (a: number, b: number) => number) =>
  numbers.length > 0 ? numbers.reduce((a, b) => pick(a, b)) : null;

/** The number 1 and the text "1" are one value, as they are one id. */
const distinct = (all: readonly unknown[]) => [
  ...new Map(
    all.map((value) => [typeof value === "object" ? value : keyText(value), value]),
  ).values(),
];

const keyText = (value: unknown) => String(value as string | number);

const NUMERIC = {
  sum: ({ numbers }: Values) => sum(numbers),
  mean: ({ numbers }: Values) => (numbers.length > 0 ? sum(numbers) / numbers.length : null),
  min: ({ numbers }: Values) => fold(numbers, Math.min),
  max: ({ numbers }: Values) => fold(numbers, Math.max),
};

const SINGLE = {
  ...NUMERIC,
  count: ({ all }: Values) => all.length,
  unique_count: ({ all }: Values) => distinct(all).length,
  array: ({ all }: Values) => distinct(all),
};

export type AggregationKind = keyof typeof SINGLE | "categories";

/** A function is given the column's numbers, and the feature in WGS84 with its `area` in m². */
export type Aggregation =
  | AggregationKind
  | ((values: number[], feature: AnyFeature & { readonly area: number }) => unknown);

export function checkAggregation(column: string, aggregation: Aggregation): void {
  const kinds = [...Object.keys(SINGLE), "categories"];
  if (typeof aggregation === "function" || kinds.includes(aggregation)) return;
  throw new InputError(
    `Column "${column}": ${unknownName("aggregation", keyText(aggregation), kinds)} A function (values, feature) works too.`,
  );
}

export const needsNumbers = (aggregation: Aggregation): boolean =>
  typeof aggregation === "function" || Object.hasOwn(NUMERIC, aggregation);

/** The properties that one column gives one key. */
export function aggregate(
  column: string,
  kind: AggregationKind,
  values: Values,
): Iterable<[name: string, value: unknown]> {
  if (kind !== "categories") return [[column, SINGLE[kind](values)]];
  const counts = new Map<string, number>();
  for (const value of values.all) {
    const name = `${column}_${keyText(value)}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}
