import { InputError } from "@ism/core";
import type { Frame } from "../expression/formula.js";
import { chunks, keepFixedParts, Program } from "../expression/program.js";
import type { InterventionPlan } from "../plan/intervention.js";
import type { Plan } from "../plan/plan.js";
import { Simulation } from "../run/simulation.js";
import type { Aim } from "./goal.js";

const MAX_CHOICES = 250_000;

/** An event that could happen: one entity, one intervention, one step. */
export interface Choice {
  /** Its position among the choices, which are in the order of a run, and its solver variable. */
  readonly column: number;
  readonly row: number;
  readonly step: number;
  readonly intervention: InterventionPlan;
  /** For each of the intervention's uses. */
  readonly uses: readonly number[];
  readonly pots: readonly number[];
  /** What it adds to the outcome of each aim. */
  readonly values: readonly number[];
  /** Whether it serves an aim or frees room. If not, it is only there because it is required. */
  readonly helps: boolean;
}

/** Evaluates an intervention for entities that have what it requires, and nothing else. */
function evaluator(plan: Plan, each: InterventionPlan, aims: readonly Aim[], start: Frame) {
  const { formulas } = plan.scope;
  const lastHad = start.lastHad.map((steps, i) =>
    each.requires.includes(i) ? new Int16Array(steps.length) : steps,
  );
  const frame = { ...start, lastHad };
  const valueOf = ({ outcome }: Aim) =>
    each.outcomes.get(outcome) ?? formulas.constant(Number(!plan.model.outcomes.includes(outcome)));
  const roots = [
    each.filter,
    ...each.uses.map((use) => use.amount),
    ...each.uses.map((use) => use.limit.pot),
    ...aims.map(valueOf),
  ];
  keepFixedParts(roots, formulas);
  const program = new Program(roots, frame);
  const [filter, ...rest] = program.outputs;
  const [uses, pots] = [0, 0].map(() => rest.splice(0, each.uses.length));
  const required = plan.interventions.some((other) => other.requires.includes(each.index));

  return function* (step: number): Generator<Omit<Choice, "column">> {
    Object.assign(frame, { step, year: plan.model.steps[step].year ?? NaN });
    for (const rows of chunks(formulas.rowCount)) {
      program.run(rows);
      for (let i = 0; i < rows.length; i++) {
        if (filter[i] !== 1 || uses.some((use, u) => !Number.isFinite(use[i] + pots[u][i])))
          continue;
        const values = rest.map((all) => (Number.isFinite(all[i]) ? all[i] : 0));
        const helps =
          aims.some(({ sign }, a) => sign * values[a] > 0) || uses.some((use) => use[i] < 0);
        if (!helps && !required) continue;
        const own = { uses: uses.map((use) => use[i]), pots: pots.map((pot) => pot[i]) };
        yield { row: rows[i], step, intervention: each, ...own, values, helps };
      }
    }
  };
}

/** Every event that could be worth having, in the order of a run. */
export function listChoices(plan: Plan, aims: readonly Aim[]): Choice[] {
  const { frame } = new Simulation(plan);
  const evaluators = plan.interventions.map((each) => evaluator(plan, each, aims, frame));
  const choices: Choice[] = [];
  for (const [step, { label }] of plan.model.steps.entries()) {
    for (const { index, firstStep, lastStep } of plan.interventions) {
      if (step < firstStep || step > lastStep) continue;
      for (const choice of evaluators[index](step)) {
        if (choices.push({ column: choices.length, ...choice }) <= MAX_CHOICES) continue;
        throw new InputError(
          `This is too large to optimise. There may be ${MAX_CHOICES.toLocaleString("en")} choices ` +
            `(eligible entities × interventions × steps), and that is passed in ${label}, step ` +
            `${step + 1} of ${plan.model.steps.length}. Use fewer steps, a stricter filter, or ` +
            'one region at a time with "where".',
          { file: plan.model.file.name },
        );
      }
    }
  }
  return choices;
}

/** `chosen`, in order, without those that only made way for events which were not chosen. */
export function withoutIdle(chosen: readonly Choice[]): Choice[] {
  const needed = new Set<string>();
  const kept = chosen.toReversed().filter(({ row, intervention, helps }) => {
    if (!helps && !needed.has(`${row} ${intervention.index}`)) return false;
    for (const other of intervention.requires) needed.add(`${row} ${other}`);
    return true;
  });
  return kept.reverse();
}
