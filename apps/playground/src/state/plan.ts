// Keeps the results in step with the project. Only the functions here change them.
import { batch, computed, signal } from "@preact/signals";
import { cancelled, EngineClient } from "../engine/client.js";
import type {
  Answer,
  Files,
  Problem,
  Progress,
  Project,
  Result,
  Study,
} from "../engine/protocol.js";
import { project, runsAlike, setProject } from "./project.js";

/** The last good result. It stays until another replaces it, whatever fails in between. */
export interface Plan {
  /** What was run, which is behind `project` during a run or after a mistake. */
  readonly project: Project;
  readonly study: Study;
  readonly result: Result;
  /** The first result with these steps and measures, to show what has changed since. */
  readonly baseline: Result;
}

export const plan = signal<Plan | null>(null);
export const study = computed(() => plan.value?.study ?? null);

/** Why the project as it stands has no result. */
export const problem = signal<Problem | null>(null);

/** What is being worked on; null when idle. */
export const progress = signal<Progress | null>(null);

/** Counts the sets of files opened, so that views can tell new data from an edit. */
export const openings = signal(0);

/** Each set of files has a worker of its own: the one behind the plan, and the project's. */
let shown: EngineClient | null = null;
let working: EngineClient | null = null;
let running: EngineClient | null = null;

/** The worker that has the project's files. */
export const projectEngine = signal<EngineClient | null>(null);

/** Files that are being looked at for a guess. Closing it gives up. */
export const guessing = signal<{ engine: EngineClient; progress: Progress; close(): void } | null>(
  null,
);

function openEngine(files: Files): EngineClient {
  const engine: EngineClient = new EngineClient(files, (update) => {
    if (running === engine) progress.value = update;
    if (guessing.value?.engine === engine) guessing.value = { ...guessing.value, progress: update };
  });
  return engine;
}

/** The project's worker for these files, which is `offered` if there is none yet. */
function engineFor(files: Files, offered?: EngineClient): EngineClient {
  if (!working?.holds(files)) {
    if (working !== shown) working?.close();
    working = shown?.holds(files) ? shown : (offered ?? openEngine(files));
  }
  return (projectEngine.value = working);
}

/**
 * Puts a question about some files, and acts on the answer. If that makes them the project's, the
 * worker that read them goes on to run it.
 */
export async function consult<T>(
  files: Files,
  question: (engine: EngineClient) => Promise<T>,
  act: (answer: T) => void,
): Promise<void> {
  guessing.value?.close();
  const engine = files === project.value?.files ? engineFor(files) : openEngine(files);
  let close!: () => void;
  const closed = new Promise<never>((_, reject) => (close = () => reject(cancelled())));
  guessing.value = { engine, close, progress: { task: "Reading your files", done: 0, total: 0 } };
  try {
    act(await Promise.race([closed, question(engine)]));
    if (files === project.value?.files) engineFor(files, engine);
  } finally {
    if (guessing.value?.close === close) guessing.value = null;
    if (engine !== working && engine !== shown) engine.close();
  }
}

function take(answer: Answer, ran: Project, engine: EngineClient): void {
  if (answer.status !== "ready") {
    if (ran === project.value) problem.value = answer;
    return;
  }
  const { result } = answer;
  const before = plan.value?.project.files === ran.files ? plan.value : null;
  const revised = answer.study ? ({ ...before?.study, ...answer.study } as Study) : before!.study;
  const axes = ({ steps, measures }: Study) => JSON.stringify([steps, measures]);
  const baseline = before && axes(before.study) === axes(revised) ? before.baseline : result;
  plan.value = { project: ran, result, study: revised, baseline };
  problem.value = null;
  if (shown === engine) return;
  shown?.close();
  shown = engine;
  openings.value++;
}

/** Runs are made one at a time, each of the newest text, so none can overtake another. */
async function catchUp(): Promise<void> {
  const engine = engineFor(project.value!.files);
  if (running === engine) return;
  running = engine;
  let asked: Project;
  do {
    asked = project.value!;
    progress.value = { task: "Running", done: 0, total: 0 };
    const answer = await engine.run(asked);
    // The engine behind the plan has moved on to this text, even if the user has left it.
    if (working === engine || (shown === engine && answer.status === "ready"))
      batch(() => take(answer, asked, engine));
    if (running !== engine) return;
  } while (asked !== project.value);
  running = progress.value = null;
}

project.subscribe((now) => {
  if (now) queueMicrotask(() => void catchUp());
});

/** Whether there is an earlier result to go back to. */
export const canCancel = computed(
  () => plan.value !== null && !runsAlike(plan.value.project, project.value),
);

/** Stops the work in hand, and goes back to what is shown. Undo brings the change back. */
export function cancel(): void {
  if (!plan.value || !canCancel.value) return;
  working?.close();
  working = running = progress.value = null;
  setProject(plan.value.project);
  void catchUp();
}

/** The worker that holds the plan's model and run. */
export function planEngine(): EngineClient {
  if (!shown) throw new Error("There is no result yet.");
  return shown;
}

export const entityName = (row: number): Promise<string> => planEngine().entityName(row);
