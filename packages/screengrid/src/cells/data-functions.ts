import { InputError, unknownName } from "@ism/core";
import { toNumber } from "../points/values.js";
import type { CellMember } from "./types.js";

/** A field's name, or a function of the record. */
export type Extractor<D, Value = unknown> = string | ((record: D) => Value);

type Members<D> = readonly Pick<CellMember<D>, "data" | "weight">[];

export interface Stats {
  readonly mean: number;
  /** Of the population. */
  readonly std: number;
  readonly min: number;
  readonly max: number;
  readonly count: number;
  readonly sum: number;
}

export type Reducer = "sum" | "mean" | "count" | "min" | "max" | ((values: number[]) => number);

/** A record's own fields, or an anchor's feature's. */
export function fieldsOf(record: unknown): Readonly<Record<string, unknown>> {
  if (typeof record !== "object" || record === null) return {};
  return ("featureId" in record && "props" in record ? record.props : record) as Record<
    string,
    unknown
  >;
}

export function extract<D>(record: D, extractor: Extractor<D>): unknown {
  return typeof extractor === "function" ? extractor(record) : fieldsOf(record)[extractor];
}

/** The statistics of the values that are not `NaN`; all 0 if there are none. */
export function statsOf(all: readonly number[]): Stats {
  const values = all.filter((value) => !Number.isNaN(value));
  const count = values.length;
  if (count === 0) return { mean: 0, std: 0, min: 0, max: 0, count, sum: 0 };
  const sum = values.reduce((a, b) => a + b);
  const mean = sum / count;
  const std = Math.sqrt(
    values.reduce((squares, value) => squares + (value - mean) ** 2, 0) / count,
  );
  return {
    mean,
    std,
    min: values.reduce((a, b) => Math.min(a, b)),
    max: values.reduce((a, b) => Math.max(a, b)),
    count,
    sum,
  };
}

const valuesOf = <D>(cellData: Members<D>, value?: Extractor<D> | null) =>
  cellData.map(({ data, weight }) => toNumber(value == null ? weight : extract(data, value)));

/** Statistics of a field over a cell's points. Default: of their weights. */
export function computeStats<D>(cellData: Members<D>, value?: Extractor<D> | null): Stats {
  return statsOf(valuesOf(cellData, value));
}

const REDUCERS = ["sum", "mean", "count", "min", "max"];

/** Reduces a field (default: the weight) for each value of `key`. Points without a key are left out. */
export function groupBy<D, Key = unknown>(
  cellData: Members<D>,
  key: Extractor<D, Key>,
  value?: Extractor<D> | null,
  reducer: Reducer = "sum",
): Map<NonNullable<Key>, number> {
  if (typeof reducer !== "function" && !REDUCERS.includes(reducer)) {
    throw new InputError(unknownName("aggregation", reducer, REDUCERS));
  }
  const groups = new Map<NonNullable<Key>, number[]>();
  valuesOf(cellData, value).forEach((number, i) => {
    const group = extract(cellData[i].data, key) as Key;
    if (group == null || Number.isNaN(number)) return;
    if (groups.has(group)) groups.get(group)!.push(number);
    else groups.set(group, [number]);
  });
  const reduce =
    typeof reducer === "function" ? reducer : (values: number[]) => statsOf(values)[reducer];
  return new Map(Array.from(groups, ([group, values]) => [group, reduce(values)]));
}

/** How much of an ISO date and time names each period. */
const PERIODS = { year: 4, month: 7, day: 10, hour: 13 };

export type Period = keyof typeof PERIODS;

/** A year as a number, or a shorter period as ISO text in UTC. A number below 10,000 is a year. */
function periodOf(time: unknown, period: Period): number | string | undefined {
  const number = toNumber(time);
  if (Math.abs(number) < 10_000) return Math.floor(number);
  const date = new Date(
    time instanceof Date || (typeof time === "string" && Number.isNaN(number))
      ? inUtc(time)
      : number,
  );
  if (Number.isNaN(date.getTime())) return undefined;
  return period === "year" ? date.getUTCFullYear() : date.toISOString().slice(0, PERIODS[period]);
}

/** JavaScript reads a time with no zone as local, which would move it to another day or year. */
const inUtc = (time: Date | string) =>
  typeof time === "string" && /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(time)
    ? `${time.replace(" ", "T")}Z`
    : time;

/** A time series for a cell, earliest first. Times are years, dates, ISO text or milliseconds. */
export function groupByTime<D>(
  cellData: Members<D>,
  time: Extractor<D>,
  value?: Extractor<D> | null,
  period: Period = "year",
  reducer: Reducer = "sum",
): { time: number | string; value: number }[] {
  if (!Object.hasOwn(PERIODS, period))
    throw new InputError(unknownName("period", period, Object.keys(PERIODS)));
  const groups = groupBy(
    cellData,
    (record) => periodOf(extract(record, time), period),
    value,
    reducer,
  );
  return Array.from(groups, ([at, total]) => ({ time: at, value: total })).sort((a, b) =>
    a.time < b.time ? -1 : 1,
  );
}

/** For each name, the sum of a numeric field, or else the list of its values. */
export function extractAttributes<D>(
  cellData: Members<D>,
  extractors: Readonly<Record<string, Extractor<D>>>,
): Record<string, number | unknown[]> {
  const attribute = (extractor: Extractor<D>) => {
    const values = cellData
      .map(({ data }) => extract(data, extractor))
      .filter((value) => value != null);
    return values.every((value) => typeof value === "number") ? statsOf(values).sum : values;
  };
  return Object.fromEntries(
    Object.entries(extractors).map(([name, extractor]) => [name, attribute(extractor)]),
  );
}
