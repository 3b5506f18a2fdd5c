import { counted, countMissing, numberColumn, Table } from "@ism/core";
import type { Dataset } from "@ism/io";
import { loadScenario, parseScenario } from "@ism/scenario";
import { baseName } from "../files/match.js";
import type { Settings, Source } from "./sources.js";

/** How well the files fit together, in sentences. */
export interface Matches {
  readonly rates: readonly { readonly text: string; readonly share: number }[];
  readonly notes: readonly string[];
}

const NAME = "matching.json";
const marker = (index: number) => `(found in file ${index})`;

/** With a column that has no gaps, so that its gaps after a join are the rows that found nothing. */
function marked(dataset: Dataset, name: string): Dataset {
  const { columns, rowCount } = dataset.table;
  const all = new Map(columns).set(name, numberColumn(new Float64Array(rowCount)));
  return { ...dataset, table: new Table(all, rowCount) };
}

/** Loads the entities, joins and areas as a run does, but without the rules, which may be at fault. */
export async function matchesOf(
  sources: readonly Source[],
  parameters: unknown,
  read: (settings: Settings) => Promise<Dataset>,
): Promise<Matches> {
  // A folder for each source, since two may read one file in different ways.
  const having = (wanted: Source["role"]) =>
    sources.flatMap(({ role, settings }, index) =>
      role === wanted ? { ...settings, file: `${index}/${baseName(settings.file)}` } : [],
    );
  const text = JSON.stringify({
    version: 1,
    entities: { ...having("entities")[0], join: having("join") },
    areas: having("areas")[0],
    parameters,
    time: { start: 2000, end: 2000 },
    interventions: [],
  });
  const { entities, warnings } = await loadScenario(parseScenario(text, { name: NAME }), {
    read: async (path) => {
      const index = Number.parseInt(path);
      const dataset = await read(sources[index].settings);
      return sources[index].role === "join" ? marked(dataset, marker(index)) : dataset;
    },
  });

  const { count, table, points, area } = entities;
  const rate = (found: number, what: string) => {
    const all = counted(count, "place");
    const percent = Math.floor((1000 * found) / count) / 10;
    const some = found === 0 ? `None of the ${all}` : `${found.toLocaleString("en")} of ${all}`;
    const who = found === count ? `All ${all}` : found === 0 ? some : `${some} (${percent}%)`;
    return { text: `${who} ${what}`, share: found / count };
  };
  const located = points?.lon.filter((lon) => !Number.isNaN(lon)).length ?? 0;
  const rates = sources.flatMap(({ role, settings: { file, on } }, index) => {
    if (role === "join") {
      const found = count - countMissing(table.column(marker(index)));
      return rate(found, `found a row in ${baseName(file)}.`);
    }
    if (role !== "areas") return [];
    const how = on === undefined ? "fell inside an area" : `matched an area by "${on}"`;
    return rate(area!.filter((each) => each >= 0).length, `${how}.`);
  });
  const advice = located === 0 ? " Choose their coordinates below, or drop boundaries." : "";
  return {
    rates: [rate(located, `can be put on the map.${advice}`), ...rates],
    notes: warnings.filter((note) => note.startsWith(NAME)).map(withoutPlace),
  };
}

/** A message without a place in the scenario that was made for the purpose. */
export const withoutPlace = (message: string): string =>
  message.replaceAll(/^matching\.json[^:]*: /gm, "");
