import { describeShard, mergeShards } from "@ism/scenario";
import { Command } from "commander";
import { findScenario, findShards, readSaved } from "../files/checkpoint.js";
import { reportSweep } from "../files/decisions.js";
import { openScenario } from "../files/scenario.js";
import { progress } from "../terminal/progress.js";

interface Flags {
  readonly scenario?: string;
  readonly out?: string;
  readonly json?: boolean;
}

async function* readInTurn(paths: readonly string[]) {
  for (const [done, path] of paths.entries()) {
    progress.update({ task: "Merging", done, total: paths.length });
    yield await readSaved(path);
  }
}

export const mergeCommand = (): Command =>
  new Command("merge")
    .description("Join the shards of a sweep into the results that one machine would give")
    .argument("<shards...>", "the folders that the shards were written to, or their files")
    .option("--scenario <file>", "the scenario, if it has moved since the shards were made")
    .option("--out <folder>", "write the results there")
    .option("--json", "print the summary as JSON")
    .action(async (places: string[], flags: Flags) => {
      const paths = await findShards(places);
      const { set, origin } = describeShard(await readSaved(paths[0]));
      const path = flags.scenario ?? findScenario(origin, paths[0]);
      const { model, inputs } = await openScenario(path, { example: path === undefined, set });
      await reportSweep(await mergeShards(model, readInTurn(paths)), flags, inputs);
    });
