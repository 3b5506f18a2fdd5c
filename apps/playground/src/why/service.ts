import { cellAt, cellText } from "@ism/core";
import { explain } from "@ism/scenario";
import type { Explanation } from "@ism/scenario";
import type { ServiceContext } from "../engine/engine.js";

export interface Story extends Explanation {
  /** Each intervention's filter as it was run, which the file may since have left behind. */
  readonly filters: ReadonlyMap<string, string>;
}

/** One entity's story, with its area by name. */
export function explainRow({ model }: ServiceContext, row: number): Story {
  const { entities, areas } = model;
  const area = areas?.names[entities.area![row]] ?? null;
  const rules = model.file.definition.interventions;
  const filters = new Map(rules.map(({ name, filter = true }) => [name, String(filter)]));
  return { ...explain(model, entities.id(row)), area, filters };
}

const folded = (text: string) => text.normalize("NFD").replaceAll(/\p{M}/gu, "").toLowerCase();

/** The first rows whose id or name holds `query`, whatever its case and accents; whole matches first. */
export function findRows(
  { model: { entities } }: ServiceContext,
  query: string,
  most: number,
): { rows: number[]; count: number } {
  const wanted = folded(query.trim());
  const names = [...entities.table.columns].filter(([header]) => /name$|\d\dnm$/i.test(header));
  const whole: number[] = [];
  const partial: number[] = [];
  for (let row = 0; row < entities.count; row++) {
    const cells = names.map(([, column]) => cellText(cellAt(column, row) ?? ""));
    const texts = [entities.id(row), ...cells].map(folded);
    if (texts.includes(wanted)) whole.push(row);
    else if (texts.some((text) => text.includes(wanted))) partial.push(row);
  }
  const rows = whole.concat(partial);
  return { rows: rows.slice(0, most), count: rows.length };
}
