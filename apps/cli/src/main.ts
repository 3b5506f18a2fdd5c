import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { InputError } from "@ism/core";
import { Command } from "commander";
import { printError } from "./terminal/print.js";
import { progress } from "./terminal/progress.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

/** Each file in `commands/` exports one function, which makes its command. */
async function loadCommands(): Promise<Command[]> {
  const files = readdirSync(new URL("commands", import.meta.url)).filter((f) => f.endsWith(".js"));
  const modules = await Promise.all(files.map((file) => import(`./commands/${file}`)));
  return modules.map((module) => Object.values<() => Command>(module)[0]());
}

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
  for (const command of await loadCommands()) program.addCommand(command);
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
