// Changes to the project that come from its data files: a first draft, corrections, joins and areas.
import { signal } from "@preact/signals";
import type { Remote } from "comlink";
import type { Files } from "../engine/protocol.js";
import { draft, editScenario, project, setProject } from "../state/project.js";
import { ReaderClient } from "./client.js";
import type { Reader } from "./reader.js";
import { sourcesOf } from "./sources.js";
import type { Settings, Source } from "./sources.js";

/** The reader at work on a guess, if one is. */
export const guessing = signal<ReaderClient | null>(null);

/** Each text drafted so far, with what the user had said of its entities. Undo may return to any. */
const drafts = new Map<string, Settings | undefined>();

/** Whether the scenario is all guesswork, so that drafting it again loses nothing. */
export const isDraft = (): boolean => drafts.has(project.value?.text ?? "");

async function guess<T>(files: Files, question: (reader: Remote<Reader>) => Promise<T>) {
  guessing.value?.close();
  const client = (guessing.value = new ReaderClient(files));
  try {
    return await client.ask(question);
  } finally {
    client.close();
    if (guessing.value === client) guessing.value = null;
  }
}

/** Replaces the project with a first scenario for these files. */
export async function startDraft(
  files: Files,
  {
    fresh = [],
    main = drafts.get(project.value?.text ?? ""),
  }: { fresh?: string[]; main?: Settings },
): Promise<void> {
  const names = [...files.keys()];
  const text = await guess(files, (reader) => reader.draft({ names, fresh, main }));
  const name = files.has("scenario.yaml") ? "plan.yaml" : "scenario.yaml";
  setProject({ name, text, files });
  drafts.set(text, draft.value?.entities?.file === main?.file ? main : undefined);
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
      // A new node, since the comment on the old one was about the guess.
      if (value === undefined) document.deleteIn([...path, key]);
      else document.setIn([...path, key], document.createNode(value));
    }
  });
}

export const stopUsing = ({ path }: Source): void =>
  editScenario((document) => void document.deleteIn(path));

const entitiesOf = () => sourcesOf(draft.value).find(({ role }) => role === "entities")?.settings;

/** Makes a file the areas, and says whether it did: it does not if the file has no boundaries. */
export async function takeAsAreas(file: string): Promise<boolean> {
  const entities = entitiesOf();
  const areas = entities && (await guess(project.value!.files, (r) => r.areas(entities, file)));
  if (areas) editScenario((document) => document.set("areas", document.createNode(areas)));
  return areas !== undefined;
}

/** Joins a file to the entities. If no column matches, `id` stands in until it is corrected. */
export async function takeAsJoin(file: string, id: string): Promise<void> {
  const entities = entitiesOf();
  if (!entities) return;
  const join = (await guess(project.value!.files, (r) => r.join(entities, file))) ?? { file, id };
  editScenario((document) => {
    const path = ["entities", "join"];
    if (document.getIn(path)) document.addIn(path, document.createNode(join));
    else document.setIn(path, document.createNode([join]));
  });
}
