// Turns dropped files and examples into the project.
import { decodeText } from "@ism/io";
import { examples } from "@ism/examples";
import { signal } from "@preact/signals";
import { isDraft, startDraft, takeAsAreas } from "../data/arrange.js";
import { sourcesOf } from "../data/sources.js";
import type { Project } from "../engine/protocol.js";
import { exampleProject } from "../keep/example.js";
import { draft, project, setProject } from "../state/project.js";
import { inputTab } from "../workbench/layout.js";
import { fileFor } from "./match.js";
import { addToTray } from "./tray.js";

/** Why the last files could not be opened. */
export const fileFault = signal<string | null>(null);

/** Shows what went wrong, unless it was only that the user cancelled. */
export function reportFault({ name, message }: Error): void {
  if (name !== "AbortError") fileFault.value = message;
}

let drops = Promise.resolve();

export async function openExample(id = examples[0].id): Promise<void> {
  const before = project.value?.files;
  const example = await exampleProject(id);
  // The user's own files may have come while it was loading.
  if (project.value?.files !== before) return;
  setProject(example);
}

/** Gives data to a scenario that the user has worked on. Only boundaries are put to use unasked. */
async function supply(own: Project, fresh: readonly string[]): Promise<void> {
  setProject(own);
  const named = sourcesOf(draft.value).map(({ settings }) => fileFor(settings.file, own.files));
  const spare = fresh.filter((name) => !named.includes(own.files.get(name)));
  if (spare.length === 0) return;
  inputTab.value = "data";
  if (draft.value?.areas || named.includes(undefined)) return;
  for (const name of spare) if (await takeAsAreas(name)) return;
}

/** Opens a saved project if one is among the files, and gives the rest, which may be zips of data. */
async function openSaved(dropped: readonly File[]): Promise<readonly File[]> {
  const saved = new Map<File, Project>();
  for (const zip of dropped.filter(({ name }) => /\.zip$/i.test(name))) {
    const found = await (await import("../keep/archive.js")).openArchive(zip);
    if (found) saved.set(zip, found);
  }
  if (saved.size > 1) throw new Error("There are several saved projects here. Choose one.");
  for (const each of saved.values()) setProject(each);
  return dropped.filter((file) => !saved.has(file));
}

async function add(given: readonly File[]): Promise<void> {
  fileFault.value = null;
  const dropped = await openSaved(given);
  if (dropped.length === 0) return;
  const ownProject = () => (project.value?.example === undefined ? project.value : null);
  const tray = await addToTray(ownProject()?.files ?? new Map(), dropped);
  const files = new Map(tray.files);
  const name = tray.scenario;
  if (name !== null) {
    const { text } = decodeText(new Uint8Array(await files.get(name)!.arrayBuffer()), { name });
    files.delete(name);
    setProject({ name, text, files });
    if (inputTab.value === "data") inputTab.value = "plan";
    return;
  }
  const own = ownProject();
  const fresh = dropped.map((file) => file.name);
  if (own && !isDraft()) return supply({ ...own, files }, fresh);
  await startDraft(files, { fresh });
  inputTab.value = "data";
}

/** Adds to the project's files, or starts a project with them. */
export function addFiles(dropped: readonly File[]): Promise<void> {
  if (dropped.length === 0) return drops;
  // In turn, or a small second drop could overtake a large first one.
  return (drops = drops.then(() => add(dropped)).catch(reportFault));
}
