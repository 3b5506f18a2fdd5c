// Turns dropped files and examples into the project.
import { decodeText } from "@ism/io";
import { examples, loadExample } from "@ism/examples";
import { signal } from "@preact/signals";
import { project, setProject } from "../state/project.js";
import { addToTray, emptyTray } from "./tray.js";

export type FileNotice =
  | { readonly kind: "error"; readonly message: string }
  | { readonly kind: "needsScenario"; readonly held: readonly string[] };

export const fileNotice = signal<FileNotice | null>(null);

let tray = emptyTray;
let drops = Promise.resolve();

export async function openExample(id = examples[0].id): Promise<void> {
  const { scenario: name, files } = await loadExample(id);
  const data = [...files]
    .filter(([file]) => file !== name)
    .map(([file, bytes]) => [file, new Blob([bytes.slice()])] as const);
  setProject({
    name,
    text: new TextDecoder().decode(files.get(name)),
    files: new Map(data),
    example: id,
  });
}

async function add(dropped: readonly File[]): Promise<void> {
  const own = project.value?.example === undefined ? project.value : null;
  tray = await addToTray(
    { scenario: null, files: new Map([...tray.files, ...(own?.files ?? [])]) },
    dropped,
  );
  const files = new Map(tray.files);
  const name = tray.scenario;
  if (name !== null) {
    const { text } = decodeText(new Uint8Array(await files.get(name)!.arrayBuffer()), { name });
    files.delete(name);
    setProject({ name, text, files });
  } else if (own) setProject({ ...own, files });
  fileNotice.value =
    name === null && !own ? { kind: "needsScenario", held: [...files.keys()] } : null;
  if (!fileNotice.value) tray = emptyTray;
}

/** Adds to the project's files, or starts a project with them. */
export function addFiles(dropped: readonly File[]): Promise<void> {
  if (dropped.length === 0) return drops;
  // In turn, or a small second drop could overtake a large first one.
  return (drops = drops
    .then(() => add(dropped))
    .catch(({ message }: Error) => void (fileNotice.value = { kind: "error", message })));
}
