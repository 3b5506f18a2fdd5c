// Changes to the project that come from its data files: a first draft, corrections, joins and areas.
import type { Node } from "yaml";
import type { Files } from "../engine/protocol.js";
import { drop, put } from "../state/nodes.js";
import { consult } from "../state/plan.js";
import { draft, editScenario, project, setProject } from "../state/project.js";
import { addJoin, sourcesOf } from "./sources.js";
import type { Settings, Source } from "./sources.js";

/** Each text drafted so far, with what the user had said of its entities. Undo may return to any. */
const drafts = new Map<string, Settings | undefined>();

/** Whether the scenario is all guesswork, so that drafting it again loses nothing. */
export const isDraft = (): boolean => drafts.has(project.value?.text ?? "");

/** Replaces the project with a first scenario for these files. */
export async function startDraft(
  files: Files,
  {
    fresh = [],
    main = drafts.get(project.value?.text ?? ""),
  }: { fresh?: string[]; main?: Settings },
): Promise<void> {
  const names = [...files.keys()];
  const name = files.has("scenario.yaml") ? "plan.yaml" : "scenario.yaml";
  await consult(
    files,
    (engine) => engine.ask((reader) => reader.draft({ names, fresh, main })),
    (text) => {
      setProject({ name, text, files });
      drafts.set(text, draft.value?.entities?.file === main?.file ? main : undefined);
    },
  );
}

/** These change what the columns are, and with them every guess that followed. */
const RESHAPING = new Set(["sheet", "headerRow", "separator", "encoding"]);

/** Sets keys of a source. `undefined` removes one, which leaves it to be guessed. */
export async function correct({ role, path }: Source, changes: Partial<Settings>): Promise<void> {
  const { text, files } = project.value!;
  if (role === "entities" && isDraft() && Object.keys(changes).some((key) => RESHAPING.has(key))) {
    const { file } = draft.value!.entities!;
    return startDraft(files, { main: { ...drafts.get(text), file, ...changes } });
  }
  editScenario((document) => {
    for (const [key, value] of Object.entries(changes)) {
      const at = [...path, key];
      if (value === undefined) drop(document, at);
      else {
        put(document, at, value);
        // The comment was about the guess.
        (document.getIn(at, true) as Node).comment = undefined;
      }
    }
  });
}

export const stopUsing = ({ path }: Source): void =>
  editScenario((document) => drop(document, path));

const entitiesOf = () => sourcesOf(draft.value).find(({ role }) => role === "entities")?.settings;

/** Makes a file the areas, and says whether it did: it does not if the file has no boundaries. */
export async function takeAsAreas(file: string): Promise<boolean> {
  const entities = entitiesOf();
  let isTaken = false;
  if (!entities) return isTaken;
  await consult(
    project.value!.files,
    (engine) => engine.ask((reader) => reader.areas(entities, file)),
    (areas) => {
      isTaken = areas !== undefined;
      if (isTaken) editScenario((document) => document.set("areas", document.createNode(areas)));
    },
  );
  return isTaken;
}

/** Joins a file to the entities. If no column matches, `id` stands in until it is corrected. */
export async function takeAsJoin(file: string, id: string): Promise<void> {
  const entities = entitiesOf();
  if (!entities) return;
  await consult(
    project.value!.files,
    (engine) => engine.ask((reader) => reader.join(entities, file)),
    (join = { file, id }) => editScenario((document) => addJoin(document, join)),
  );
}
