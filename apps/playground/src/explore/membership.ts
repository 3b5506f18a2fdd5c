// Turns a selection into a condition that a scenario file can hold.
import { cellAt, cellText } from "@ism/core";
import type { Cell } from "@ism/core";
import type { Model } from "@ism/scenario";
import { quotedText } from "../rules/edits/formula.js";
import { listFile } from "./list-file.js";
import type { ListFile } from "./list-file.js";
import { rangesOf } from "./ranges.js";

/** A longer list would bury the rest of the rule, and several would pass an expression's limit. */
const MOST_CHARACTERS = 2000;
/** So few rows may fill a range by chance. */
const FEW = 20;

export type Aim = "only" | "except";

export interface Request {
  readonly selected: Uint8Array;
  readonly aim: Aim;
  /** Sets of columns in which the selection may have been made. */
  readonly hints: readonly (readonly string[])[];
  /** The project's files, whose names a new one must not take. */
  readonly fileNames: readonly string[];
}

export interface Narrowing {
  readonly filter: string;
  /** What was added, if it names values and not places. */
  readonly condition?: string;
  /** The file that the filter needs joined. */
  readonly list?: ListFile;
}

const named = (column: string) => `\`${column.replaceAll("`", "``")}\``;

const literal = (cell: NonNullable<Cell>) =>
  typeof cell === "number" || typeof cell === "boolean" ? String(cell) : quotedText(cellText(cell));

function listed(subject: string, aim: Aim, items: Iterable<string>): string | null {
  const test = `${subject} ${aim === "only" ? "in" : "not in"} [${[...items].join(", ")}]`;
  return test.length <= MOST_CHARACTERS ? test : null;
}

/** Whole groups, such as areas, are shorter than their entities' ids, and say what was meant. */
function byGroup(
  subject: string,
  codes: Int32Array,
  labels: readonly string[],
  { selected, aim }: Request,
) {
  const chosen = new Set(codes.filter((_, row) => selected[row]));
  if (chosen.has(-1) || codes.some((code, row) => !selected[row] && chosen.has(code))) return null;
  const test = listed(
    subject,
    aim,
    Array.from(chosen, (code) => quotedText(labels[code])),
  );
  // An entity in no group would otherwise fail either test.
  return test && codes.includes(-1) ? `coalesce(${test}, ${aim === "except"})` : test;
}

function byValues(
  { entities, file }: Model,
  hint: readonly string[],
  request: Request,
): string | null {
  // A column that an intervention sets would take places into the range, or out of it.
  const names = hint.filter(
    (name) =>
      entities.table.columns.has(name) &&
      !file.definition.interventions.some(({ set = {} }) => Object.hasOwn(set, name)),
  );
  const columns = names.map((name) => entities.table.column(name));
  if (columns[0]?.type === "text")
    return byGroup(named(names[0]), columns[0].codes, columns[0].dictionary, request);
  const numbers = columns.flatMap((column) => (column.type === "number" ? [column.values] : []));
  const ranges = numbers.length === columns.length && rangesOf(numbers, request.selected);
  if (!ranges) return null;
  const tests = ranges.flatMap(({ from, to }, axis) => {
    const name = named(names[axis]);
    if (from === to) return `${name} == ${from}`;
    const ends = [
      from > -Infinity && `${name} >= ${from}`,
      to < Infinity && `${name} <= ${to}`,
    ].filter(Boolean);
    return ends.length === 0 && numbers[axis].includes(NaN) ? `not missing(${name})` : ends;
  });
  if (tests.length === 0) return null;
  const all = tests.join(" and ");
  const hasGaps = numbers.some((values) => values.includes(NaN));
  if (request.aim === "only") return hasGaps ? `coalesce(${all}, false)` : all;
  return hasGaps ? `not coalesce(${all}, false)` : `not (${all})`;
}

/** Null if they are too many, or if an id that is not selected reads as the same value as one that is. */
function byId({ entities }: Model, name: string, { selected, aim }: Request): string | null {
  const column = entities.table.column(name);
  const idAt = (row: number) => literal(cellAt(column, row)!);
  const ids = new Set<string>();
  for (let row = 0; row < selected.length && ids.size < MOST_CHARACTERS; row++)
    if (selected[row]) ids.add(idAt(row));
  const test = listed(named(name), aim, ids);
  return test && !selected.some((flag, row) => !flag && ids.has(idAt(row))) ? test : null;
}

/** A filter that keeps its conditions, and also keeps to the selection or leaves it out. */
export function narrowed(model: Model, filter: string, request: Request): Narrowing {
  const { selected, aim, hints, fileNames } = request;
  const { entities, areas, file } = model;
  const { id, x, y } = file.definition.entities;
  // Only `or` binds more loosely than `and`.
  const kept = /\bor\b/.test(filter) ? `(${filter.trim()})` : filter.trim();
  const having = (test: string) => (kept && kept !== "true" ? `${kept} and ${test}` : test);

  const inAreas = areas && entities.area && byGroup("area", entities.area, areas.ids, request);
  if (inAreas) return { filter: having(inAreas) };
  if (id === undefined || selected.reduce((count, flag) => count + flag, 0) > FEW) {
    for (const hint of [...hints, x && y ? [x, y] : []]) {
      const condition = byValues(model, hint, request);
      if (condition) return { filter: having(condition), condition };
    }
  }
  if (id === undefined) {
    throw new Error("A rule needs ids to name places by. Choose an id column in the Data tab.");
  }
  const ids = byId(model, id, request);
  if (ids) return { filter: having(ids) };
  const list = listFile(model, id, selected, fileNames);
  return { filter: having(`${aim === "only" ? "" : "not "}coalesce(${list.column}, false)`), list };
}
