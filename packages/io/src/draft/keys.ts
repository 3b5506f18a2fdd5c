import { countMissing } from "@ism/core";
import type { Column, Table } from "@ism/core";
import { namesAKey, wordsOf } from "../names.js";

/** What a GIS or a data frame numbers its rows with. It is unique, but joins to nothing. */
const surrogate =
  /^(?:_?(?:ogc_)?[fogu]?id_?|object_?id(?:_\d)?|global_?id|index|cartodb_id|column \d+)$/i;
const isSurrogate = (name: string) => surrogate.test(name) && name.toLowerCase() !== "id";

/** As loose as a scenario's joins can get. */
const loosely = (key: string) =>
  key
    .trim()
    .toLowerCase()
    .replace(/^0+(?=.)/, "");

const canBeKey = (column: Column) =>
  column.type === "text" ||
  (column.type === "number" &&
    column.values.every((value) => Number.isNaN(value) || Number.isInteger(value)));

/** Each different key in a column of text or numbers, with how many rows have it. */
function* keysIn(column: Column): Generator<[key: string, rows: number]> {
  if (column.type === "text") {
    const counts = new Int32Array(column.dictionary.length);
    for (const code of column.codes) if (code >= 0) counts[code]++;
    for (const [code, rows] of counts.entries()) {
      const key = loosely(column.dictionary[code]);
      if (rows > 0 && key !== "") yield [key, rows];
    }
    return;
  }
  // Missing values sort last.
  const sorted = column.values.toSorted();
  for (let from = 0, to = 0; from < sorted.length && !Number.isNaN(sorted[from]); from = to) {
    while (sorted[to] === sorted[from]) to++;
    yield [String(sorted[from]), to - from];
  }
}

const keysOf = (column: Column) => new Set(Array.from(keysIn(column), ([key]) => key));

function isUnique(column: Column, rowCount: number): boolean {
  if (column.type === "text" && column.dictionary.length < rowCount) return false;
  if (!canBeKey(column) || countMissing(column) > 0) return false;
  if (column.type === "text") return keysOf(column).size === rowCount;
  return column.values.toSorted().every((value, i, sorted) => value !== sorted[i - 1]);
}

/** The column that best names each row. A measure that happens to be unique is not taken. */
export function guessId({ columns, colNames, rowCount }: Table): string | undefined {
  const isText = (name: string) => columns.get(name)!.type === "text";
  const own = colNames.filter((name) => !isSurrogate(name));
  const likeliestFirst = [
    ...own.filter(namesAKey),
    ...own.filter(
      (name, i) => isText(name) || (i === 0 && /district|ward|zone|number|num$/i.test(name)),
    ),
    ...colNames.filter(isSurrogate),
  ];
  return [...new Set(likeliestFirst)].find((name) => isUnique(columns.get(name)!, rowCount));
}

/** The column of names to show for areas. */
export const guessLabel = ({ columns }: Table, id: string | undefined): string | undefined =>
  [...columns].find(
    ([name, { type }]) => type === "text" && name !== id && /name|\d\dnm$/i.test(name),
  )?.[0];

interface Join {
  /** The entities' column, and the areas' column that it matches. */
  readonly on: string;
  readonly id: string;
  /** How many entities find an area. */
  readonly matched: number;
}

/**
 * The pair of columns that matches most of the entities or most rows of another table, such as their
 * areas, if there is one.
 * @example guessJoin(homes, wards) // { on: "Ward code", id: "code", matched: 950 }
 */
export function guessJoin(entities: Table, areas: Table): Join | undefined {
  const ids = [...areas.columns]
    .filter(([name, column]) => !isSurrogate(name) && isUnique(column, areas.rowCount))
    .map(([id, column]) => ({ id, keys: keysOf(column) }));
  let best: (Join & { score: number }) | undefined;
  for (const [on, column] of entities.columns) {
    if (isSurrogate(on) || !canBeKey(column)) continue;
    const trials = ids.map((each) => ({ ...each, found: new Set<string>(), matched: 0 }));
    for (const [key, rows] of keysIn(column)) {
      for (const trial of trials) {
        if (!trial.keys.has(key)) continue;
        trial.found.add(key);
        trial.matched += rows;
      }
    }
    for (const { id, keys, found, matched } of trials) {
      const alike = wordsOf(id).some((word) => word !== "id" && wordsOf(on).includes(word));
      // Any count of floors or rooms matches districts numbered from 1.
      if (!alike && [...found].every((key) => /^\d{1,3}$/.test(key))) continue;
      const shares = [matched / entities.rowCount, found.size / keys.size];
      // Codes outlast names, so they win a near tie.
      const score = shares[0] + shares[1] + (namesAKey(id) ? 0.1 : 0);
      if (Math.max(...shares) >= 0.5 && score > (best?.score ?? 0))
        best = { on, id, matched, score };
    }
  }
  return best;
}
