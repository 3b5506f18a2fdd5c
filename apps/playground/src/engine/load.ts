import { loadScenario, parseScenario } from "@ism/scenario";
import type { LoadOptions, Model } from "@ism/scenario";
import { matchFiles } from "../files/match.js";
import type { Project } from "./protocol.js";

/** A file in pieces, so that a large CSV is never in memory beside its table. */
export async function* piecesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  const size = 1 << 22;
  for (let at = 0; at < blob.size; at += size)
    yield new Uint8Array(await blob.slice(at, at + size).arrayBuffer());
}

/** A project's model, or else the names of the data files that it still needs. */
export async function loadProject(
  { name, text, files }: Project,
  options: Omit<LoadOptions, "read"> = {},
): Promise<Model | string[]> {
  const file = parseScenario(text, { name });
  const { found, needed } = matchFiles(file.files, files, { scenario: name });
  if (needed.length > 0) return needed;
  return loadScenario(file, { ...options, read: (path) => piecesOf(found.get(path)!) });
}
