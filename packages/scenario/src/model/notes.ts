import { counted } from "@ism/core";
import type { Dataset } from "@ism/io";
import type { ScenarioDefinition } from "../file/schema.js";

/** Every key and value in a part of the scenario. */
function textsIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [String(value)];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === "description" ? [] : [key, ...textsIn(inner)],
  );
}

/**
 * The names that a scenario may use for columns: whole values, words, and whatever is in backticks.
 * It errs towards too many. A joined column with a suffix counts under its own name too.
 */
export function namesMentioned({
  entities,
  areas,
  columns,
  limits,
  interventions,
}: ScenarioDefinition): Set<string> {
  const names = textsIn([entities, areas, columns, limits, interventions]).flatMap((text) => [
    text,
    ...Array.from(
      text.matchAll(/`((?:``|[^`])+)`|"[^"]*"|[\p{L}\p{M}\p{N}_]+/gu),
      ([word, quoted]) => quoted?.replaceAll("``", "`") ?? word,
    ),
  ]);
  return new Set(names.flatMap((name) => [name, name.replace(/_\d+$/, "")]));
}

/**
 * The warnings without the notes on columns that are never used, which would bury the others. One
 * line at the end says where to find them.
 */
export function briefly(
  warnings: Iterable<string>,
  datasets: readonly Dataset[],
  used: ReadonlySet<string>,
): string[] {
  const idle = new Map<string, string>();
  for (const { name, noteColumns = [] } of datasets) {
    for (const [note, columns] of noteColumns) {
      if (!columns.some((column) => used.has(column))) idle.set(note, name);
    }
  }
  const kept = [...warnings].filter((warning) => !idle.has(warning));
  if (idle.size === 0) return kept;
  const files = [...new Set(idle.values())].join(", ");
  return [
    ...kept,
    `Left out ${counted(idle.size, "note")} on columns that this scenario does not use. "ism inspect" shows all the notes on ${files}.`,
  ];
}
