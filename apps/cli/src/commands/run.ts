import { InputError } from "@ism/core";
import { runScenario } from "@ism/scenario";
import { Command, Option } from "commander";
import { FORMATS, writeResults } from "../files/results.js";
import type { Format } from "../files/results.js";
import { exampleOption, openScenario, setOption } from "../files/scenario.js";
import type { ScenarioFlags } from "../files/scenario.js";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { formatSummary } from "../terminal/summary.js";

interface Flags extends ScenarioFlags {
  readonly out?: string;
  readonly format?: Format;
  readonly json?: boolean;
}

export const runCommand = (): Command =>
  new Command("run")
    .description("Run a scenario, and show who got what")
    .argument("[scenario]", "a scenario file (YAML or JSON), or a project zip")
    .addOption(exampleOption())
    .option("--out <folder>", "write the summary, tables, map and report there")
    .addOption(
      new Option("--format <format>", "of the tables in --out (default: csv)").choices(FORMATS),
    )
    .addOption(setOption())
    .option("--json", "print the summary as JSON")
    .action(async (path: string | undefined, flags: Flags) => {
      if (flags.format !== undefined && flags.out === undefined) {
        throw new InputError(
          "--format is for the files that --out writes. Add --out and a folder.",
        );
      }
      const { model, inputs } = await openScenario(path, flags);
      const run = runScenario(model, { onProgress: progress.update });
      if (flags.out !== undefined) await writeResults(run, flags.out, inputs, flags.format);
      progress.stop();
      printWarnings(run.summary.warnings);
      if (flags.json) printJson(run.summary);
      else print(formatSummary(model.title, run.summary));
    });
