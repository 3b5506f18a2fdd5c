import { existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { mkdir, stat, writeFile } from "node:fs/promises";
import { constants } from "node:os";
import { join } from "node:path";
import { InputError } from "@ism/core";
import { printNote, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { fileError } from "./input.js";

type Content = string | Uint8Array | Iterable<string>;

/** File name to a function that makes its content, so that only one is in memory at a time. */
export type Outputs = Readonly<Record<string, () => Content | Promise<Content>>>;

/** The signals that ask a process to end. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function checkTarget(target: string, inputs: readonly string[]): Promise<void> {
  const existing = await stat(target).catch(() => undefined);
  if (!existing) return;
  if (existing.isDirectory())
    throw new InputError(`Cannot write "${target}": it is a folder. Move it.`);
  for (const input of await Promise.all(inputs.map((path) => stat(path)))) {
    if (input.ino === existing.ino && input.dev === existing.dev) {
      throw new InputError(
        `"${target}" is one of the inputs, and would be lost. Choose another --out.`,
      );
    }
  }
}

/**
 * Writes every file beside its target, and renames them only when all are complete, so that a
 * failure or an interruption leaves earlier outputs whole. It never replaces one of `inputs`.
 */
export async function writeOutputs(
  folder: string,
  outputs: Outputs,
  inputs: readonly string[],
): Promise<void> {
  const names = Object.keys(outputs);
  for (const name of names) await checkTarget(join(folder, name), inputs);

  let staging: string | undefined;
  const tidy = () => staging && rmSync(staging, { recursive: true, force: true });
  // A handler runs only between awaits, so it also keeps a signal from splitting the renames.
  const interrupt = (signal: (typeof SIGNALS)[number]) => {
    progress.stop();
    tidy();
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await mkdir(folder, { recursive: true });
    staging = mkdtempSync(join(folder, ".ism-"));
    for (const [done, name] of names.entries()) {
      progress.update({ task: `Writing ${name}`, done, total: names.length });
      await writeFile(join(staging, name), await outputs[name](), { flush: true });
    }
    for (const name of names) renameSync(join(staging, name), join(folder, name));
  } catch (error) {
    throw fileError("write", folder, error);
  } finally {
    tidy();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/**
 * Writes a command's outputs and says so. `false` marks one that only other runs have, so that an
 * old file of that name is not taken for a result of this one.
 */
export async function writeFolder(
  folder: string,
  possible: Readonly<Record<string, Outputs[string] | false>>,
  inputs: readonly string[],
): Promise<void> {
  const present = Object.entries(possible).flatMap(([name, make]) =>
    make ? [[name, make] as const] : [],
  );
  await writeOutputs(folder, Object.fromEntries(present), inputs);
  progress.stop();
  printNote(`Wrote ${present.map(([name]) => name).join(", ")} in ${folder}`);
  const stale = Object.keys(possible)
    .filter((name) => !possible[name])
    .map((name) => join(folder, name))
    .filter((path) => existsSync(path));
  printWarnings(stale.map((path) => `${path} is not from this run.`));
}
