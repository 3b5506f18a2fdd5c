import { InputError } from "@ism/core";
import { createProgram } from "./program.js";
import { printError } from "./terminal/print.js";
import { progress } from "./terminal/progress.js";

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
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    progress.stop();
    printError(describe(error));
    process.exitCode = 1;
  }
}
