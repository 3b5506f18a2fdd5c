import { counted, examples, finiteNumber, InputError, unknownName } from "@ism/core";
import { areaSquareMetres } from "@ism/geo";
import type { AnyFeature } from "../input/features.js";
import { fieldOf, isBlank, keyOf } from "../input/values.js";
import type { Row } from "../input/values.js";
import { ownGeometry } from "../morph/geometry.js";
import { aggregate, checkAggregation, needsNumbers } from "./aggregations.js";
import type { Aggregation } from "./aggregations.js";

interface Enrichment {
  readonly joinColumn: string;
  readonly aggregations: Readonly<Record<string, Aggregation>>;
  readonly normalize: boolean | "area";
}

/** Property name to value, for each key. */
type Results = Map<string, Map<string, unknown>>;

function groupRows(rows: readonly object[], joinColumn: string, warnings: string[]) {
  const groups = new Map<string, object[]>();
  let keyless = 0;
  for (const row of rows) {
    const key = keyOf(fieldOf(row, joinColumn));
    if (key === undefined) keyless++;
    else if (groups.has(key)) groups.get(key)!.push(row);
    else groups.set(key, [row]);
  }
  if (groups.size === 0) {
    const problem = unknownName("joinColumn", joinColumn, Object.keys(rows[0] ?? {}));
    throw new InputError(`No row of data has a key. ${problem}`);
  }
  if (keyless > 0) {
    warnings.push(`Left out ${counted(keyless, "row")} of data with no "${joinColumn}".`);
  }
  return groups;
}

function rescale(results: Results): void {
  const ranges = new Map<string, [number, number]>();
  const eachNumber = (visit: (name: string, value: number, own: Map<string, unknown>) => void) => {
    for (const own of results.values()) {
      for (const [name, value] of own)
        if (Number.isFinite(value)) visit(name, value as number, own);
    }
  };
  eachNumber((name, value) => {
    const [least, most] = ranges.get(name) ?? [value, value];
    ranges.set(name, [Math.min(least, value), Math.max(most, value)]);
  });
  eachNumber((name, value, own) => {
    const [least, most] = ranges.get(name)!;
    own.set(name, most > least ? (value - least) / (most - least) : 0.5);
  });
}

/** Of the shape as it is drawn, joined up across the date line. */
const areaOf = (feature: AnyFeature | undefined) =>
  areaSquareMetres(ownGeometry(feature?.geometry ?? null, false));

function divideByArea(results: Results, features: ReadonlyMap<string, AnyFeature>): void {
  for (const [key, own] of results) {
    const area = areaOf(features.get(key));
    for (const [name, value] of own) {
      if (typeof value === "number") own.set(name, area > 0 ? value / area : null);
    }
  }
}

/** The new properties for each key in `rows`. `features` are in WGS84. */
export function enrich(
  rows: readonly object[],
  features: ReadonlyMap<string, AnyFeature>,
  { joinColumn, aggregations, normalize }: Enrichment,
  warnings: string[],
): Map<string, Row> {
  const columns = Object.entries(aggregations);
  for (const [column, aggregation] of columns) checkAggregation(column, aggregation);
  if (typeof normalize !== "boolean" && normalize !== "area") {
    throw new InputError(`normalize is "${String(normalize)}". Use true, false or "area".`);
  }
  if (rows.length === 0 || columns.length === 0) return new Map();

  const groups = groupRows(rows, joinColumn, warnings);
  const results: Results = new Map(Array.from(groups.keys(), (key) => [key, new Map()]));
  // Functions go last, so that they can read the other results from their feature.
  const isFunction = ([, aggregation]: [string, Aggregation]) => +(typeof aggregation !== "string");
  for (const [column, aggregation] of columns.sort((a, b) => isFunction(a) - isFunction(b))) {
    if (
      typeof aggregation === "string" &&
      rows.every((row) => fieldOf(row, column) === undefined)
    ) {
      warnings.push(`Not aggregated. ${unknownName("column", column, Object.keys(rows[0] ?? {}))}`);
      continue;
    }
    const texts = new Set<string>();
    for (const [key, group] of groups) {
      const all = group.map((row) => fieldOf(row, column)).filter((value) => !isBlank(value));
      const numbers: number[] = [];
      for (const value of needsNumbers(aggregation) ? all : []) {
        const number = finiteNumber(value);
        if (Number.isNaN(number)) texts.add(keyOf(value)!);
        else numbers.push(number);
      }
      const [own, feature] = [results.get(key)!, features.get(key)];
      if (typeof aggregation === "string") {
        for (const entry of aggregate(column, aggregation, { all, numbers })) own.set(...entry);
      } else if (feature) {
        const properties = { ...feature.properties, ...Object.fromEntries(own) };
        const area = areaOf(feature);
        own.set(column, aggregation(numbers, { ...feature, properties, area }));
      }
    }
    if (texts.size > 0) {
      warnings.push(
        `Left out values of "${column}" that are not numbers: ${examples([...texts])}.`,
      );
    }
  }
  if (normalize === "area") divideByArea(results, features);
  else if (normalize) rescale(results);
  return new Map(Array.from(results, ([key, own]) => [key, Object.fromEntries(own)]));
}
