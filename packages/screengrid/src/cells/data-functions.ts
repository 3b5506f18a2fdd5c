import { finiteNumber, oneOf } from "@ism/core";
import { periodOf, PERIODS } from "./periods.js";
import type { Period } from "./periods.js";
import { statsOf } from "./stats.js";
import type { Stats } from "./stats.js";
import type { CellMember } from "./types.js";

/** A field's name, or a function of the record. */
export type Extractor<D, Value = unknown> = string | ((record: D) => Value);

type Members<D> = readonly Pick<CellMember<D>, "data" | "weight">[];

export type Reducer = "sum" | "mean" | "count" | "min" | "max" | ((values: number[]) => number);

/** A record's own fields, or an anchor's feature's. */
export function fieldsOf(record: unknown): Readonly<Record<string, unknown>> {
  if (typeof record !== "object" || record === null) return {};
  return ("featureId" in record && "props" in record ? record.props : record) as Record<
    string,
    unknown
  >;
}

function extract<D>(record: D, extractor: Extractor<D>): unknown {
  return typeof extractor === "function" ? extractor(record) : fieldsOf(record)[extractor];
}

const valuesOf = <D>(cellData: Members<D>, value?: Extractor<D> | null) =>
  cellData.map(({ data, weight }) => finiteNumber(value == null ? weight : extract(data, value)));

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
  if (typeof reducer !== "function") oneOf("aggregation", reducer, REDUCERS);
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

/** A time series for a cell, earliest first. Times are years, dates, ISO text or milliseconds. */
export function groupByTime<D>(
  cellData: Members<D>,
  time: Extractor<D>,
  value?: Extractor<D> | null,
  period: Period = "year",
  reducer: Reducer = "sum",
): { time: number | string; value: number }[] {
  oneOf("period", period, Object.keys(PERIODS));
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
