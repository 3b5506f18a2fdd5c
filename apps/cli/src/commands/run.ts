import { InputError } from "@ism/core";
import { runScenario } from "@ism/scenario";
import { Command, Option } from "commander";
import { FORMATS, reportRun } from "../files/results.js";
import type { ResultFlags } from "../files/results.js";
import { exampleOption, openScenario, setOption } from "../files/scenario.js";
import type { ScenarioFlags } from "../files/scenario.js";
import { progress } from "../terminal/progress.js";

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
    .action(async (path: string | undefined, flags: ScenarioFlags & ResultFlags) => {
      if (flags.format !== undefined && flags.out === undefined) {
        throw new InputError(
          "--format is for the files that --out writes. Add --out and a folder.",
        );
      }
      const { model, inputs } = await openScenario(path, flags);
      await reportRun(runScenario(model, { onProgress: progress.update }), flags, inputs);
    });
