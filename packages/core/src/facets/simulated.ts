import type { Metrics } from "../intervention/types.js";
import { entry } from "../values/read.js";
import type { Fields } from "../values/read.js";
import type { Facet, FacetLike } from "./facet.js";
import { eventLocator, originsOf } from "./origins.js";
import type { Origins } from "./origins.js";

/** A run's events as a table. Its rows also have a `uprn`, which is not listed. */
export interface SimulatedFacet extends Facet {
  /** The same as `colNames`. */
  readonly columns: string[];
}

export interface SimulatedFacetOptions {
  /** Appends a row for each entity that had no event. Default false. */
  readonly includeUntouched?: boolean;
  /** Source columns to carry over; unknown names are dropped. Default none. */
  readonly keepColumns?: readonly string[] | null;
  /** What an empty cell holds. Default `null`. */
  readonly naValue?: unknown;
}

/** Turns the table, with each row as an array, into something else. */
export type OutputBuilder<Output = unknown> = (
  columns: string[],
  rows: unknown[][],
  facet: FacetLike<object> | null | undefined,
) => Output;

interface Line {
  readonly id: string;
  readonly position: number;
  readonly stats?: Fields;
  readonly step?: string;
}

function listLines(metrics: Metrics, origins: Origins, includeUntouched = false): Line[] {
  const locate = eventLocator(origins);
  const lines: Line[] = [];
  for (const step of new Set([...origins.steps, ...Object.keys(metrics)])) {
    for (const event of metrics[step] ?? []) {
      const id = String(event.entity ?? event.building);
      lines.push({ id, position: locate(event), stats: event.stats, step });
    }
  }
  if (!includeUntouched) return lines;
  const touched = new Set(lines.map((line) => line.position));
  origins.rows.forEach((row, position) => {
    if (row && !touched.has(position)) lines.push({ id: String(origins.idAt(position)), position });
  });
  return lines;
}

/** The keys of `objects` as first seen, with every spelling under its lower case. */
function spellings(objects: Iterable<object | null | undefined>): Map<string, string[]> {
  const keys = new Set<string>();
  for (const object of objects) for (const key in object) keys.add(key);
  const found = new Map<string, string[]>();
  for (const key of keys)
    found.set(key.toLowerCase(), [...(found.get(key.toLowerCase()) ?? []), key]);
  return found;
}

function firstOf(object: unknown, keys: readonly string[] = []): unknown {
  for (const key of keys) {
    const value = entry(object, key);
    if (value != null) return value;
  }
  return undefined;
}

/**
 * One row for each event, in order. The columns are `id`, `year`, the results' keys, the declared
 * `columns`, `keepColumns` and `geometry`, with names matched whatever their case.
 */
export function buildSimulatedDataFacet<Output = SimulatedFacet>(
  columns: Iterable<string>,
  facet: FacetLike<object> | null | undefined,
  metrics: Metrics,
  options: SimulatedFacetOptions & { readonly outputBuilder?: OutputBuilder<Output> } = {},
): Output {
  const { naValue = null, outputBuilder } = options;
  const origins = originsOf(metrics, facet);
  const lines = listLines(metrics, origins, options.includeUntouched);
  const inStats = spellings(lines.map((line) => line.stats));
  const [declared, kept] = [[...columns], options.keepColumns ?? []];
  const inSource = spellings(declared.length + kept.length > 0 ? origins.rows : []);
  const carried = [
    ...declared,
    ...kept.flatMap((name) => inSource.get(name.toLowerCase())?.[0] ?? []),
  ];
  const fromSource = new Set(carried.map((name) => name.toLowerCase()));

  const uprn = ({ position, id }: Line) =>
    origins.rows[position]?.uprn ?? origins.rows[position]?.UPRN ?? id;
  const year = ({ stats, step }: Line) => Number(stats?.year ?? step) || stats?.year;
  const readers = new Map<string, readonly [string, (line: Line) => unknown]>([
    ["id", ["id", (line) => line.id]],
    ["year", ["year", (line) => year(line) ?? naValue]],
  ]);
  for (const key of ["entity", "uprn"]) inStats.delete(key);
  // A transform may have given `building` a meaning of its own.
  if (lines.every(({ stats }) => stats?.building === stats?.entity)) inStats.delete("building");
  for (const name of [...Array.from(inStats.values(), ([first]) => first), ...carried]) {
    const key = name.toLowerCase();
    if (readers.has(key) || key === "geometry") continue;
    const [statsKeys, sourceKeys] = [
      inStats.get(key),
      fromSource.has(key) ? inSource.get(key) : [],
    ];
    const read = ({ stats, position }: Line) =>
      firstOf(stats, statsKeys) ?? firstOf(origins.rows[position], sourceKeys) ?? naValue;
    readers.set(key, [name, key === "uprn" ? uprn : read]);
  }
  if (origins.geometries.some(Boolean)) {
    readers.set("geometry", ["geometry", (line) => origins.geometries[line.position] ?? null]);
  }

  const cells = [...readers.values()];
  const names = cells.map(([name]) => name);
  if (outputBuilder) {
    const rows = lines.map((line) => cells.map(([, read]) => read(line)));
    return outputBuilder(names, rows, facet);
  }
  const simulated: SimulatedFacet = {
    columns: names,
    colNames: names,
    getRowCount: () => lines.length,
    getRow(index) {
      const line = lines[index];
      if (!line)
        throw new RangeError(`There is no row ${index}: there are ${lines.length}, from 0.`);
      const row = Object.fromEntries(cells.map(([name, read]) => [name, read(line)]));
      row.uprn = uprn(line);
      return row;
    },
  };
  return simulated as Output;
}
