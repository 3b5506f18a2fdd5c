import { loadExample } from "@ism/examples";
import type { Project } from "../engine/protocol.js";

/** A built-in example as a project. */
export async function exampleProject(id: string): Promise<Project> {
  const { scenario: name, files } = await loadExample(id);
  const data = [...files]
    .filter(([file]) => file !== name)
    .map(([file, bytes]) => [file, new Blob([bytes.slice()])] as const);
  return {
    name,
    text: new TextDecoder().decode(files.get(name)),
    files: new Map(data),
    example: id,
  };
}
