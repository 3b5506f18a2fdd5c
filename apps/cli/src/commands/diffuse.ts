import { Command, InvalidArgumentError } from "commander";
import type { Flags } from "../diffusion/diffuse.js";

function wholeNumber(text: string): number {
  if (!/^-?\d+$/.test(text.trim())) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

export const diffuseCommand = (): Command =>
  new Command("diffuse")
    .description("Simulate which process each industrial plant adopts, and when")
    .argument(
      "[input...]",
      "input.sqlite, a workbook, or CSV files or their folder; a later table replaces an earlier",
    )
    .option("--example", "use the built-in, made-up industry in place of input")
    .option("--pipelines <file>", "hydrogen pipelines, such as GeoJSON")
    .option("--no-pipelines", "let every site reach hydrogen")
    .option("--settings <file>", "settings, in JSON")
    .option("--reference", "reproduce FORECAST-Sites, faults included")
    .option("--out <folder>", "write the tables and the sites there")
    .option("--tables <module>", "run your JavaScript module, whose exports add tables")
    .option("--explain <unit>", "show a unit's alternatives, and what would flip it", wholeNumber)
    .option("--year <year>", "the year to explain (default: its first reinvestment)", wholeNumber)
    .option("--json", "print the summary or explanation as JSON")
    .action(async (paths: string[], flags: Flags) => {
      await (await import("../diffusion/diffuse.js")).diffuse(paths, flags);
    });
