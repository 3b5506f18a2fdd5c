import { signal } from "@preact/signals";
import type { Files, Project } from "../../engine/protocol.js";
import { Job } from "../work/job.js";
import type { Numbered, Versions } from "../work/protocol.js";

/** Scenario A. B is whatever the page shows. */
export const pinned = signal<Project | null>(null);
export const comparing = new Job<Versions>();

const ids = new WeakMap<Files, number>();
let lastId = 0;
let asked: readonly Project[] = [];

function numbered(project: Project): Numbered {
  if (!ids.has(project.files)) ids.set(project.files, ++lastId);
  return { ...project, filesId: ids.get(project.files)! };
}

/** Compares them, unless that has been done. Call it only while no comparison is under way. */
export function compare(a: Project, b: Project): void {
  if (asked[0] === a && asked[1] === b) return;
  asked = [a, b];
  void comparing.start(
    b,
    async (decider, onProgress) => {
      const versions = await decider.compare(numbered(a), numbered(b), onProgress);
      return { ...versions, ground: versions.ground ?? comparing.finished.value!.value.ground };
    },
    { reuse: true },
  );
}

export function unpin(): void {
  pinned.value = null;
  asked = [];
  comparing.clear();
}
