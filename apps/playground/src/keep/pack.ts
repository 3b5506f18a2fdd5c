import { writeProject } from "@ism/io";
import { parseScenario } from "@ism/scenario";
import { piecesOf } from "../files/pieces.js";
import type { Project } from "../engine/protocol.js";
import { matchFiles } from "../files/match.js";

/** The files by the paths that the scenario gives them. One with a mistake in it gives none. */
function namedFiles({ name, text, files }: Project): Map<string, Blob> {
  try {
    return matchFiles(parseScenario(text, { name }).files, files, { scenario: name }).found;
  } catch {
    return new Map();
  }
}

/** The project as a zip. Unfinished work is saved whole too, with files that nothing uses yet. */
export async function packProject(project: Project): Promise<Blob> {
  const named = namedFiles(project);
  const used = new Set(named.values());
  const all = [...named, ...[...project.files].filter(([, blob]) => !used.has(blob))];
  const files = new Map(all.map(([path, blob]) => [path, piecesOf(blob)]));
  return new Blob([await writeProject({ ...project, files })]);
}
