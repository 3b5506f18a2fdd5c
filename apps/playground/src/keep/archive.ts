import { InputError } from "@ism/core";
import { readProject } from "@ism/io";
import type { Project } from "../engine/protocol.js";
import { baseName } from "../files/match.js";
import { keepApart } from "./works.js";

/** The project in a saved zip, or null if the file is something else, such as a zipped shapefile. */
export async function openArchive(file: File): Promise<Project | null> {
  const saved = await readProject(new Uint8Array(await file.arrayBuffer()), { name: file.name });
  if (!saved) return null;
  const files = new Map<string, Blob>();
  for (const path of saved.paths) {
    const name = baseName(path);
    const content = saved.read(path) as Uint8Array<ArrayBuffer>;
    if (files.has(name) && !(await isSame(files.get(name)!, content))) {
      throw new InputError(
        `Two of its files are named "${name}", and the page cannot tell them apart. Run it with the ism command.`,
        { file: file.name },
      );
    }
    files.set(name, new File([content], name));
  }
  const project = { name: saved.name, text: saved.text, files };
  keepApart(project);
  return project;
}

/** A scenario that spells one path in two ways has that file saved twice. */
async function isSame(blob: Blob, bytes: Uint8Array): Promise<boolean> {
  const other = new Uint8Array(await blob.arrayBuffer());
  return other.length === bytes.length && other.every((byte, i) => byte === bytes[i]);
}
