import { counted, labelFor } from "@ism/core";
import type { Run, ScenarioDefinition } from "@ism/scenario";
import { creditsOf } from "../map/wording.js";
import type { Content } from "./markup.js";
import { block, code, list, note, section, terms } from "./parts.js";

const MOST_NOTES = 40;

type Source = Partial<Pick<ScenarioDefinition["entities"], "file" | "sheet" | "query" | "where">>;

const fileName = (path: string) => path.split(/[/\\]/).at(-1)!;

const sourceText = ({ file, sheet, query, where }: Source, count?: number): Content =>
  file !== undefined && [
    fileName(file),
    sheet !== undefined && `, “${sheet}”`,
    query !== undefined && [", ", code(query)],
    count !== undefined && `: ${counted(count, "row")}`,
    where !== undefined && [" where ", code(where)],
  ];

/** What was read, what was guessed or left out, and whom to credit. */
export function dataNotes({ model, summary }: Run): Content {
  const { entities, areas, limits = {}, seed } = model.file.definition;
  // The folders of the sender's computer mean nothing to a reader.
  const notes = Array.from(new Set([...model.warnings, ...summary.warnings]), (text) =>
    text.replaceAll(model.file.name, () => fileName(model.file.name)),
  );
  return section(
    "Data and credits",
    block(
      "Files",
      terms([
        ["Scenario", [fileName(model.file.name), seed !== undefined && `, with the seed ${seed}`]],
        ["Entities", sourceText(entities, model.entities.count)],
        ...(entities.join ?? []).map((join) => ["Joined to them", sourceText(join)] as const),
        ["Areas", areas && sourceText(areas, model.areas?.ids.length)],
        ...Object.entries(limits).map(
          ([name, limit]) =>
            [labelFor(name), sourceText(limit, model.potSources.get(name)?.ids.length)] as const,
        ),
      ]),
    ),
    block(
      "Notes",
      notes.length > 0
        ? list(notes.slice(0, MOST_NOTES))
        : note("Reading the data and running the scenario raised no warnings."),
      notes.length > MOST_NOTES &&
        note(`Not shown: ${counted(notes.length - MOST_NOTES, "more note")}.`),
    ),
    block("Credits", list(creditsOf(model))),
  );
}
