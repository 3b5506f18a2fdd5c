import { InputError, unknownName } from "@ism/core";
import type { Model } from "../model/model.js";
import type { Tally } from "../results/summary.js";
import type { RunOptions } from "../run/run.js";

export interface OptimiseOptions extends RunOptions {
  /** An outcome, or `events` for their number. Give this or `minimise`. */
  readonly maximise?: string;
  readonly minimise?: string;
  /** Outcome to a total that the plan must reach, or stay within. */
  readonly atLeast?: Readonly<Record<string, number>>;
  readonly atMost?: Readonly<Record<string, number>>;
  /** Stop once the plan is proved to be within this share of the best possible. Default 0.01. */
  readonly gap?: number;
  /** Then stop with the best plan so far. Default 300. */
  readonly timeLimitSeconds?: number;
  /** Where `highs/runtime` is served, for a bundler that does not find it unaided. */
  readonly wasmUrl?: string;
}

/** An outcome, with 1 if more of it is wanted and -1 if less. */
export interface Aim {
  readonly outcome: string;
  readonly sign: 1 | -1;
}

export interface Target extends Aim {
  readonly total: number;
}

export interface Goal {
  readonly objective: Aim;
  readonly targets: readonly Target[];
  readonly gap: number;
  readonly seconds: number;
}

export const totalOf = ({ totals, events }: Tally, outcome: string): number =>
  Object.hasOwn(totals, outcome) ? totals[outcome] : events;

/** Whether `value` meets a target, to the tolerance that limits have. */
export const reaches = (value: number, { sign, total }: Target): boolean =>
  sign * (value - total) >= -1e-9 * Math.abs(total);

export function readGoal({ outcomes, file }: Model, options: OptimiseOptions): Goal {
  const { maximise, minimise, gap = 0.01, timeLimitSeconds: seconds = 300 } = options;
  if ((maximise === undefined) === (minimise === undefined)) {
    throw new InputError("Name one outcome, either to maximise or to minimise.");
  }
  if (!(gap >= 0 && gap < 1)) {
    throw new InputError(`The gap must be from 0 to below 1, such as 0.01 for 1%, not ${gap}.`);
  }
  if (!(seconds > 0)) throw new InputError(`The time limit must be above zero, not ${seconds}.`);

  const aim = (outcome: string, sign: 1 | -1): Aim => {
    const known = [...outcomes, "events"];
    if (known.includes(outcome)) return { outcome, sign };
    throw new InputError(unknownName("outcome", outcome, known), { file: file.name });
  };
  const targets = (totals: Readonly<Record<string, number>> = {}, sign: 1 | -1) =>
    Object.entries(totals).map(([outcome, total]) => {
      if (Number.isFinite(total)) return { ...aim(outcome, sign), total };
      throw new InputError(`The target for "${outcome}" must be a number, not ${total}.`);
    });
  return {
    objective: maximise === undefined ? aim(minimise!, -1) : aim(maximise, 1),
    targets: [...targets(options.atLeast, 1), ...targets(options.atMost, -1)],
    gap,
    seconds,
  };
}
