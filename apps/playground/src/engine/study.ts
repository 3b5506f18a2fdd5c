import { boundsOf } from "@ism/geo";
import type { Points } from "@ism/geo";
import type { Model, Population } from "@ism/scenario";
import { baseName } from "../files/match.js";
import { labelFor } from "../words.js";
import type { Measure, Study, StudyAreas } from "./protocol.js";

function displayOf({ file }: Model, name: string) {
  const { display = {} } = file.definition;
  const given = Object.hasOwn(display, name) ? display[name] : {};
  return { ...given, name, label: given.label ?? labelFor(name) };
}

export function measuresOf(model: Model): Measure[] {
  return [
    ...model.outcomes.map((name): Measure => ({
      ...displayOf(model, name),
      id: `outcome:${name}`,
      kind: "outcome",
    })),
    { id: "events", kind: "events", name: "events", label: "Interventions" },
    { id: "reached", kind: "reached", name: "reached", label: "Places reached", unit: "%" },
  ];
}

export function entitiesPerArea({ areas, entities }: Population): Int32Array {
  const counts = new Int32Array(areas?.ids.length ?? 0);
  for (const area of entities.area ?? []) if (area >= 0) counts[area]++;
  return counts;
}

function areasOf(model: Population): StudyAreas | null {
  if (!model.areas) return null;
  const { names, geometries } = model.areas;
  return { names, geometries, entityCounts: entitiesPerArea(model) };
}

function pointBounds({ lon, lat }: Points): Study["bounds"] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let row = 0; row < lon.length; row++) {
    if (Number.isNaN(lon[row] + lat[row])) continue;
    west = Math.min(west, lon[row]);
    east = Math.max(east, lon[row]);
    south = Math.min(south, lat[row]);
    north = Math.max(north, lat[row]);
  }
  return west <= east ? [west, south, east, north] : null;
}

type Geography = Pick<Study, "entityCount" | "points" | "areas" | "bounds">;

/** The large part of a study, which changes only with the data. */
export function geographyOf(model: Population): Geography {
  const { entities, areas } = model;
  const located = entities.points && pointBounds(entities.points);
  return {
    entityCount: entities.count,
    points: located ? entities.points : null,
    areas: areasOf(model),
    bounds: (areas && boundsOf(areas.geometries)) ?? located,
  };
}

export function describe(model: Model): Omit<Study, keyof Geography> {
  const { file, steps } = model;
  const { description, credits = [], parameters = {} } = file.definition;
  return {
    title: model.title,
    description,
    credits,
    files: [file.name, ...new Set(file.files.map(baseName))],
    steps: steps.map(({ label }) => String(label)),
    stepName: steps.every(({ label, year }) => String(label) === String(year)) ? "Year" : "Step",
    interventions: file.definition.interventions.map(({ name, requires = [], excludes = [] }) => ({
      name,
      label: labelFor(name),
      requires,
      excludes,
    })),
    parameters: Object.entries(parameters).map(([name, value]) => ({
      ...displayOf(model, name),
      value,
    })),
    measures: measuresOf(model),
  };
}
