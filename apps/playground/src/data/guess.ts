// What each dropped file is for, and how it fits the others.
import { InputError, Table } from "@ism/core";
import { draftScenario, guessJoin } from "@ism/io";
import type { Dataset, DraftSource } from "@ism/io";
import { parseDocument } from "yaml";
import { hasPolygons } from "./preview.js";
import type { Settings } from "./sources.js";

/** Reads a source. `keys` names the columns that keep their text as typed. */
export type Read = (settings: Settings, keys?: readonly string[]) => Promise<Dataset>;

const drafted = (entities: DraftSource, areas?: DraftSource) =>
  parseDocument(draftScenario(entities, { areas }).text).toJS() as {
    entities: Settings;
    areas?: Settings;
  };

const only = ({ columns, rowCount }: Table, keeps: (name: string, type: string) => boolean) =>
  new Table(new Map([...columns].filter(([name, { type }]) => keeps(name, type))), rowCount);

/** A join to the id of `other`, from the entities' column that finds it for at least half of them. */
export function joinTo({ table }: Dataset, other: Dataset): Settings | undefined {
  const { file, sheet, id } = attempt(() => drafted({ dataset: other }).entities) ?? {};
  if (file === undefined || id === undefined) return undefined;
  const namesake = table.colNames.find((name) => name.toLowerCase() === id.toLowerCase());
  // Years and sizes would match ids numbered from 1.
  const join = guessJoin(
    only(table, (name, type) => type === "text" || name === namesake),
    only(other.table, (name) => name === id),
  );
  if (join)
    return 2 * join.matched >= table.rowCount ? { file, sheet, id, on: join.on } : undefined;
  // Small numbers match by chance, but hardly under one name and with as many rows.
  const areTwins =
    namesake !== undefined &&
    table.column(namesake).type === "number" &&
    table.rowCount === other.table.rowCount;
  return areTwins ? { file, sheet, id, on: namesake } : undefined;
}

/** Undefined if the entities have neither coordinates nor a column that matches. */
export const guessAreas = (entities: DraftSource, dataset: Dataset): Settings | undefined =>
  drafted(entities, { dataset }).areas;

function attempt<T>(guess: () => T): T | undefined {
  try {
    return guess();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const largestFirst = (datasets: readonly Dataset[]) =>
  datasets.toSorted((a, b) => b.table.rowCount - a.table.rowCount);

/** The largest table, or else the most detailed shapes. */
const mainOf = (datasets: readonly Dataset[]) =>
  largestFirst(datasets).find((each) => !hasPolygons(each)) ?? largestFirst(datasets).at(0);

function arrange(entities: DraftSource, datasets: readonly Dataset[]) {
  const others = datasets.filter(({ name }) => name !== entities.dataset.name);
  const areas = others.findLast(hasPolygons);
  const joins = others
    .filter((each) => !hasPolygons(each))
    .flatMap((each) => joinTo(entities.dataset, each) ?? []);
  let { text } = draftScenario(entities, { areas: areas && { dataset: areas } });
  if (joins.length > 0) {
    const document = parseDocument(text);
    document.setIn(["entities", "join"], document.createNode(joins));
    text = document.toString({ lineWidth: 0 });
  }
  return { text, used: [entities.dataset.name, areas?.name, ...joins.map(({ file }) => file)] };
}

export interface DraftRequest {
  readonly names: readonly string[];
  /** Those just dropped. If the chief of them does not fit the earlier files, the plan is made of these alone. */
  readonly fresh: readonly string[];
  /** The entities' file and how to read it, if the user has said. */
  readonly main?: Settings;
}

/** A first scenario. For files that cannot be read it is a bare one, whose run says what is wrong. */
export async function draftFrom(read: Read, { names, fresh, main }: DraftRequest): Promise<string> {
  const datasets: Dataset[] = [];
  for (const file of names) {
    const reading = read(file === main?.file ? main : { file });
    datasets.push(...(await reading.then(Array.of<Dataset>, () => [])));
  }
  const dataset = main ? datasets.find(({ name }) => name === main.file) : mainOf(datasets);
  const all = dataset && attempt(() => arrange({ dataset, options: main }, datasets));
  const dropped = datasets.filter(({ name }) => fresh.includes(name));
  const newest = mainOf(dropped);
  if (all && (!newest || all.used.includes(newest.name))) return all.text;

  const alone = newest && attempt(() => arrange({ dataset: newest }, dropped));
  const text = (alone ?? all)?.text;
  if (text !== undefined) return text;
  const name = main?.file ?? dataset?.name ?? fresh[0];
  const unread = { name, table: new Table(new Map(), 1), notes: [] };
  const bare = parseDocument(draftScenario({ dataset: unread }).text);
  if (main) bare.set("entities", bare.createNode(main));
  return bare.toString({ lineWidth: 0 });
}
