import { runScenario } from "@ism/scenario";
import { Command } from "commander";
import { writeResults } from "../files/results.js";
import { exampleOption, openScenario, setOption } from "../files/scenario.js";
import type { ScenarioFlags } from "../files/scenario.js";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { formatSummary } from "../terminal/summary.js";

interface Flags extends ScenarioFlags {
  readonly out?: string;
  readonly json?: boolean;
}

export const runCommand = (): Command =>
  new Command("run")
    .description("Run a scenario, and show who got what")
    .argument("[scenario]", "a scenario file, in YAML or JSON")
    .addOption(exampleOption())
    .option("--out <folder>", "write the summary, tables and map there")
    .addOption(setOption())
    .option("--json", "print the summary as JSON")
    .action(async (path: string | undefined, flags: Flags) => {
      const { model, inputs } = await openScenario(path, flags);
      const run = runScenario(model, { onProgress: progress.update });
      if (flags.out !== undefined) await writeResults(run, flags.out, inputs);
      progress.stop();
      printWarnings(run.summary.warnings);
      if (flags.json) printJson(run.summary);
      else print(formatSummary(model.title, run.summary));
    });
