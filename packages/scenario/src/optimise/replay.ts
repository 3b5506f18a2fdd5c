import type { Claims, Stage } from "@ism/core";
import { chunks } from "../expression/program.js";
import type { Plan } from "../plan/plan.js";
import { reasonsOf } from "../results/reasons.js";
import { finishRun } from "../run/run.js";
import type { Run } from "../run/run.js";
import { Screen, Verdict } from "../run/screen.js";
import { Simulation } from "../run/simulation.js";
import type { InterventionStage } from "../run/stage.js";
import type { Choice } from "./choices.js";
import { groupBy } from "./group-by.js";

/** Stands in for a stage, and puts the chosen entities through its rules in place of its queue. */
class Replay implements Stage {
  readonly firstStep: number;
  readonly lastStep: number;
  readonly #stage: InterventionStage;
  readonly #screen: Screen;
  readonly #chosen: Map<number, Choice[]>;
  readonly #served = new Set<number>();
  /** Where each row of the batch lies in the chunk that was screened. */
  #positions: number[] = [];
  /** While true, rows take a turn only to learn what would refuse them. */
  #asking = false;

  constructor(stage: InterventionStage, chosen: readonly Choice[]) {
    this.firstStep = stage.firstStep;
    this.lastStep = stage.lastStep;
    this.#stage = stage;
    this.#screen = new Screen(stage.context);
    this.#chosen = groupBy(chosen, (choice) => choice.step);
  }

  *queue(step: number): Generator<number[]> {
    if (step === this.lastStep) this.#stage.judgeAll();
    this.#served.clear();
    const chosen = this.#chosen.get(step) ?? [];
    const rowsThat = (free: boolean) =>
      Int32Array.from(
        chosen.filter(({ uses }) => uses.some((use) => use < 0) === free),
        ({ row }) => row,
      );
    // What frees room goes first. One may need the room that another frees, so they try again.
    let waiting = rowsThat(true);
    for (let before = Infinity; waiting.length > 0 && waiting.length < before;) {
      before = waiting.length;
      yield* this.#eligible(waiting);
      waiting = waiting.filter((row) => !this.#served.has(row));
    }
    yield* this.#eligible(rowsThat(false));
    this.#asking = step === this.lastStep;
    if (this.#asking) yield* this.#eligible(this.#stage.verdicts.length);
  }

  claim(_row: number, claims: Claims, position: number): void {
    const { uses, pots } = this.#screen;
    const at = this.#positions[position];
    this.#stage.context.accounts.forEach(({ limit }, u) =>
      claims.add(limit, pots[u][at] | 0, uses[u][at]),
    );
  }

  transform(row: number): boolean {
    if (this.#asking) {
      this.#stage.refuse(row, this.#stage.context.accounts.length);
      return false;
    }
    this.#served.add(row);
    return this.#stage.transform(row);
  }

  refuse(row: number, claim: number): void {
    this.#stage.refuse(row, claim);
  }

  finishStep(step: number): void {
    this.#stage.finishStep(step);
  }

  *#eligible(all: Int32Array | number): Generator<number[]> {
    for (const rows of chunks(all)) {
      const verdicts = this.#screen.run(rows);
      this.#positions = [...rows.keys()].filter((i) => verdicts[i] === Verdict.eligible);
      yield this.#positions.map((i) => rows[i]);
    }
  }
}

/**
 * Runs a plan with `chosen` in place of the ranking; within a turn they keep their order. A choice
 * that breaks a rule is refused as in any run. An entity that would have fitted but was left out
 * has the reason `unchosen`, which is the verdict after the last limit.
 */
export function replay(plan: Plan, chosen: readonly Choice[]): Run {
  const simulation = new Simulation(plan);
  const own = groupBy(chosen, (choice) => choice.intervention.index);
  simulation.run({
    stages: simulation.stages.map((each, i) => new Replay(each, own.get(i) ?? [])),
  });
  const reasons = simulation.stages
    .map(reasonsOf)
    .map(({ names, codes }) => ({ names: [...names, "unchosen"], codes }));
  return finishRun(simulation, reasons);
}
