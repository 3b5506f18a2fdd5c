import { cellText, InputError } from "@ism/core";
import type { Cell } from "@ism/core";
import { Program } from "../expression/program.js";
import { foldKey } from "../model/keys.js";
import { compilePlan } from "../plan/plan.js";
import type { Run } from "../run/run.js";
import { Simulation } from "../run/simulation.js";

const MAX_GROUPS = 10_000;

/** Each run, with where its entities lie among the united ones. */
type Sides = readonly (readonly [Run, Int32Array])[];

/** A column's value for each entity at the start of a run. */
function cellsOf({ model, parameters }: Run, column: string): Cell[] {
  const plan = compilePlan(model, Object.fromEntries(parameters));
  const formula = plan.scope.key(column, []);
  const program = new Program([formula], new Simulation(plan).frame);
  const [values] = program.evaluate(model.entities.count);
  return Array.from(values, (value) => plan.scope.formulas.decode(formula.type, value));
}

/** Each of the united entities' value: from the first of `sides` that has the column and the entity. */
function unitedCells(sides: Sides, count: number, column: string) {
  const cells = Array.from({ length: count }, (): Cell => null);
  const errors: InputError[] = [];
  for (const [run, rows] of sides) {
    try {
      cellsOf(run, column).forEach((cell, row) => (cells[rows[row]] ??= cell));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  if (errors.length === sides.length)
    throw new InputError(errors[0].problem, { file: errors[0].file });
  return cells;
}

/** Numbers in text sort by size, so that band 10 follows band 9. */
const sortKey = (text: string) =>
  foldKey(text).replace(/\d+/g, (digits) => digits.padStart(20, "0"));

function compareCells(a: Cell, b: Cell): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a !== "string" && typeof b !== "string") return Number(a) - Number(b);
  return sortKey(cellText(a)) < sortKey(cellText(b)) ? -1 : 1;
}

/** Sorts the entities by a column's value, ignoring case and outer spaces. No value comes last. */
export function groupEntities(sides: Sides, count: number, column: string) {
  const cells = unitedCells(sides, count, column);
  const keys = cells.map((cell) => (cell === null ? "" : foldKey(cellText(cell))));
  const examples = new Map<string, Cell>();
  keys.forEach((key, row) => examples.has(key) || examples.set(key, key ? cells[row] : null));
  if (examples.size > MAX_GROUPS) {
    throw new InputError(
      `"${column}" has over ${MAX_GROUPS.toLocaleString("en")} values, which is too many to share ` +
        'out by. Put them in bands with a formula under "columns".',
    );
  }
  const sorted = [...examples].sort(([, a], [, b]) => compareCells(a, b));
  const positions = new Map(sorted.map(([key], i) => [key, i]));
  return {
    labels: sorted.map(([, cell]) => (cell === null ? null : cellText(cell).trim())),
    ofEntity: Int32Array.from(keys, (key) => positions.get(key)!),
  };
}
