// Keeps the project in the browser as it changes, and brings kept ones back.
import { InputError } from "@ism/core";
import { computed, signal } from "@preact/signals";
import type { Files, Project } from "../engine/protocol.js";
import { hasPlaceholder } from "../rules/edits/placeholder.js";
import { draft, project } from "../state/project.js";
import { exampleProject } from "./example.js";
import { setMark } from "./marks.js";
import { notice, showError } from "./notice.js";
import { withWork } from "./shelf.js";
import type { Work } from "./shelf.js";
import { changeWorks, keyOf, newId, readFiles, readWorks } from "./store.js";

/** The place on the shelf that a project and its edits are written to. */
interface Slot {
  id: string;
  /** When this page last read or wrote it, which shows whether another tab has written since. */
  savedAt?: number;
  /** The text of an example or link as it was opened. */
  readonly given?: string;
}

export const works = signal<readonly Work[]>([]);

/** Why the project is not being kept; null while it is. */
export const unkept = signal<string | null>(null);

const slots = new WeakMap<Files, Slot>();
const currentId = signal<string | null>(null);
const waiting = new Map<Slot, { project: Project; title: string }>();
let last: { slot: Slot; project: Project; places?: string } | undefined;
let isWriting = false;

export const earlierWorks = computed(() =>
  works.value.filter(({ id, untouched }) => id !== currentId.value && !untouched),
);

/** Gives a project a place of its own, even if it has the name of the one that is open. */
export function keepApart({ files, text }: Project, { untouched = false } = {}): void {
  slots.set(files, { id: newId(), given: untouched ? text : undefined });
}

/** The file of places that the user has made rules for; none while the rules are a placeholder. */
const placesOf = () => (hasPlaceholder(draft.peek()) ? undefined : draft.peek()?.entities?.file);

function slotOf({ name, text, files, example }: Project): Slot {
  if (!slots.has(files)) {
    const isOwn = example === undefined;
    // Every first draft has the same name, so a plan for other places must not take this one's slot.
    const hasNewData =
      isOwn &&
      last?.project.name === name &&
      last.project.example === undefined &&
      (last.places === undefined || last.places === placesOf());
    slots.set(files, hasNewData ? last!.slot : { id: newId(), given: isOwn ? undefined : text });
  }
  return slots.get(files)!;
}

function causeOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return (error as Error | null)?.name === "QuotaExceededError"
    ? "The browser's storage is full. Remove earlier work in the Save menu to make room."
    : "The browser does not let this page store it.";
}

export function reportUnkept(error: unknown): void {
  const cause = causeOf(error);
  if (unkept.value === cause) return;
  unkept.value = cause;
  const advice = "Nothing on the page is lost, but save the project before you leave.";
  showError("Your work is not being kept", cause, advice);
}

async function write(slot: Slot, { name, text, files, example }: Project, title: string) {
  const own = example === undefined ? [...files] : [];
  const content = {
    title,
    name,
    text,
    example,
    files: own.map(([file, blob]) => [file, keyOf(blob)] as const),
    untouched: text === slot.given,
  };
  const change = (stored: readonly Work[]) => {
    const before = stored.find(({ id }) => id === slot.id);
    // Another tab has changed it, so both versions are kept.
    const id = before && before.savedAt !== slot.savedAt ? newId() : slot.id;
    const isSame =
      before?.id === id && JSON.stringify({ ...before, ...content }) === JSON.stringify(before);
    return withWork(stored, { ...content, id, savedAt: isSame ? before.savedAt : Date.now() });
  };
  const written = await changeWorks(change, new Set(own.map(([, blob]) => blob)));
  if (slot.id !== written[0].id) {
    notice.value = {
      title: "This project was changed in another tab",
      message: "Both versions are kept. The other is under Earlier work in the Save menu.",
    };
  }
  slot.id = written[0].id;
  slot.savedAt = written[0].savedAt;
  currentId.value = last!.slot.id;
  works.value = written;
  setMark("work", last!.slot.id);
}

/** There is no delay, which a reload could fall into. Edits made during a write are written as one. */
async function keep(now: Project): Promise<void> {
  const slot = slotOf(now);
  const title = draft.peek()?.name;
  last = { slot, project: now, places: placesOf() };
  currentId.value = slot.id;
  waiting.delete(slot);
  waiting.set(slot, { project: now, title: typeof title === "string" ? title : now.name });
  if (isWriting) return;
  isWriting = true;
  for (const [each, entry] of waiting) {
    waiting.delete(each);
    try {
      await write(each, entry.project, entry.title);
      if (unkept.value !== null && notice.value?.message.startsWith(unkept.value))
        notice.value = null;
      unkept.value = null;
    } catch (error) {
      reportUnkept(error);
    }
  }
  isWriting = false;
}

export function keepChanges(): void {
  project.subscribe((now) => now && void keep(now));
  addEventListener("beforeunload", (event) => {
    const isOwnWork = last !== undefined && last.project.text !== last.slot.given;
    if (isOwnWork && (isWriting || unkept.value !== null)) event.preventDefault();
  });
}

/** A kept work as a project, whose edits go back to the same place. */
export async function projectOf(work: Work): Promise<Project> {
  const { id, savedAt, name, text, example, untouched } = work;
  const files =
    example === undefined ? await readFiles(work) : (await exampleProject(example)).files;
  slots.set(files, { id, savedAt, given: untouched ? text : undefined });
  return { name, text, files, example };
}

/** Another tab may have added to the works, or changed one. */
export const refreshWorks = (): Promise<void> =>
  readWorks().then((stored) => void (works.value = stored), reportUnkept);

export async function forget({ id }: Work): Promise<void> {
  works.value = await changeWorks((stored) => stored.filter((work) => work.id !== id));
  if (unkept.value !== null) await keep(project.value!);
}
