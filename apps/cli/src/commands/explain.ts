import { InputError } from "@ism/core";
import { explain } from "@ism/scenario";
import { Command } from "commander";
import { EXAMPLE_IDS, exampleOption, openScenario, setOption } from "../files/scenario.js";
import type { ScenarioFlags } from "../files/scenario.js";
import { formatExplanation } from "../terminal/explanation.js";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

interface Flags extends ScenarioFlags {
  readonly json?: boolean;
}

/** An example stands for the scenario. In `--example 42`, which names none, 42 is the entity. */
export function subjectOf(
  first: string | undefined,
  second: string | undefined,
  { example }: Flags,
) {
  if (!example || second !== undefined) return { path: first, id: second, example };
  const isEntity = first === undefined && example !== true && !EXAMPLE_IDS.includes(example);
  return isEntity ? { id: example, example: true } : { id: first, example };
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
      const { path, id, example } = subjectOf(first, second, flags);
      if (id === undefined)
        throw new InputError("Name a scenario and an entity: ism explain plan.yaml 42");
      const { model } = await openScenario(path, { ...flags, example });
      const explanation = explain(model, id, { onProgress: progress.update });
      progress.stop();
      printWarnings(explanation.warnings);
      if (flags.json) printJson(explanation);
      else print(formatExplanation(explanation));
    });
