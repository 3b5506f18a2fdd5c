// The user's work: one scenario file and its data. Forms, sliders and the editor all change this.
import { batch, computed, signal } from "@preact/signals";
import type { ScenarioDefinition } from "@ism/scenario";
import { parseDocument } from "yaml";
import type { Document } from "yaml";
import type { Parameter, ParameterValue, Project } from "../engine/protocol.js";
import { put } from "./nodes.js";
import { rewritten } from "./rewritten.js";

const MOST_UNDO_STEPS = 200;
/** Edits of one control this close together are undone as one. */
const MERGE_MS = 1500;

const current = signal<Project | null>(null);
const past = signal<readonly Project[]>([]);
const future = signal<readonly Project[]>([]);
let lastEdit = { control: undefined as string | undefined, at: 0 };

export const project = computed(() => current.value);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

const text = computed(() => current.value?.text);

/** The file as plain data, unchecked: it may hold any mistake. Null while it is not valid YAML. */
export const draft = computed((): Partial<ScenarioDefinition> | null => {
  try {
    const document = parseDocument(text.value ?? "", { merge: true, logLevel: "error" });
    const value: unknown = document.errors.length > 0 ? null : document.toJS();
    return typeof value === "object" ? value : null;
  } catch {
    return null;
  }
});

/** Whether two versions give the same result, whatever they are called. */
export const runsAlike = (a: Project, b: Project | null): boolean =>
  a.text === b?.text && a.files === b.files;

/** Replaces the project, as a step that can be undone. A drag or a run of typing names its `control`. */
export function setProject(next: Project, control?: string): void {
  const before = current.value;
  if (runsAlike(next, before) && before?.name === next.name) return;
  const merges =
    control !== undefined && control === lastEdit.control && Date.now() - lastEdit.at < MERGE_MS;
  lastEdit = { control, at: Date.now() };
  batch(() => {
    if (before && !merges) past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), before];
    future.value = [];
    current.value = next;
  });
}

export function setText(changed: string, control?: string): void {
  if (current.value) setProject({ ...current.value, text: changed }, control);
}

/** Changes the file in place, keeping its comments. It does nothing while `draft` is null. */
export function editScenario(change: (document: Document) => void, control?: string): void {
  if (draft.value === null) return;
  const document = parseDocument(text.value!, { merge: true });
  change(document);
  setText(rewritten(document, current.value!), control);
}

export function setParameters(
  values: Readonly<Record<string, ParameterValue>>,
  control?: string,
): void {
  editScenario((document) => {
    for (const [name, value] of Object.entries(values)) {
      const years =
        typeof value === "object" &&
        new Map(Object.entries(value).map(([year, n]) => [Number(year), n]));
      put(document, ["parameters", name], years || value);
    }
  }, control);
}

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  if (!next) return;
  lastEdit = { control: undefined, at: 0 };
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, current.value!];
    current.value = next;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

/** A parameter as the file has it now, unless an edit has made it into something else. */
export function writtenValue({ name, value }: Parameter): ParameterValue {
  const written = draft.value?.parameters?.[name];
  return written !== null && typeof written === typeof value ? written! : value;
}
