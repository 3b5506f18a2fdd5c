import { Claims } from "./claims.js";

/** One intervention, as the step loop sees it. Entities are row indices and steps count from 0. */
export interface Stage {
  /** Its window; both ends are inclusive. */
  readonly firstStep: number;
  readonly lastStep: number;
  /**
   * Filters and prioritises: the eligible rows, best first. Each batch is served before the next
   * is asked for, so a stage may leave out rows that can no longer fit, and need not sort them.
   */
  queue(step: number): Iterable<ArrayLike<number>>;
  /** Adds what the row, at `position` in its batch, would use. */
  claim?(row: number, claims: Claims, position: number): void;
  /** Transforms a row whose claims all fit. They are booked only if this returns true. */
  transform(row: number, step: number): boolean;
  /** Told which of a row's claims was the first not to fit. */
  refuse?(row: number, claim: number): void;
  /** Called when every row has had its turn in this step. */
  finishStep?(step: number): void;
}

export interface StepOptions {
  readonly stepCount: number;
  /** Called before any stage, to open limits. */
  beforeStep?(step: number): void;
  afterStep?(step: number): void;
}

/** Runs step by step and, within a step, stage by stage. A refusal does not end a stage's turn. */
export function runSteps(stages: readonly Stage[], options: StepOptions): void {
  const claims = new Claims();
  for (let step = 0; step < options.stepCount; step++) {
    options.beforeStep?.(step);
    for (const stage of stages) {
      if (step < stage.firstStep || step > stage.lastStep) continue;
      for (const batch of stage.queue(step)) serve(stage, batch, step, claims);
      stage.finishStep?.(step);
    }
    options.afterStep?.(step);
  }
}

function serve(stage: Stage, batch: ArrayLike<number>, step: number, claims: Claims): void {
  for (let position = 0; position < batch.length; position++) {
    const row = batch[position];
    claims.clear();
    stage.claim?.(row, claims, position);
    const refused = claims.firstRefused();
    if (refused >= 0) stage.refuse?.(row, refused);
    else if (stage.transform(row, step)) claims.book();
  }
}
