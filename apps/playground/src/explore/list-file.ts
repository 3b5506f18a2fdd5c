// A selection that is too large to spell out in a rule, as a file to join.
import { Table, textColumn } from "@ism/core";
import type { Column } from "@ism/core";
import { writeCsv } from "@ism/io";
import type { Model } from "@ism/scenario";
import type { Settings } from "../data/sources.js";

export interface ListFile {
  readonly content: Blob;
  readonly join: Settings;
  /** Its column that is true for those selected. */
  readonly column: string;
}

/** Every entity has a row, so that the join has no unmatched keys to warn of. */
export function listFile(
  { entities, file }: Model,
  id: string,
  selected: Uint8Array,
  fileNames: readonly string[],
): ListFile {
  const { parameters, columns } = file.definition;
  const names = [
    ...fileNames,
    ...entities.table.colNames,
    ...Object.keys({ ...parameters, ...columns }),
  ];
  const taken = new Set(names.map((name) => name.toLowerCase().replace(/\.\w+$/, "")));
  let number = 1;
  while (taken.has(`selection_${number}`)) number++;
  const column = `selection_${number}`;
  const ids = Array.from({ length: entities.count }, (_, row) => entities.id(row));
  const types = { [id]: "text", [column]: "boolean" } as const;

  // A CSV file marks text that a spreadsheet would take for a formula, which would change these ids.
  if (/^[^\p{L}\p{N}]/u.test(id) || ids.some((each) => /^[^\p{L}\p{N}]/u.test(each))) {
    const records = ids.map((each, row) =>
      JSON.stringify({ [id]: each, [column]: !!selected[row] }),
    );
    const content = new Blob([`[\n${records.join(",\n")}\n]\n`]);
    return { content, column, join: { file: `${column}.json`, id, types } };
  }
  const flags = { type: "boolean", values: new Int8Array(selected) } as const;
  const table = new Table(
    new Map<string, Column>([
      [id, textColumn(ids)],
      [column, flags],
    ]),
    entities.count,
  );
  const join = { file: `${column}.csv`, id, headerRow: 1, types };
  return { content: new Blob([...writeCsv(table)]), column, join };
}
