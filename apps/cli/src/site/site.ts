import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@ism/core";
import { home } from "../installation.js";

/** The built playground. */
export interface Site {
  /** Each file's place on disk, by the path of its URL. */
  readonly files: ReadonlyMap<string, string>;
  /** The content security policy that its front page declares. */
  readonly policy: string;
}

/** Where the site lies once the command is packed, and where it lies in a checkout. */
const PLACES = ["site", "../playground/dist"];

function findSite(): string {
  const folders = PLACES.map((place) => fileURLToPath(new URL(place, home)));
  const folder = folders.find((each) => existsSync(join(each, "index.html")));
  if (folder) return folder;
  throw new InputError('The playground is not built. In a checkout, run "npm run build" first.');
}

export async function readSite(folder = findSite()): Promise<Site> {
  const front = join(folder, "index.html");
  const files = new Map([["/", front]]);
  for (const name of await readdir(folder, { recursive: true })) {
    files.set(`/${name.replaceAll(sep, "/")}`, join(folder, name));
  }
  const page = await readFile(front, "utf8");
  const policy = /http-equiv="Content-Security-Policy"\s+content="([^"]+)"/.exec(page)?.[1];
  if (!policy) throw new Error(`${front} has no content security policy.`);
  return { files, policy };
}
