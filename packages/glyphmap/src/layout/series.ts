import { InputError, unknownName } from "@ism/core";
import { domainOf } from "../domain.js";
import { groupBy, mean, toKey, type GlyphKey, type Place } from "./places.js";

const AGGREGATES = {
  sum: (values: number[]) => values.reduce((sum, value) => sum + value, 0),
  mean,
  min: (values: number[]) => domainOf([values])[0],
  max: (values: number[]) => domainOf([values])[1],
};

/** Makes one value of the several at one position. Missing ones are left out first. */
export type Aggregate = keyof typeof AGGREGATES | ((values: number[]) => number);

/** One line through a glyph, in order of position. NaN marks a gap. */
export interface Series {
  /** The key of the place it came from, which differs within a merged glyph. */
  readonly member: GlyphKey;
  /** Its value of the `series` channel. */
  readonly key: GlyphKey | undefined;
  /** The input row behind each value; the first, where several were aggregated. */
  readonly rows: number[];
  readonly at: number[];
  readonly low: number[];
  readonly values: number[];
}

export interface SeriesColumns {
  /** The positions as they were given, for messages. */
  readonly given: unknown[];
  readonly at: number[];
  readonly low: number[];
  readonly high: number[];
  readonly series: unknown[] | undefined;
}

/** Returns a function that splits a place's rows into series. */
export function seriesSplitter(columns: SeriesColumns, aggregate: Aggregate | undefined) {
  if (typeof aggregate === "string" && !Object.hasOwn(AGGREGATES, aggregate)) {
    throw new InputError(unknownName("aggregate", aggregate, Object.keys(AGGREGATES)));
  }
  const reduce = typeof aggregate === "string" ? AGGREGATES[aggregate] : aggregate;
  const { given, at, low, high, series } = columns;

  function oneSeries(member: GlyphKey, key: GlyphKey | undefined, rows: number[]): Series {
    rows.sort((a, b) => at[a] - at[b]);
    const repeat = rows.find((row, i) => i > 0 && at[row] === at[rows[i - 1]]);
    if (repeat !== undefined && !reduce) {
      const position = given[repeat];
      const text = position instanceof Date ? position.toISOString() : String(position);
      throw new InputError(
        `The glyph "${member}" has more than one row at ${text}. Set "aggregate" to combine them, or "key" or "series" to keep them apart.`,
      );
    }
    const groups = reduce && [...groupBy(rows, (row) => at[row]).values()];
    const firsts = groups?.map((group) => group[0]) ?? rows;
    const valuesOf = (column: number[]) =>
      groups?.map((group) => {
        const present = group.map((row) => column[row]).filter((value) => !Number.isNaN(value));
        return present.length > 0 ? reduce!(present) : NaN;
      }) ?? rows.map((row) => column[row]);
    const positions = firsts.map((row) => at[row]);
    return { member, key, rows: firsts, at: positions, low: valuesOf(low), values: valuesOf(high) };
  }

  return (place: Place): Series[] =>
    place.members.flatMap((member) =>
      Array.from(
        groupBy(member.rows, (row) => (series?.[row] == null ? undefined : toKey(series[row]))),
        ([key, rows]) => oneSeries(member.key, key, rows),
      ),
    );
}
