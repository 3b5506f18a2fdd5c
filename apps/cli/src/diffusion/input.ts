import { readdir, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { InputError } from "@ism/core";
import type { Table } from "@ism/core";
import { checkSettings } from "@ism/diffusion";
import type { Input, Settings, UnitMeasure } from "@ism/diffusion";
import { INDUSTRY_CREDIT, industryExample } from "@ism/diffusion/example";
import { readDataset, readJson, readTables } from "@ism/io";
import { fileError, openInput } from "../files/input.js";

export interface InputFlags {
  readonly example?: boolean;
  /** A path, or false to switch pipelines off. */
  readonly pipelines?: string | false;
  readonly settings?: string;
  readonly reference?: boolean;
}

export interface OpenedIndustry {
  readonly input: Input;
  readonly settings: Settings;
  /** What was guessed or replaced in reading. */
  readonly notes: string[];
  /** The paths of every file that was read. */
  readonly inputs: string[];
}

const MAX_SETTINGS_BYTES = 1e6;

async function readSettings(path: string): Promise<Settings> {
  const bytes = await openInput(path);
  if ((await stat(path)).size > MAX_SETTINGS_BYTES) {
    throw new InputError("This is over 1 MB, too large to be settings.", { file: path });
  }
  return checkSettings(readJson(await buffer(bytes), { name: path }), path);
}

/** A folder stands for the tables in it. */
async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [path];
  const names = await readdir(path).catch((error: unknown) => {
    throw fileError("read", path, error);
  });
  const tables = names.filter((name) => /^[^.].*\.(csv|tsv)$/i.test(name)).sort();
  if (tables.length === 0) {
    throw new InputError(`The folder "${path}" has no CSV files. Name the database or workbook.`);
  }
  return tables.map((name) => join(path, name));
}

export async function openIndustry(
  paths: readonly string[],
  flags: InputFlags,
): Promise<OpenedIndustry> {
  if (paths.length === 0 && !flags.example) {
    throw new InputError("Name the input, such as input.sqlite, or try --example.");
  }
  const example = flags.example ? industryExample() : undefined;
  const settings: Settings = {
    ...(example && { name: INDUSTRY_CREDIT, products: [] }),
    ...(flags.settings !== undefined && (await readSettings(flags.settings))),
    ...(flags.reference && { reference: true }),
    ...(flags.pipelines === false && { pipelines: false }),
  };
  const inputs = (await Promise.all(paths.map(filesAt))).flat();
  const notes: string[] = [];

  const tables = new Map<string, Table>(example?.tables);
  for (const path of inputs) {
    for (const [given, dataset] of await readTables(await openInput(path), {
      name: basename(path),
    })) {
      const name = given.trim().toLowerCase();
      if (tables.has(name)) notes.push(`The table "${name}" is replaced by the one in ${path}.`);
      tables.set(name, dataset.table);
      notes.push(...dataset.notes);
    }
  }

  let pipelines: Input["pipelines"] = example?.pipelines;
  if (flags.pipelines) {
    const dataset = await readDataset(await openInput(flags.pipelines), { name: flags.pipelines });
    pipelines = dataset;
    notes.push(...dataset.notes);
    inputs.push(flags.pipelines);
    if (settings.pipelines === false) {
      notes.push(`${flags.pipelines} is not used, since the setting "pipelines" is false.`);
    }
  }
  if (!pipelines && settings.pipelines !== false) {
    throw new InputError(
      "Give --pipelines FILE, or --no-pipelines to let every site reach hydrogen.",
    );
  }
  if (flags.settings !== undefined) inputs.push(flags.settings);
  return { input: { tables, pipelines }, settings, notes, inputs };
}

/** Each export of the user's module is a function from a unit's year to a number. */
export async function openOwnTables(path: string): Promise<Record<string, UnitMeasure>> {
  await openInput(path);
  const exports: object = await import(pathToFileURL(resolve(path)).href).catch(
    (cause: unknown) => {
      throw new InputError(`This could not be loaded. ${String(cause)}`, { file: path }, { cause });
    },
  );
  return Object.fromEntries(
    Object.entries(exports).map(([name, measure]: [string, unknown]) => {
      if (typeof measure !== "function" || !/^[a-z]\w*$/i.test(name) || name === "default") {
        throw new InputError(
          `The export "${name}" cannot make a table. Export named functions, such as: export const water = (unit) => 3 * unit.tons;`,
          { file: path },
        );
      }
      return [name, measure as UnitMeasure];
    }),
  );
}
