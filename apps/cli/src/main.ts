import { createRequire } from "node:module";
import { InputError } from "@ism/core";
import { Command } from "commander";
import { compareCommand } from "./commands/compare.js";
import { diffuseCommand } from "./commands/diffuse.js";
import { explainCommand } from "./commands/explain.js";
import { gridmapCommand } from "./commands/gridmap.js";
import { initCommand } from "./commands/init.js";
import { inspectCommand } from "./commands/inspect.js";
import { mergeCommand } from "./commands/merge.js";
import { optimiseCommand } from "./commands/optimise.js";
import { runCommand } from "./commands/run.js";
import { sweepCommand } from "./commands/sweep.js";
import { printError } from "./terminal/print.js";
import { progress } from "./terminal/progress.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

/** In the order that `--help` lists them. */
const COMMANDS = [
  initCommand,
  inspectCommand,
  runCommand,
  explainCommand,
  compareCommand,
  sweepCommand,
  mergeCommand,
  optimiseCommand,
  gridmapCommand,
  diffuseCommand,
];

function describe(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (process.env.ISM_DEBUG) return String(error.stack);
  return `${error.message}\nThis may be a fault in ISM. Set ISM_DEBUG=1 to see where it happened.`;
}

/** Runs the command line, and sets the exit code. */
export async function main(args: readonly string[]): Promise<void> {
  // A reader such as `head` may stop early, which is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const program = new Command("ism")
    .description("Who gets what, when, and why the others did not.")
    .version(version);
  for (const makeCommand of COMMANDS) program.addCommand(makeCommand());
  for (const command of [program, ...program.commands]) {
    command.showHelpAfterError("Add --help to see how it is used.");
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    progress.stop();
    printError(describe(error));
    process.exitCode = 1;
  }
}
