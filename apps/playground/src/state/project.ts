// The open scenario and its results. Only the functions here change them.
import { examples } from "@ism/examples";
import { batch, computed, signal } from "@preact/signals";
import { EngineClient } from "../engine/client.js";
import type {
  ParameterValue,
  Progress,
  Result,
  Settings,
  Source,
  Study,
} from "../engine/protocol.js";
import { addToTray, emptyTray } from "../files/tray.js";

/** The last good result. It stays until another replaces it, whatever fails in between. */
export interface Plan {
  readonly study: Study;
  readonly result: Result;
  /** The result with the parameters as the file has them. */
  readonly baseline: Result;
  readonly isExample: boolean;
}

export type Notice =
  | { readonly kind: "error"; readonly during: "open" | "rerun"; readonly message: string }
  | { readonly kind: "needsScenario"; readonly held: readonly string[] }
  | { readonly kind: "needsData"; readonly scenario: string; readonly needed: readonly string[] };

export const plan = signal<Plan | null>(null);
export const study = computed(() => plan.value?.study ?? null);
export const settings = signal<Settings>({});
export const notice = signal<Notice | null>(null);

/** Counts the scenarios opened, so that views can tell a new one from a rerun. */
export const openings = signal(0);

export const opening = signal<Progress | null>(null);
const rerunning = signal<EngineClient | null>(null);

/** What is being worked on, in words; null when idle. */
export const activity = computed(() => opening.value?.task ?? (rerunning.value && "Running"));

let engine: EngineClient | null = null;
let candidate: EngineClient | null = null;
let tray = emptyTray;
let drops = Promise.resolve();

const task = (words: string): Progress => ({ task: words, done: 0, total: 0 });

export function cancelOpening(): void {
  candidate?.close();
  candidate = null;
  opening.value = null;
}

/** Opens it beside the present scenario, which gives way only once the new one has run. */
async function open(source: Source): Promise<void> {
  cancelOpening();
  const mine = (candidate = new EngineClient());
  const isExample = "example" in source;
  notice.value = null;
  opening.value = task(isExample ? "Opening the example" : `Opening ${source.scenario}`);
  const opened = await mine.open(source, (progress) => {
    if (candidate === mine) opening.value = progress;
  });
  if (candidate !== mine) return;

  batch(() => {
    if (opened.status === "ready") {
      // The old engine is now the one to close.
      [engine, candidate] = [mine, engine];
      const { result } = opened;
      plan.value = { study: opened.study, result, baseline: result, isExample };
      settings.value = {};
      notice.value = null;
      openings.value++;
    } else if (opened.status === "failed") {
      notice.value = { kind: "error", during: "open", message: opened.message };
    } else if (!isExample) {
      notice.value = { kind: "needsData", scenario: source.scenario, needed: opened.needed };
    }
    cancelOpening();
  });
}

export const openExample = (id = examples[0].id): Promise<void> => open({ example: id });

/** Adds to the files given so far, and runs them if the scenario and all its data are there. */
export function addFiles(dropped: readonly File[]): Promise<void> {
  if (dropped.length === 0) return drops;
  // In turn, or a small second drop could overtake a large first one.
  return (drops = drops.then(async () => {
    try {
      tray = await addToTray(tray, dropped);
    } catch (error) {
      notice.value = { kind: "error", during: "open", message: (error as Error).message };
      return;
    }
    const { scenario, files } = tray;
    if (scenario === null) notice.value = { kind: "needsScenario", held: [...files.keys()] };
    else void open({ scenario, files });
  }));
}

export function dismissNotice(): void {
  notice.value = null;
}

/** Runs are made one at a time, each with the newest settings, so none can overtake another. */
async function rerun(): Promise<void> {
  const mine = engine;
  if (!mine || rerunning.value === mine) return;
  rerunning.value = mine;
  let asked: Settings;
  do {
    asked = settings.value;
    const answer = await mine.rerun(asked);
    if (engine !== mine) break;
    if (answer.status === "ready") {
      const before = plan.value!;
      plan.value = { ...before, study: answer.study ?? before.study, result: answer.result };
      if (notice.value?.kind === "error" && notice.value.during === "rerun") dismissNotice();
    } else if (asked === settings.value) {
      notice.value = { kind: "error", during: "rerun", message: answer.message };
    }
  } while (asked !== settings.value);
  if (rerunning.value === mine) rerunning.value = null;
}

export function setParameter(name: string, value: ParameterValue): Promise<void> {
  settings.value = { ...settings.value, [name]: value };
  return rerun();
}

export function resetParameters(): Promise<void> {
  settings.value = {};
  return rerun();
}

export const entityName = (row: number): Promise<string> => engine!.entityName(row);
