import { constants } from "node:os";
import { InputError } from "@ism/core";
import { sweep, sweepShard } from "@ism/scenario";
import type { Model, Shard, SweepOptions } from "@ism/scenario";
import { Command, InvalidArgumentError } from "commander";
import { Checkpoint, originOf } from "../files/checkpoint.js";
import { reportSweep } from "../files/decisions.js";
import { SIGNALS } from "../files/output.js";
import { exampleOption, openScenario, setOption } from "../files/scenario.js";
import type { ScenarioFlags } from "../files/scenario.js";
import { namedLike, numberLike } from "../terminal/options.js";
import { printJson, printNote } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

interface Flags extends ScenarioFlags {
  readonly runs?: number;
  readonly grid?: Record<string, string[]>;
  readonly sobol?: boolean;
  readonly seed?: string;
  readonly workers?: number;
  readonly shard?: Shard;
  readonly out?: string;
  readonly json?: boolean;
}

/** Splits at commas, except those inside the braces of a path. */
function readValues(text: string): string[] {
  const values = text.split(/,(?![^{]*\})/).map((value) => value.trim());
  if (values.includes("")) throw new InvalidArgumentError("A value is empty. Write them as 1,2,3.");
  if (values.slice(1).some((value) => /^0\d\d$/.test(value)) && /^[1-9]/.test(values[0])) {
    throw new InvalidArgumentError("Commas divide the values, so write 5000 and not 5,000.");
  }
  return values;
}

function readShard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Write it as i/n, with i from 1 to n, such as 2/8.");
}

/** Runs `work`. A signal cancels it, so that it can save its place before the process ends. */
async function untilSignal<Result>(work: (signal: AbortSignal) => Promise<Result>, note: string) {
  const controller = new AbortController();
  const cancel = (name: NodeJS.Signals) => controller.abort(name);
  for (const name of SIGNALS) process.once(name, cancel);
  try {
    return await work(controller.signal);
  } catch (error) {
    if (error !== controller.signal.reason) throw error;
    progress.stop();
    printNote(note);
    return process.exit(128 + constants.signals[error as NodeJS.Signals]);
  } finally {
    for (const name of SIGNALS) process.off(name, cancel);
  }
}

async function optionsOf(path: string | undefined, flags: Flags, checkpoint?: Checkpoint) {
  const { workerPool } = await import("@ism/scenario/pool");
  const { runs, grid, sobol, seed, workers } = flags;
  const resume = await checkpoint?.read();
  let announce = resume !== undefined;
  return {
    runs,
    grid,
    sobol,
    seed,
    pool: workerPool({ workers }),
    resume,
    origin: checkpoint && originOf(path, checkpoint.path),
    onCheckpoint: checkpoint && ((bytes) => checkpoint.write(bytes)),
    onProgress(state) {
      if (announce) printNote(`Resuming after ${state.done} of ${state.total} runs.`);
      announce = false;
      progress.update(state);
    },
  } satisfies SweepOptions;
}

function checkFlags({ shard, out, grid = {}, set = {} }: Flags): void {
  if (shard && out === undefined) throw new InputError("A shard needs --out, a folder to go in.");
  const both = Object.keys(grid).find((name) => Object.hasOwn(set, name));
  if (both !== undefined) throw new InputError(`"${both}" has both --set and --grid. Drop one.`);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  checkFlags(flags);
  const { shard, out, json } = flags;
  const checkpoint = out === undefined ? undefined : new Checkpoint(out, shard);
  const options = await optionsOf(path, flags, checkpoint);
  const { model, inputs } = await openScenario(path, flags);
  const note = checkpoint ? "Stopped. Give the same command again to resume." : "Stopped.";
  const start = <Result>(work: (model: Model, options: SweepOptions) => Promise<Result>) =>
    untilSignal((signal) => work(model, { ...options, signal }), note);

  if (!shard || !checkpoint) {
    await reportSweep(await start(sweep), flags, inputs);
    return checkpoint?.remove();
  }
  await checkpoint.write(await start((_, all) => sweepShard(model, shard, all)));
  progress.stop();
  printNote(
    `Wrote ${checkpoint.path}. When all ${shard.count} are done, join them with ism merge.`,
  );
  if (json) printJson({ shard, file: checkpoint.path });
}

export const sweepCommand = (): Command =>
  new Command("sweep")
    .description("Run a scenario many times over its uncertain parameters, or over a grid")
    .argument("[scenario]", "a scenario file (YAML or JSON), or a project zip")
    .addOption(exampleOption())
    .option("--runs <n>", 'how many draws to make from "uncertain"', numberLike("1000"))
    .option(
      "--grid <name=a,b,c>",
      "run each of these values; repeat it for every combination",
      namedLike("budget=1e6,2e6,3e6", readValues),
    )
    .option("--sobol", "add Sobol indices; k parameters take k + 2 times as many runs")
    .option("--seed <seed>", "fixes the draws (default: the file's seed)")
    .option("--workers <n>", "how many threads (default: one for each core)", numberLike("4"))
    .option("--shard <i/n>", "make only the ith of n parts, for ism merge", readShard)
    .option("--out <folder>", "write the results there, and resume from there if interrupted")
    .addOption(setOption())
    .option("--json", "print the summary as JSON")
    .action(run);
