import { createReadStream } from "node:fs";
import { access, constants, readdir, stat } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { InputError, nearestName } from "@ism/core";
import { progress } from "../terminal/progress.js";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EEXIST: "a file has that name",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is a file, not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

/** A file system error in plain words. Any other error is left as it is. */
export function fileError(verb: "read" | "write", path: string, cause: unknown): unknown {
  const { code, syscall, message } = cause as NodeJS.ErrnoException;
  if (!code || !syscall) return cause;
  return new InputError(`Cannot ${verb} "${path}": ${CAUSES[code] ?? message}.`, {}, { cause });
}

async function* stream(path: string, total: number): AsyncGenerator<Uint8Array> {
  let done = 0;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
      yield chunk as Buffer;
      progress.update({ task: `Reading ${basename(path)}`, done: (done += chunk.length), total });
    }
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** A file's bytes as a stream, or `undefined` if there is no such file. */
export async function openIfPresent(path: string): Promise<AsyncIterable<Uint8Array> | undefined> {
  try {
    await access(path, constants.R_OK);
    const stats = await stat(path);
    if (stats.isDirectory()) throw new InputError(`"${path}" is a folder. Name a file in it.`);
    return stream(path, stats.size);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw fileError("read", path, error);
  }
}

export const namesBeside = (path: string): Promise<string[]> =>
  readdir(dirname(path)).catch(() => []);

/** A file that was named on the command line. */
export async function openInput(path: string): Promise<AsyncIterable<Uint8Array>> {
  const bytes = await openIfPresent(path);
  if (bytes) return bytes;
  const nearest = nearestName(basename(path), await namesBeside(path));
  const remedy = nearest ? `Did you mean "${nearest}"?` : "Check the path.";
  throw new InputError(`The file "${path}" was not found. ${remedy}`);
}
