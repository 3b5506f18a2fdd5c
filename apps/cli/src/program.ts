import { Command } from "commander";
import { compareCommand } from "./commands/compare.js";
import { diffuseCommand } from "./commands/diffuse.js";
import { explainCommand } from "./commands/explain.js";
import { gridmapCommand } from "./commands/gridmap.js";
import { initCommand } from "./commands/init.js";
import { inspectCommand } from "./commands/inspect.js";
import { mergeCommand } from "./commands/merge.js";
import { openCommand } from "./commands/open.js";
import { optimiseCommand } from "./commands/optimise.js";
import { runCommand } from "./commands/run.js";
import { sweepCommand } from "./commands/sweep.js";
import { version } from "./installation.js";

/** In the order that `--help` lists them. */
const COMMANDS = [
  initCommand,
  inspectCommand,
  runCommand,
  openCommand,
  explainCommand,
  compareCommand,
  sweepCommand,
  mergeCommand,
  optimiseCommand,
  gridmapCommand,
  diffuseCommand,
];

/** The `ism` command, with all of its commands and flags. */
export function createProgram(): Command {
  const program = new Command("ism")
    .description("Who gets what, when, and why the others did not.")
    .version(version);
  for (const makeCommand of COMMANDS) program.addCommand(makeCommand());
  for (const command of [program, ...program.commands]) {
    command.showHelpAfterError("Add --help to see how it is used.");
  }
  return program;
}
