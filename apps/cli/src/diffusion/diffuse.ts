import { InputError } from "@ism/core";
import { explainUnit, prepareModel, runDiffusion, runMonteCarlo } from "@ism/diffusion";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";
import { openIndustry, openOwnTables } from "./input.js";
import type { InputFlags } from "./input.js";
import { writeDiffusion } from "./output.js";
import { formatExplanation, formatSummary, summaryOf } from "./summary.js";

export interface Flags extends InputFlags {
  readonly out?: string;
  readonly tables?: string;
  readonly explain?: number;
  readonly year?: number;
  readonly json?: boolean;
}

export async function diffuse(paths: readonly string[], flags: Flags): Promise<void> {
  if (flags.year !== undefined && flags.explain === undefined) {
    throw new InputError('--year goes with --explain. To end the run earlier, set "endYear".');
  }
  if (flags.tables !== undefined && flags.out === undefined) {
    throw new InputError("--tables adds to the files that are written, so give --out too.");
  }
  const { input, settings, notes, inputs } = await openIndustry(paths, flags);
  const perUnit = flags.tables === undefined ? {} : await openOwnTables(flags.tables);
  const model = prepareModel(input, settings);
  const monteCarlo = settings.mode === "monte-carlo" ? runMonteCarlo(model) : undefined;
  // FORECAST-Sites reports a single random draw, where the corrected model has a central run.
  const run = monteCarlo && settings.reference ? monteCarlo.draw(0) : runDiffusion(model);
  const explanation =
    flags.explain === undefined ? undefined : explainUnit(run, flags.explain, flags.year);
  const summary = summaryOf(run, monteCarlo, notes);

  if (flags.out !== undefined) {
    await writeDiffusion({ run, monteCarlo, summary, perUnit }, flags.out, inputs);
  }
  progress.stop();
  printWarnings(summary.warnings);
  if (flags.json) printJson(explanation ?? summary);
  else print(explanation ? formatExplanation(explanation) : formatSummary(run, monteCarlo));
}
