import { freeName, numberColumn, Table, takeColumn, textColumn } from "@ism/core";
import type { Column } from "@ism/core";
import type { Points } from "@ism/geo";
import type { Path } from "../file/document.js";
import type { JoinDefinition } from "../file/schema.js";
import { keyAt, KeyIndex } from "./keys.js";
import type { Loader } from "./loader.js";
import type { Entities } from "./model.js";
import { keyColumn } from "./source.js";

/** The given rows of `points`. A row of -1 has no location. */
export function takePoints(points: Points, rows: Int32Array): Points {
  const take = (values: Float64Array) => takeColumn(numberColumn(values), rows).values;
  return { lon: take(points.lon), lat: take(points.lat) };
}

/** The locations in `first`, with its gaps filled from `second`. */
export function fillPoints(first: Points | null, second: Points | null): Points | null {
  if (!first || !second) return first ?? second;
  const fill = (axis: keyof Points) =>
    first[axis].map((value, row) => (Number.isNaN(first.lon[row]) ? second[axis][row] : value));
  return { lon: fill("lon"), lat: fill("lat") };
}

/** The row of `index` that each entity names in the column `on`, or by its id. */
export function matchEntities(
  entities: Entities,
  index: KeyIndex,
  { on, path, loader }: { on: string | undefined; path: Path; loader: Loader },
): Int32Array {
  const { count, id } = entities;
  const keys: Column =
    on === undefined
      ? textColumn(Array.from({ length: count }, (_, row) => id(row)))
      : loader.file.at([...path, "on"], () => keyColumn(entities, on));
  const rows = loader.file.at([...path, "id"], () => index.findAll(keys, count));
  loader.warn(path, ...index.report(on === undefined ? "the entities' ids" : `"${on}"`));
  return rows;
}

async function join(entities: Entities, definition: JoinDefinition, path: Path, loader: Loader) {
  const source = await loader.source(definition, path);
  const { name: fileName, table } = source.data;
  const idColumn = source.column(definition.id, "id");
  const keys = Array.from({ length: source.rowCount }, (_, row) => keyAt(idColumn, row));
  const on = definition.on ?? loader.file.definition.entities.id;
  const rows = matchEntities(entities, new KeyIndex(keys, fileName), { on, path, loader });

  const columns = new Map(entities.table.columns);
  const verbatim = new Map(entities.verbatim);
  const taken = new Set([...columns.keys(), ...table.colNames]);
  const renamed: string[] = [];
  for (const [name, column] of table.columns) {
    const free = columns.has(name) ? freeName(name, taken) : name;
    taken.add(free);
    // Two files that share the name of their key are the usual case, and need no remark.
    if (free !== name && !(name === on && name === definition.id))
      renamed.push(`"${name}" is "${free}"`);
    columns.set(free, takeColumn(column, rows));
    const typed = source.data.verbatim?.get(name);
    if (typed) verbatim.set(free, takeColumn(typed, rows));
  }
  if (renamed.length > 0) {
    loader.warn(path, `Some column names in ${fileName} were taken, so ${renamed.join(", ")}.`);
  }

  const located = source.namesCoordinates || !entities.points ? source.locate() : null;
  const points = fillPoints(located && takePoints(located, rows), entities.points);
  return { ...entities, table: new Table(columns, entities.count), verbatim, points };
}

/** The entities with their joins, before they are placed in areas. */
export async function loadEntities(loader: Loader): Promise<Entities> {
  const definition = loader.file.definition.entities;
  const source = await loader.source(definition, ["entities"]);
  let entities: Entities = {
    count: source.rowCount,
    table: source.data.table,
    verbatim: source.data.verbatim,
    id: source.ids(definition.id),
    points: source.locate(),
    area: null,
  };
  for (const [index, each] of (definition.join ?? []).entries()) {
    entities = await join(entities, each, ["entities", "join", index], loader);
  }
  return entities;
}

/** How many entities pass a test, and the ids of the first few. */
export function findEntities(entities: Entities, test: (row: number) => boolean) {
  const ids: string[] = [];
  let count = 0;
  for (let row = 0; row < entities.count; row++) {
    if (test(row) && count++ < 3) ids.push(entities.id(row));
  }
  return { count, ids };
}
