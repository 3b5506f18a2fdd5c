import { InputError, unknownName } from "@ism/core";
import { compareRuns, runScenario } from "@ism/scenario";
import type { ParameterChanges } from "@ism/scenario";
import { Command, InvalidArgumentError } from "commander";
import { writeComparison } from "../files/decisions.js";
import { exampleOption, openScenario } from "../files/scenario.js";
import { formatComparison } from "../terminal/decisions.js";
import { namedLike, splitAssignment } from "../terminal/options.js";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

interface Flags {
  readonly example?: boolean;
  /** Each name has one value, or one for A and one for B. */
  readonly set?: Readonly<Record<string, readonly string[]>>;
  readonly setA?: ParameterChanges;
  readonly setB?: ParameterChanges;
  readonly by?: string[];
  readonly outcome?: string;
  readonly out?: string;
  readonly json?: boolean;
}

const EXAMPLE = "budget=5000000";

function addValue(text: string, earlier: Flags["set"] = {}): Flags["set"] {
  const [name, value] = splitAssignment(text, EXAMPLE);
  const values = [...(Object.hasOwn(earlier, name) ? earlier[name] : []), value];
  if (values.length <= 2) return { ...earlier, [name]: values };
  throw new InvalidArgumentError(`Give "${name}" at most two values: one for A, one for B.`);
}

/** The changes for A and for B. */
function changesOf({ set = {}, setA, setB }: Flags, oneFile: boolean): ParameterChanges[] {
  const entries = Object.entries(set);
  const [first, last] = [0, -1].map((at) =>
    Object.fromEntries(entries.map(([name, values]) => [name, values.at(at)!])),
  );
  const differs = !oneFile || setA || setB || entries.some(([, values]) => values.length > 1);
  if (differs)
    return [
      { ...first, ...setA },
      { ...last, ...setB },
    ];
  if (entries.length > 0) return [{}, last];
  throw new InputError(
    "Name two scenarios, or one and what to change: ism compare plan.yaml --set-b budget=2e6",
  );
}

async function compare(pathA: string | undefined, pathB: string | undefined, flags: Flags) {
  const { example } = flags;
  const [setA, setB] = changesOf(flags, pathB === undefined);
  const a = await openScenario(pathA, { example, set: setA });
  // One file's data is read once, unless A's changes or B's choose which rows are read.
  const reusable =
    pathB === undefined &&
    Object.keys(setA).every((name) => Object.hasOwn(setB, name)) &&
    Object.keys(setB).every((name) => !a.model.fixedParameters.has(name));
  const b = reusable ? a : await openScenario(pathB ?? pathA, { example, set: setB });
  const comparison = compareRuns(
    runScenario(a.model, { onProgress: progress.update }),
    runScenario(b.model, { set: setB, onProgress: progress.update }),
    { by: flags.by },
  );
  if (flags.outcome !== undefined && !comparison.outcomes.includes(flags.outcome)) {
    throw new InputError(unknownName("outcome", flags.outcome, comparison.outcomes));
  }
  if (flags.out !== undefined) {
    await writeComparison(comparison, flags.outcome, flags.out, [...a.inputs, ...b.inputs]);
  }
  progress.stop();
  printWarnings(comparison.summary.warnings);
  if (flags.json) printJson(comparison.summary);
  else print(formatComparison(comparison.summary));
}

export const compareCommand = (): Command =>
  new Command("compare")
    .description("Show what changes from scenario A to scenario B, where, and for whom")
    .argument("[a]", "a scenario file")
    .argument("[b]", "another; leave it out to compare one file with itself, changed")
    .addOption(exampleOption())
    .option(
      "--set <name=value>",
      "change a parameter in both; given twice, in A and then in B; if nothing else differs, in B",
      addValue,
    )
    .option("--set-a <name=value>", "change a parameter in A", namedLike(EXAMPLE, String))
    .option("--set-b <name=value>", "change a parameter in B", namedLike(EXAMPLE, String))
    .option(
      "--by <column>",
      "share the outcomes out by a column; may be repeated",
      (column, earlier?: string[]) => [...(earlier ?? []), column],
    )
    .option("--outcome <name>", "the outcome to map (default: the first)")
    .option("--out <folder>", "write the summary, tables and difference map there")
    .option("--json", "print the summary as JSON")
    .action(compare);
