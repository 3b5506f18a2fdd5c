// The scenario or project that `ism open` serves beside the page, at an address ending `#open=KEY`.
import { decodeText } from "@ism/io";
import type { Project } from "../engine/protocol.js";
import { keepApart } from "./works.js";

const GONE = "Run ism open again, and use the address that it prints.";

async function fetched(path: string): Promise<Response> {
  const response = await fetch(path).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(response && response.status !== 404 ? await response.text() : GONE);
}

async function download(folder: string): Promise<Project> {
  const listing = await fetched(folder);
  const { kind, names } = (await listing.json()) as { kind: string; names: string[] };
  const fileAt = async (name: string, index: number) =>
    new File([await (await fetched(folder + index)).arrayBuffer()], name);
  const [first, ...data] = await Promise.all(names.map(fileAt));
  if (kind === "project") return (await (await import("./archive.js")).openArchive(first))!;
  const { name } = first;
  const { text } = decodeText(new Uint8Array(await first.arrayBuffer()), { name });
  return { name, text, files: new Map(data.map((file) => [file.name, file])) };
}

export async function servedProject(key: string): Promise<Project> {
  const served = await download(`open/${encodeURIComponent(key)}/`);
  // It is on disk, so until it is edited it must not push the user's work off the shelf.
  keepApart(served, { untouched: true });
  return served;
}
