import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { InputError } from "@ism/core";
import type { SavedSweep, Shard } from "@ism/scenario";
import { fileError, openInput } from "./input.js";

const SHARD_NAME = /^shard-\d+-of-\d+\.sweep$/;
const EXAMPLE = "example";

export const readSaved = async (path: string): Promise<SavedSweep> => ({
  name: path,
  bytes: await buffer(await openInput(path)),
});

/** The file in which a sweep keeps its place. A finished shard is its own last checkpoint. */
export class Checkpoint {
  readonly path: string;
  readonly #draft: string;

  constructor(folder: string, shard: Shard | undefined) {
    const name = shard ? `shard-${shard.index}-of-${shard.count}` : "unfinished";
    this.path = join(folder, `${name}.sweep`);
    this.#draft = join(folder, `.${name}.draft`);
  }

  async read(): Promise<SavedSweep | undefined> {
    return existsSync(this.path) ? readSaved(this.path) : undefined;
  }

  /** Replaces it in one step, so that being killed at any moment leaves a whole one. */
  async write(bytes: Uint8Array): Promise<void> {
    try {
      await mkdir(dirname(this.path), { recursive: true });
      await writeFile(this.#draft, bytes, { flush: true });
      await rename(this.#draft, this.path);
    } catch (error) {
      throw fileError("write", this.path, error);
    }
  }

  async remove(): Promise<void> {
    for (const path of [this.path, this.#draft]) await rm(path, { force: true });
  }
}

/** Where a scenario is, both outright and from its shard, since either may survive a move. */
export const originOf = (scenario: string | undefined, shard: string): string =>
  scenario === undefined
    ? EXAMPLE
    : JSON.stringify([resolve(scenario), relative(dirname(shard), scenario)]);

/** The scenario file that an origin names; `undefined` for the built-in example. */
export function findScenario(origin: string | undefined, shard: string): string | undefined {
  if (origin === EXAMPLE) return undefined;
  const paths: string[] = origin?.startsWith("[") ? JSON.parse(origin) : [];
  const found = paths.map((path) => resolve(dirname(shard), path)).find((path) => existsSync(path));
  if (found !== undefined) return relative(".", found);
  const where = paths.length > 0 ? `is no longer at "${paths[0]}"` : "is not named in it";
  throw new InputError(`Its scenario ${where}. Say where it is with --scenario.`, { file: shard });
}

/** The shards in `folder` and, if it has none, in the folders within it. */
async function shardsIn(folder: string, deeper = true): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const paths = (keep: typeof entries) => keep.map(({ name }) => join(folder, name)).sort();
  const own = paths(entries.filter(({ name }) => SHARD_NAME.test(name)));
  if (own.length > 0 || !deeper) return own;
  const folders = paths(entries.filter((entry) => entry.isDirectory()));
  return (await Promise.all(folders.map((each) => shardsIn(each, false)))).flat();
}

/** The shard files that some paths name or hold. */
export async function findShards(places: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  for (const place of places) {
    const isFolder = (await stat(place).catch(() => undefined))?.isDirectory();
    const paths = isFolder
      ? await shardsIn(place).catch((error: unknown) =>
          Promise.reject(fileError("read", place, error)),
        )
      : [place];
    if (paths.length === 0) {
      throw new InputError(`There are no shards in "${place}". Make them with ism sweep --shard.`);
    }
    found.push(...paths);
  }
  return found;
}
