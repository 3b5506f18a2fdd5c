// What the forms read and write: the file, its mistake, and which cards are open.
import { computed, signal } from "@preact/signals";
import type { Document } from "yaml";
import { problem } from "../state/plan.js";
import { draft, editScenario, project } from "../state/project.js";
import { locate } from "./edits/locate.js";
import { drop, put, textOf, within } from "../state/nodes.js";
import type { Path } from "../state/nodes.js";

export const read = (path: Path): unknown => within(draft.value, path);

let edited: Path | undefined;

/** Changes the file on behalf of the field at `path`. Typing and dragging merge into one undo step. */
export function edit(path: Path, change: (document: Document) => void, { merge = false } = {}) {
  edited = path;
  editScenario(change, merge ? path.join("/") : undefined);
}

/** Sets a value, or removes it if it is undefined. */
export function write(path: Path, value: unknown, options?: { merge?: boolean }): void {
  const change = (document: Document) =>
    value === undefined ? drop(document, path) : put(document, path, value);
  edit(path, change, options);
}

/** Whether the user wants formulas even where a rule could be picked from lists. */
export const showsFormulas = signal(false);

/** The mistake in the file, with the part that it is in where that is known. */
export const fault = computed(() => {
  const now = problem.value;
  if (now?.status !== "failed") return null;
  const { line } = now;
  if (line === undefined) return { message: now.message, path: null };
  const message = now.problem ?? now.message;
  // The line is of the text that was run, so a later edit must not move the message.
  return { message, path: locate(project.peek()!.text, line, message, edited) };
});

/** How many fields are showing the mistake. With none, the panel shows it. */
export const faultShown = signal(0);

/** The open card, as `section/name`. */
export const opened = signal<string | null>(null);

/** Opens a card and takes the keyboard to it. */
export function reveal(section: string, name: string): void {
  opened.value = `${section}/${name}`;
  requestAnimationFrame(() => {
    const card = document.querySelector(".rules .rule.open");
    card?.querySelector("button")?.focus({ preventScroll: true });
    card?.scrollIntoView({ block: "nearest" });
  });
}

/** Opens the card that has the mistake, if one has, and scrolls to the message. */
export function showFault(): void {
  const [section, key] = fault.peek()?.path ?? [];
  if (key === undefined) return;
  const name = section === "interventions" ? textOf(read([section, key, "name"])) : key;
  opened.value = `${section}/${name}`;
  requestAnimationFrame(() =>
    document.querySelector(".rules .refusal")?.scrollIntoView({ block: "center" }),
  );
}
