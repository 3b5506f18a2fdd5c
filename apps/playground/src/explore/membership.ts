// Turns a selection into a condition that a scenario file can hold.
import { cellAt, cellText } from "@ism/core";
import type { Cell } from "@ism/core";
import type { Model } from "@ism/scenario";

/** The scenario file's limit on an expression. */
const MOST_CHARACTERS = 10_000;

export type Aim = "only" | "except";

const quoted = (text: string) => `"${text.replace(/["\\]/g, "\\$&")}"`;

const literal = (cell: NonNullable<Cell>) =>
  typeof cell === "number" || typeof cell === "boolean" ? String(cell) : quoted(cellText(cell));

const listed = (subject: string, aim: Aim, items: Iterable<string>) =>
  `${subject} ${aim === "only" ? "in" : "not in"} [${[...items].join(", ")}]`;

/** Whole areas are shorter than their entities' ids, and say what was meant. */
function byArea({ entities, areas }: Model, selected: Uint8Array, aim: Aim): string | null {
  const { area } = entities;
  if (!area || !areas) return null;
  const chosen = new Set(area.filter((_, row) => selected[row]));
  if (chosen.has(-1) || area.some((at, row) => !selected[row] && chosen.has(at))) return null;
  const ids = Array.from(chosen, (at) => quoted(areas.ids[at]));
  const test = listed("area", aim, ids);
  // An entity in no area would otherwise fail either test.
  return area.includes(-1) ? `coalesce(${test}, ${aim === "except"})` : test;
}

function byId({ entities, file }: Model, selected: Uint8Array, aim: Aim): string {
  const name = file.definition.entities.id;
  if (name === undefined) {
    throw new Error("A rule needs ids to name places by. Choose an id column in the Data tab.");
  }
  const column = entities.table.column(name);
  const idAt = (row: number) => literal(cellAt(column, row)!);
  const ids = new Set<string>();
  selected.forEach((flag, row) => flag && ids.add(idAt(row)));
  const twin = selected.findIndex((flag, row) => !flag && ids.has(idAt(row)));
  if (twin >= 0) {
    throw new Error(
      `The id ${entities.id(twin)} reads as the same value as a selected one. Set the type of "${name}" to text.`,
    );
  }
  return listed(`\`${name.replaceAll("`", "``")}\``, aim, ids);
}

/** A filter that keeps its conditions, and also keeps to the selection or leaves it out. */
export function narrowedFilter(model: Model, filter: string, selected: Uint8Array, aim: Aim) {
  const test = byArea(model, selected, aim) ?? byId(model, selected, aim);
  // Only `or` binds more loosely than `and`.
  const kept = /\bor\b/.test(filter) ? `(${filter.trim()})` : filter.trim();
  const narrowed = kept ? `${kept} and ${test}` : test;
  if (narrowed.length <= MOST_CHARACTERS) return narrowed;
  const [needed, most] = [narrowed.length, MOST_CHARACTERS].map((n) => n.toLocaleString("en"));
  throw new Error(
    `Too many places to list: that takes ${needed} characters, and a rule holds ${most}. ` +
      "Select fewer, or whole areas, or write a condition in the Rules tab.",
  );
}
