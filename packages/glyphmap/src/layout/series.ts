import { InputError, unknownName } from "@ism/core";
import { domainOf } from "../domain.js";
import { toNumber } from "./channel.js";
import type { Columns } from "./columns.js";
import { groupBy, mean, toKey, type GlyphKey, type Place } from "./places.js";

function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return mean([sorted[(values.length - 1) >> 1], sorted[values.length >> 1]]);
}

const AGGREGATES = {
  sum: (values: number[]) => values.reduce((sum, value) => sum + value, 0),
  mean,
  median,
  min: (values: number[]) => domainOf([values])[0],
  max: (values: number[]) => domainOf([values])[1],
  count: (values: number[]) => values.length,
};

/** Makes one value of several. Missing ones are left out first. */
export type Aggregate = keyof typeof AGGREGATES | ((values: number[]) => number);

export function reducerFor(aggregate: Aggregate, option: string): (values: number[]) => number {
  if (typeof aggregate === "function") return (values) => toNumber(aggregate(values));
  if (Object.hasOwn(AGGREGATES, aggregate)) return AGGREGATES[aggregate];
  throw new InputError(unknownName(option, aggregate, Object.keys(AGGREGATES)));
}

/** One line through a glyph, in order of position. NaN marks a gap. */
export interface Series {
  /** The key of the place it came from, which differs within a merged glyph. */
  readonly member: GlyphKey;
  /** Its value of the `series` channel. */
  readonly key: GlyphKey | undefined;
  /** The input row behind each value; the first, where several were combined. */
  readonly rows: number[];
  readonly at: number[];
  readonly low: number[];
  readonly middle?: number[];
  readonly values: number[];
}

/** Works out new positions and values from one series, before `yScale` is applied. */
export type Statistic = (series: Series) => {
  readonly at: ArrayLike<number>;
  readonly values: ArrayLike<number>;
  readonly low?: ArrayLike<number>;
};

function applyStatistic(series: Series, statistic: Statistic): Series {
  const { at, values, low = values } = statistic(series) ?? {};
  if (!at || at.length !== values?.length || at.length !== low.length) {
    throw new InputError(
      `The option "statistic" must return lists "at" and "values" of one length, but did not for "${series.member}".`,
    );
  }
  const order = Array.from(at, (_, i) => i)
    .filter((i) => Number.isFinite(at[i]))
    .sort((a, b) => at[a] - at[b]);
  const pick = (list: ArrayLike<number>) => order.map((i) => toNumber(list[i]));
  const { member, key, rows } = series;
  const tops = pick(values);
  return {
    member,
    key,
    rows: order.map(() => rows[0]),
    at: pick(at),
    low: low === values ? tops : pick(low),
    values: tops,
  };
}

function repeatError(member: GlyphKey, position: unknown): InputError {
  const text = position instanceof Date ? position.toISOString() : String(position);
  const place = position === undefined ? 'and no "xMinor"' : `at ${text}`;
  return new InputError(
    `The glyph "${member}" has more than one row ${place}. Set "aggregate" to combine them, or "key" or "series" to keep them apart.`,
  );
}

/** Returns a function that splits a place's rows into series. */
export function seriesSplitter(
  { given, at, low, middle, high, series, perRow }: Columns,
  { aggregate, statistic }: { aggregate?: Aggregate | "none"; statistic?: Statistic },
) {
  const reduce = aggregate && aggregate !== "none" ? reducerFor(aggregate, "aggregate") : undefined;

  function oneSeries(member: GlyphKey, key: GlyphKey | undefined, entries: number[]): Series {
    const ascending = entries.every((row, i) => i === 0 || at[row] > at[entries[i - 1]]);
    if (!ascending) entries.sort((a, b) => at[a] - at[b]);
    if (!ascending && !aggregate && !statistic) {
      const repeat = entries.find((row, i) => i > 0 && at[row] === at[entries[i - 1]]);
      if (repeat !== undefined) throw repeatError(member, given?.[repeat]);
    }
    const groups = reduce && [...groupBy(entries, (row) => at[row]).values()];
    const firsts = groups?.map((group) => group[0]) ?? entries;
    const valuesOf = (column: Float64Array) =>
      groups?.map((group) => {
        const present = group.map((row) => column[row]).filter((value) => !Number.isNaN(value));
        return present.length > 0 || aggregate === "count" ? reduce!(present) : NaN;
      }) ?? entries.map((row) => column[row]);
    const values = valuesOf(high);
    const one: Series = {
      member,
      key,
      rows: perRow > 1 ? firsts.map((entry) => Math.floor(entry / perRow)) : firsts,
      at: firsts.map((row) => at[row]),
      low: low ? valuesOf(low) : values,
      values,
      ...(middle && { middle: valuesOf(middle) }),
    };
    return statistic ? applyStatistic(one, statistic) : one;
  }

  return ({ members }: Place): Series[] => {
    if (!series) return members.map(({ key, rows }) => oneSeries(key, undefined, rows));
    return members.flatMap((member) =>
      Array.from(
        groupBy(member.rows, (row) => (series[row] == null ? undefined : toKey(series[row]))),
        ([key, rows]) => oneSeries(member.key, key, rows),
      ),
    );
  };
}
