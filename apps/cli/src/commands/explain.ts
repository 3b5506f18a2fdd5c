import { InputError } from "@ism/core";
import { explain } from "@ism/scenario";
import { Command } from "commander";
import { exampleOption, openScenario, setOption } from "../files/scenario.js";
import type { ScenarioFlags } from "../files/scenario.js";
import { formatExplanation } from "../terminal/explanation.js";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

interface Flags extends ScenarioFlags {
  readonly json?: boolean;
}

export const explainCommand = (): Command =>
  new Command("explain")
    .description("Follow one entity step by step: its values, its rank, and what refused it")
    .usage("[options] <scenario> <id>")
    .argument("[scenario]", "a scenario file; leave it out with --example")
    .argument("[id]", "the entity's id")
    .addOption(exampleOption())
    .addOption(setOption())
    .option("--json", "print the explanation as JSON")
    .action(async (first: string | undefined, second: string | undefined, flags: Flags) => {
      const [path, id] =
        flags.example && second === undefined ? [undefined, first] : [first, second];
      if (id === undefined)
        throw new InputError("Name a scenario and an entity: ism explain plan.yaml 42");
      const { model } = await openScenario(path, flags);
      const explanation = explain(model, id, { onProgress: progress.update });
      progress.stop();
      printWarnings(explanation.warnings);
      if (flags.json) printJson(explanation);
      else print(formatExplanation(explanation));
    });
