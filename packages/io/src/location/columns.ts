import type { Table } from "@ism/core";
import { wordsOf } from "../names.js";

/** Names of coordinate columns as east and north, likeliest first. */
const vocabularies = [
  { x: /^(longitude|long?|lng)$/, y: /^(latitude|lat)$/, sure: true },
  { x: /^(eastings?|oseast1m|bnge)$/, y: /^(northings?|osnrth1m|bngn)$/, sure: true },
  { x: /^(x|cx|xcoord(inate)?|east)$/, y: /^(y|cy|ycoord(inate)?|north)$/, sure: false },
];

/** The name without its word for the axis, or `undefined` if it has no such word. */
function stem(name: string, axis: RegExp): string | undefined {
  const words = wordsOf(name);
  if (axis.test(words.join(""))) return "";
  const at = words.findIndex((word) => axis.test(word));
  return at < 0 ? undefined : words.toSpliced(at, 1).join(" ");
}

interface ColumnPair {
  readonly x: string;
  readonly y: string;
  /** False for names such as x and y, which need not be places at all. */
  readonly sure: boolean;
}

/** Pairs of columns whose names differ only in the axis, such as "Site Lon" and "Site Lat". */
export function coordinateColumns({ colNames }: Table): ColumnPair[] {
  return vocabularies.flatMap((words) => {
    const norths = new Map(colNames.toReversed().map((name) => [stem(name, words.y), name]));
    return colNames
      .map((x) => ({ x, rest: stem(x, words.x) }))
      .filter(({ rest }) => rest !== undefined && norths.has(rest))
      .sort((a, b) => Number(a.rest !== "") - Number(b.rest !== ""))
      .map(({ x, rest }) => ({ x, y: norths.get(rest)!, sure: words.sure }));
  });
}
