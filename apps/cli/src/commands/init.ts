import { existsSync, statSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { InputError } from "@ism/core";
import { draftScenario } from "@ism/io";
import type { DraftSource } from "@ism/io";
import { Command } from "commander";
import { openData, withDataOptions } from "../files/data.js";
import type { DataFlags } from "../files/data.js";
import { writeOutputs } from "../files/output.js";
import { print, printJson, printNote, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

interface Flags extends DataFlags {
  readonly out?: string;
  readonly areasSheet?: string;
  readonly areasCrs?: string;
  readonly json?: boolean;
}

const DEFAULT_NAME = "scenario.yaml";

/** Where to write the scenario; `null` if it is only printed. */
function targetOf({ out = DEFAULT_NAME }: Flags): string | null {
  if (out === "-") return null;
  // An empty one is what a shell has just made of "> scenario.yaml".
  if (existsSync(out) && statSync(out).size > 0) {
    throw new InputError(
      `"${out}" is already there, and would be lost. Name a new file with --out.`,
    );
  }
  return out;
}

export const initCommand = (): Command =>
  withDataOptions(new Command("init"))
    .description("Write a first scenario for a data file, with comments, that runs as it stands")
    .argument("<file>", "a table with a row for each building, neighbourhood or site")
    .argument("[areas]", "a file of boundaries")
    .option("--areas-sheet <name>", "the layer of the boundaries")
    .option("--areas-crs <system>", "the coordinate system of the boundaries")
    .option("--out <file>", `where to write it; - only prints it (default: ${DEFAULT_NAME})`)
    .option("--json", "print { file, text, warnings } as JSON")
    .action(async (path: string, areasPath: string | undefined, flags: Flags) => {
      const target = targetOf(flags);
      const folder = dirname(target ?? DEFAULT_NAME);
      const source = async (data: string, options: DataFlags): Promise<DraftSource> => ({
        dataset: await openData(data, options),
        file: relative(folder, resolve(data)).replaceAll(sep, "/"),
        options,
      });
      const entities = await source(path, flags);
      const areas =
        areasPath === undefined
          ? undefined
          : await source(areasPath, { sheet: flags.areasSheet, crs: flags.areasCrs });
      const { text, notes } = draftScenario(entities, { areas });
      if (target !== null) await writeOutputs(folder, { [basename(target)]: () => text }, []);
      progress.stop();
      const warnings = [...entities.dataset.notes, ...(areas?.dataset.notes ?? []), ...notes];
      if (flags.json) printJson({ file: target, text, warnings });
      else print([text.trimEnd()]);
      printWarnings(warnings);
      if (target !== null)
        printNote(
          `Wrote ${target}. Run it with: ism run ${/\s/.test(target) ? `"${target}"` : target} --out results`,
        );
    });
