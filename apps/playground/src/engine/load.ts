import { loadScenario, parseScenario } from "@ism/scenario";
import type { LoadOptions, Model } from "@ism/scenario";
import { matchFiles } from "../files/match.js";
import type { Project } from "./protocol.js";
import { Shelf } from "./shelf.js";

/** A project's model, or else the names of the data files that it still needs. */
export async function loadProject(
  { name, text, files }: Project,
  { shelf, ...options }: Omit<LoadOptions, "read"> & { shelf?: Shelf } = {},
): Promise<Model | string[]> {
  const file = parseScenario(text, { name });
  const { needed } = matchFiles(file.files, files, { scenario: name });
  if (needed.length > 0) return needed;
  const source = shelf ?? new Shelf(files);
  return loadScenario(file, { ...options, read: (_, how) => source.read(how) });
}
