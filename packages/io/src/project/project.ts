import type { Bytes, ReadOptions } from "../dataset.js";

/** A scenario file with its data. */
export interface ProjectContent {
  /** The scenario file's name, and its text. */
  readonly name: string;
  readonly text: string;
  /** The data files, each by its path as the scenario writes it. */
  readonly files: ReadonlyMap<string, Bytes>;
}

/** An opened project zip. A file is unpacked, in memory, when it is read. */
export interface SavedProject {
  /** The scenario file's name, and its text. */
  readonly name: string;
  readonly text: string;
  /** The path of every data file, from the scenario's folder. */
  readonly paths: readonly string[];
  /** The file at a path as the scenario writes it, or `undefined` if there is none. */
  readonly read: (path: string) => Uint8Array | undefined;
}

/**
 * One zip of a scenario and its data. The same content gives the same bytes. Throws an `InputError`
 * past 1,000 data files, 2 GB unpacked or 500 MB packed, which `readProject` would refuse.
 * @example await writeProject({ name: "plan.yaml", text, files: new Map([["../data/homes.csv", bytes]]) })
 */
export async function writeProject(content: ProjectContent): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./write.js")).projectBytes(content);
}

/**
 * Opens a project zip, or gives `null` for any other file. Throws an `InputError` for a zip that is
 * damaged, past the limits or from a later release.
 * @example await loadScenario(parseScenario(project.text), { read: project.read })
 */
export async function readProject(
  bytes: Bytes,
  options: Pick<ReadOptions, "name">,
): Promise<SavedProject | null> {
  return (await import("./read.js")).openProject(bytes, options);
}
