import { InputError, randomKey, rowRange, seededRandom } from "@ism/core";
import { resolveParameters } from "../expression/parameters.js";
import type { ParameterChanges } from "../expression/parameters.js";
import { valueAtShare } from "../file/distributions.js";
import type { ParameterValue } from "../file/schema.js";
import type { Model } from "../model/model.js";

const MAX_RUNS = 1_000_000;

/** Which runs a sweep makes. */
export interface SweepDesign {
  /** How many draws to make from the file's `uncertain`. With a `grid`, at each of its points. */
  readonly runs?: number;
  /** Parameter to its values. Every combination is run, and the last parameter changes fastest. */
  readonly grid?: Readonly<Record<string, readonly ParameterValue[]>>;
  /** Adds Sobol indices, for which k parameters take `runs` × (k + 2) runs. Default false. */
  readonly sobol?: boolean;
  /** Fixes the draws. Default: the file's `seed`, or 1. */
  readonly seed?: number | string;
}

/** One parameter's value in each run. */
export interface Factor {
  readonly name: string;
  /** Whether it takes listed values, as on a grid or from a `choice`. */
  readonly listed: boolean;
  valueIn(run: number): ParameterValue;
}

export interface Design {
  readonly settings: SweepDesign & { readonly seed: string };
  readonly count: number;
  readonly factors: readonly Factor[];
  readonly warnings: readonly string[];
}

export const parametersOf = ({ factors }: Design, run: number): ParameterChanges =>
  Object.fromEntries(factors.map((factor) => [factor.name, factor.valueIn(run)]));

/** One share from each of `count` equal slices, shuffled: a column of a Latin hypercube. */
function stratified(count: number, ...stream: string[]): Float64Array {
  const random = seededRandom(randomKey(JSON.stringify(stream)));
  const slices = rowRange(count);
  for (let i = count - 1; i > 0; i--) {
    const other = Math.floor(random() * (i + 1));
    [slices[i], slices[other]] = [slices[other], slices[i]];
  }
  return Float64Array.from(slices, (slice) => (slice + random()) / count);
}

type Axis = readonly [name: string, values: readonly ParameterValue[]];

/** The grid's values, checked and read as their parameters' types. */
function axesOf({ file }: Model, { grid = {} }: SweepDesign): Axis[] {
  return Object.entries(grid).map(([name, values]) => {
    if (values.length === 0)
      throw new InputError(`The grid has no values for "${name}". Add some.`);
    return [name, values.map((value) => resolveParameters(file, { [name]: value }).get(name)!)];
  });
}

const sizeOf = (axes: readonly Axis[]) => axes.reduce((size, axis) => size * axis[1].length, 1);

/** The uncertain parameters that neither the grid nor a change to the model holds still. */
function uncertainOf({ file, set }: Model, { grid = {}, runs }: SweepDesign) {
  if (runs === undefined) return [];
  const all = file.entries(["uncertain"], file.definition.uncertain);
  const free = all.filter(([name]) => !Object.hasOwn(grid, name) && !Object.hasOwn(set, name));
  if (free.length > 0) return free;
  const example = Object.keys(file.definition.parameters ?? {}).at(0) ?? "cost";
  throw new InputError(
    all.length > 0
      ? "Every uncertain parameter is set or on the grid, so there is nothing to draw. Free one."
      : `Nothing is uncertain, so there is nothing to draw. Add a line such as ` +
          `"uncertain: { ${example}: { uniform: [1, 2] } }", or use a grid.`,
    { file: file.name },
  );
}

function checkSettings({ runs, grid = {}, sobol }: SweepDesign): void {
  const gridded = Object.keys(grid).length > 0;
  if (runs === undefined && !gridded) {
    throw new InputError("Say how many runs to draw, or give a grid of values.");
  }
  if (runs !== undefined && !(Number.isInteger(runs) && runs >= 1)) {
    throw new InputError(`The number of runs must be a whole number from 1, not ${runs}.`);
  }
  if (sobol && gridded) {
    throw new InputError('Sobol indices need draws, not a grid. Make its values a "choice".');
  }
}

/**
 * Settles every run's parameters. Each parameter has its own stream of draws, so adding one does
 * not change the others. For Sobol indices the runs are Saltelli's blocks: A, B, and for each
 * parameter A with that one taken from B.
 */
export function planDesign(model: Model, given: SweepDesign): Design {
  checkSettings(given);
  const { file } = model;
  const { runs, sobol = false } = given;
  const seed = String(given.seed ?? file.definition.seed ?? 1);
  const uncertain = uncertainOf(model, given);
  const draws = runs ?? 1;
  const axes = axesOf(model, given);
  const count = draws * (sobol ? uncertain.length + 2 : sizeOf(axes));
  if (count > MAX_RUNS) {
    const [asked, most] = [count, MAX_RUNS].map((n) => n.toLocaleString("en"));
    throw new InputError(`That is ${asked} runs, and a sweep may have ${most}. Ask for fewer.`);
  }

  const drawn = uncertain.map(([name, distribution], index): Factor => {
    const a = stratified(draws, seed, name);
    const b = sobol ? stratified(draws, seed, name, "B") : a;
    const valueIn = (run: number) => {
      const block = Math.floor(run / draws);
      return valueAtShare(distribution, (block === 1 || block === index + 2 ? b : a)[run % draws]);
    };
    return { name, listed: distribution.choice !== undefined, valueIn };
  });
  const onGrid = axes.map(([name, values], axis): Factor => {
    const stride = draws * sizeOf(axes.slice(axis + 1));
    const valueIn = (run: number) => values[Math.floor(run / stride) % values.length];
    return { name, listed: true, valueIn };
  });
  const factors = [...onGrid, ...drawn];
  for (const { name } of factors) {
    if (!model.fixedParameters.has(name)) continue;
    throw file.error(
      ["parameters", name],
      `"${name}" chooses which rows are read, and a sweep reads its data once. ` +
        'Move the test from "where" to a filter.',
    );
  }

  const flattened = factors.filter(
    (factor) =>
      typeof file.definition.parameters![factor.name] === "object" &&
      typeof factor.valueIn(0) === "number",
  );
  const warnings = flattened.map(({ name }) =>
    file.warning(
      ["parameters", name],
      `"${name}" follows the year, but each run gives it one value for all years. ` +
        "To keep its path, multiply it by a second parameter and vary that.",
    ),
  );
  const settings = { runs, grid: Object.fromEntries(axes), sobol, seed };
  return { settings, count, factors, warnings };
}
