import { columnFrom, freeName, numberColumn, rowRange, Table, takeColumn } from "@ism/core";
import type { Column, TextColumn } from "@ism/core";
import type { Geometry } from "geojson";
import type { Areas, Entities, Model } from "../model/model.js";
import type { Run } from "../run/run.js";
import { sum } from "./sum.js";

export const coded = (codes: ArrayLike<number>, dictionary: readonly string[]): TextColumn => ({
  type: "text",
  codes: Int32Array.from(codes),
  dictionary,
});

/** A table in which a later column whose name is taken gets a suffix. */
export function tableOf(columns: Iterable<readonly [string, Column]>): Table {
  const named = new Map<string, Column>();
  for (const [name, column] of columns) named.set(freeName(name, named), column);
  return new Table(named);
}

/** Who is planned for and where they are, without their data. */
export interface Population {
  readonly entities: Pick<Entities, "count" | "id" | "points" | "area">;
  readonly areas: Areas | null;
}

export function idColumn({ entities: { count, id } }: Population): Column {
  return coded(
    rowRange(count),
    Array.from({ length: count }, (_, row) => id(row)),
  );
}

export function areaColumn({ entities, areas }: Population): Column {
  return coded(entities.area ?? new Int32Array(entities.count).fill(-1), areas?.ids ?? []);
}

export const stepColumn = ({ steps }: Pick<Model, "steps">) =>
  columnFrom(steps.map((step) => step.label));

/** One row for each event, in the order they happened: `id, intervention, step, area`, outcomes. */
export function eventsTable({ model, events }: Run): Table {
  return tableOf([
    ["id", takeColumn(idColumn(model), events.row)],
    ["intervention", coded(events.intervention, model.interventions)],
    ["step", takeColumn(stepColumn(model), events.step)],
    ["area", takeColumn(areaColumn(model), events.row)],
    ...Array.from(events.outcomes, ([name, values]) => [name, numberColumn(values)] as const),
  ]);
}

/** One row for each entity: `id, area`, and each intervention's first step or its reason. */
export function entitiesTable({ model, events, reasons }: Run): Table {
  const first = model.interventions.map(() => new Int32Array(model.entities.count).fill(-1));
  for (let i = events.count - 1; i >= 0; i--)
    first[events.intervention[i]][events.row[i]] = events.step[i];
  return tableOf([
    ["id", idColumn(model)],
    ["area", areaColumn(model)],
    ...model.interventions.flatMap((name, i): [string, Column][] => [
      [name, takeColumn(stepColumn(model), first[i])],
      [`${name}_reason`, coded(reasons[i].codes, reasons[i].names)],
    ]),
  ]);
}

/** Counts and sums for each area and step, at `area * steps + step`. */
export interface AreaTotals {
  readonly events: Float64Array;
  readonly outcomes: Map<string, Float64Array>;
}

/** Adds up a run by area and step. Entities in no area are left out. */
export function totalsByArea({ model, events }: Run): AreaTotals {
  const { area } = model.entities;
  const stepCount = model.steps.length;
  const addUp = (values?: Float64Array) => {
    const totals = new Float64Array((model.areas?.ids.length ?? 0) * stepCount);
    for (let i = 0; area && i < events.count; i++) {
      const at = area[events.row[i]];
      if (at >= 0) totals[at * stepCount + events.step[i]] += values ? values[i] || 0 : 1;
    }
    return totals;
  };
  const outcomes = new Map(Array.from(events.outcomes, ([name, values]) => [name, addUp(values)]));
  return { events: addUp(), outcomes };
}

/** One row for each area: `id, name, events`, then the total of each outcome. */
export function areasTable(run: Run): Table {
  const { ids = [], names = [] } = run.model.areas ?? {};
  const { length } = run.model.steps;
  const overSteps = (totals: Float64Array) =>
    numberColumn(ids.map((_, area) => sum(totals.subarray(area * length, (area + 1) * length))));
  const { events, outcomes } = totalsByArea(run);
  return tableOf([
    ["id", coded(rowRange(ids.length), ids)],
    ["name", columnFrom(names)],
    ["events", overSteps(events)],
    ...Array.from(outcomes, ([name, totals]) => [name, overSteps(totals)] as const),
  ]);
}

/** The tables of a run by name: `events`, `entities`, and `areas` if it has any. */
export function resultTables(run: Run): Map<string, Table> {
  const tables = new Map([
    ["events", eventsTable(run)],
    ["entities", entitiesTable(run)],
  ]);
  return run.model.areas ? tables.set("areas", areasTable(run)) : tables;
}

/** A geometry for each row of one of those tables, or `null` where it has no location. */
export function resultGeometries({ model, events }: Run, table: string): (Geometry | null)[] {
  if (table === "areas") return model.areas?.geometries ?? [];
  const { points, count } = model.entities;
  return Array.from(table === "events" ? events.row : rowRange(count), (row) =>
    points && !Number.isNaN(points.lon[row])
      ? { type: "Point", coordinates: [points.lon[row], points.lat[row]] }
      : null,
  );
}
