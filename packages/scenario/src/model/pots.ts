import { counted, unknownName } from "@ism/core";
import { nearestPoints } from "@ism/geo";
import type { ScenarioFile } from "../file/scenario-file.js";
import type { Expression, LimitDefinition } from "../file/schema.js";
import { takePoints } from "./entities.js";
import { keyAt, KeyIndex } from "./keys.js";
import type { Loader } from "./loader.js";
import type { Entities, PotSource } from "./model.js";
import type { Source } from "./source.js";

/** The keys that mean something for a limit with no file. */
const PLAIN_KEYS = ["amount", "renews", "carry", "by"];

/** Throws if a limit's keys do not go together. */
export function checkLimit(file: ScenarioFile, name: string, limit: LimitDefinition): void {
  const fail = (key: string, problem: string) => file.error(["limits", name, key], problem);
  if (limit.carry && !limit.renews) throw fail("carry", '"carry" needs "renews: true". Add it.');
  if (limit.file === undefined) {
    const stray = Object.keys(limit).find((key) => !PLAIN_KEYS.includes(key));
    if (stray) throw fail(stray, `"${stray}" needs a "file" with a row for each pot. Add one.`);
    return;
  }
  if (limit.id === undefined) throw fail("file", 'Add "id": the column that names each pot.');
  if ((limit.by === undefined) === (limit.nearest === undefined)) {
    throw fail("by", 'Say how entities find their pot, with either "by" or "nearest".');
  }
}

function findParents(source: Source, ids: string[], name: string, loader: Loader): Int32Array {
  const column = source.column(name, "parent");
  const index = new KeyIndex(ids, source.data.name);
  const parents = Int32Array.from(ids, (id, row) => {
    const key = keyAt(column, row);
    if (key === null || key.trim().toUpperCase() === "N/A") return -1;
    const parent = loader.file.at([...source.path, "parent"], () => index.find(key));
    if (parent >= 0) return parent;
    const remedy = `"${id}" names it; add its row, or see that "where" keeps it.`;
    throw source.error(row, `${unknownName("parent", key, ids)} ${remedy}`);
  });
  loader.warn([...source.path, "parent"], ...index.looseMatches(`"${name}"`));

  const reachedFrom = new Int32Array(ids.length).fill(-1);
  for (let start = 0; start < ids.length; start++) {
    let pot = start;
    for (; pot >= 0 && reachedFrom[pot] < 0; pot = parents[pot]) reachedFrom[pot] = start;
    if (pot >= 0 && reachedFrom[pot] === start) {
      throw source.error(
        pot,
        `"${ids[pot]}" is its own ancestor. Correct "${name}", or leave it blank.`,
      );
    }
  }
  return parents;
}

function findNearest(source: Source, choice: Expression, entities: Entities, loader: Loader) {
  const path = [...source.path, "nearest"];
  const points = source.locate();
  if (!points || !entities.points) {
    const lacking = points ? "the entities have" : `${source.data.name} has`;
    throw loader.file.error(
      path,
      `"nearest" needs locations, and ${lacking} none. Name "x" and "y".`,
    );
  }
  const rows = loader.choose(source, choice, "nearest");
  const targets = takePoints(points, rows);
  const lost = targets.lon.filter(Number.isNaN).length;
  if (lost > 0) loader.warn(path, `No location, so never the nearest: ${counted(lost, "pot")}.`);
  const nearest = nearestPoints(entities.points, targets).map((at) => (at < 0 ? -1 : rows[at]));
  return { points, nearest };
}

/** The pots of each limit that has a file. */
export async function loadPotSources(
  entities: Entities,
  loader: Loader,
): Promise<Map<string, PotSource>> {
  const sources = new Map<string, PotSource>();
  for (const [name, limit] of loader.file.entries(["limits"], loader.file.definition.limits)) {
    if (limit.file === undefined) continue;
    const source = await loader.source({ ...limit, file: limit.file }, ["limits", name]);
    const idOf = source.ids(limit.id);
    const ids = Array.from({ length: source.rowCount }, (_, row) => idOf(row));
    sources.set(name, {
      name: source.data.name,
      table: source.data.table,
      ids,
      parents:
        limit.parent === undefined ? undefined : findParents(source, ids, limit.parent, loader),
      ...(limit.nearest === undefined
        ? { points: null, nearest: undefined }
        : findNearest(source, limit.nearest, entities, loader)),
    });
  }
  return sources;
}
