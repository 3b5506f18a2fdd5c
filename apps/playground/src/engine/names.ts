import { cellAt, cellText } from "@ism/core";
import type { Entities } from "@ism/scenario";

/** An entity's id, after its name if the table has a column for that. */
export function entityNameIn(entities: Entities, row: number): string {
  const header = entities.table.colNames.find((name) => /name$/i.test(name));
  const name = header === undefined ? null : cellAt(entities.table.column(header), row);
  const id = entities.id(row);
  return name === null || cellText(name) === id ? id : `${cellText(name)} (${id})`;
}
