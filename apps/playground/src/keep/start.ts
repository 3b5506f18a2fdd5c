// What the page opens with: what its address names, else the work last open, else the example.
import { effect } from "@preact/signals";
import type { Project } from "../engine/protocol.js";
import { openExample } from "../files/open.js";
import { plan, problem } from "../state/plan.js";
import { project, setProject } from "../state/project.js";
import { exampleProject } from "./example.js";
import { markOf, setMark } from "./marks.js";
import { notice, showError } from "./notice.js";
import type { Notice } from "./notice.js";
import type { Work } from "./shelf.js";
import { keepChanges, projectOf, refreshWorks, works } from "./works.js";

/** How long to wait for the store, and for a first result, before offering a way on. */
const PATIENCE_MS = 8000;
const STILL_KEPT = "It stays under Earlier work in the Save menu.";

/** A mark that outlives the page only if the tab dies while it opens the kept work. */
function markOpening(isOpening: boolean): boolean {
  const wasOpening = markOf("opening") !== null;
  setMark("opening", isOpening ? "" : null);
  return wasOpening;
}

export async function openWork(work: Work): Promise<void> {
  try {
    setProject(await projectOf(work));
  } catch (error) {
    showError(`${work.title} could not be opened`, error, "Open its files again.");
  }
}

async function linkedProject(hash: string): Promise<Project> {
  const { example, name, text } = await (await import("./link.js")).scenarioIn(hash);
  return { ...(await exampleProject(example)), name, text };
}

async function openLink(): Promise<void> {
  const { hash, pathname, search } = location;
  const key = /^#open=(.+)/.exec(hash)?.[1];
  if (!key && !hash.startsWith("#scenario=")) return;
  try {
    const linked = await (key
      ? (await import("./served.js")).servedProject(key)
      : linkedProject(hash));
    const own = works.value.find(({ untouched }) => !untouched);
    setProject(linked);
    // Otherwise a reload would open the link again, in place of the edits made since.
    history.replaceState(null, "", pathname + search);
    notice.value = own
      ? {
          title: `This scenario came from ${key ? "your files" : "a link"}`,
          message: `Your own work, ${own.title}, is safe. ${STILL_KEPT}`,
          action: {
            label: "Back to my work",
            act: () => openWork(works.value.find(({ id }) => id === own.id) ?? own),
          },
        }
      : null;
  } catch (error) {
    showError("The link could not be opened", error);
  }
}

/** Until there is a first result, there is nothing to undo or cancel back to. */
function offerWayOut(): void {
  let offered: Notice | undefined;
  const offer = (title: string, advice: string) => {
    const action = { label: "Open the example", act: () => openExample() };
    notice.value = offered = { title, message: `${advice} ${STILL_KEPT}`, action };
  };
  const slow = () => offer("Your work is still opening", "Wait, or open the example.");
  const timer = setTimeout(slow, PATIENCE_MS);
  const stop = effect(() => {
    if (!plan.value && !problem.value) return;
    clearTimeout(timer);
    markOpening(false);
    if (plan.value) {
      if (notice.peek() === offered) notice.value = null;
      queueMicrotask(() => stop());
    } else if (!offered || notice.peek() === offered) {
      offer("Your work is back, but does not run yet", "Mend it, or open the example.");
    }
  });
}

async function resume(work: Work): Promise<void> {
  const title = `${work.title} could not be opened`;
  if (markOpening(true)) {
    markOpening(false);
    return showError(title, "The page stopped while opening it last time.", STILL_KEPT);
  }
  addEventListener("pagehide", () => markOpening(false));
  try {
    const kept = await projectOf(work);
    // Files that were dropped in the meantime come first.
    if (!project.value) setProject(kept);
    offerWayOut();
  } catch (error) {
    markOpening(false);
    showError(title, error, "Open its files again.");
  }
}

export async function start(): Promise<void> {
  await Promise.race([refreshWorks(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  keepChanges();
  addEventListener("hashchange", () => void openLink());
  await openLink();
  // A reload goes back to this tab's own work, though another tab may have saved since.
  const latest = works.value.find(({ id }) => id === markOf("work")) ?? works.value.at(0);
  if (!project.value && latest) await resume(latest);
  if (!project.value) await openExample();
}
