import { Command } from "commander";
import { reportRun } from "../files/results.js";
import type { ResultFlags } from "../files/results.js";
import { exampleOption, openScenario, setOption } from "../files/scenario.js";
import type { ScenarioFlags } from "../files/scenario.js";
import { formatOptimum } from "../terminal/decisions.js";
import { namedLike, numberLike } from "../terminal/options.js";
import { progress } from "../terminal/progress.js";

interface Flags extends ScenarioFlags, ResultFlags {
  readonly maximise?: string;
  readonly minimise?: string;
  readonly atLeast?: Record<string, number>;
  readonly atMost?: Record<string, number>;
  readonly gap?: number;
  readonly timeLimit?: number;
}

const target = namedLike("carbon=9000", numberLike("carbon=9000"));

export const optimiseCommand = (): Command =>
  new Command("optimise")
    .alias("optimize")
    .description("Find the best plan that the limits allow, and what more of each would buy")
    .argument("[scenario]", "a scenario file (YAML or JSON), or a project zip")
    .addOption(exampleOption())
    .option("--maximise <outcome>", "the outcome to have most of")
    .option("--minimise <outcome>", "the outcome to have least of")
    .option("--at-least <outcome=n>", "a total to reach; may be repeated", target)
    .option("--at-most <outcome=n>", "a total to stay within; may be repeated", target)
    .option("--gap <share>", "stop this near to the bound (default: 0.01)", numberLike("0.01"))
    .option("--time-limit <seconds>", "stop after this long (default: 300)", numberLike("60"))
    .option("--out <folder>", "write the summary, tables, map and report there")
    .addOption(setOption())
    .option("--json", "print the summary as JSON")
    .action(async (path: string | undefined, flags: Flags) => {
      const { optimise } = await import("@ism/scenario/optimise");
      const { model, inputs } = await openScenario(path, flags);
      const { maximise, minimise, atLeast, atMost, gap, timeLimit: timeLimitSeconds } = flags;
      const goal = { maximise, minimise, atLeast, atMost, gap, timeLimitSeconds };
      const run = await optimise(model, { ...goal, onProgress: progress.update });
      await reportRun(run, flags, inputs, formatOptimum(run.summary));
    });
