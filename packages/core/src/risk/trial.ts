import { InputError } from "../errors.js";
import { settled } from "../intervention/failure.js";
import type { Intervention } from "../intervention/intervention.js";
import type { Metrics, SimulationResult } from "../intervention/types.js";
import { mergeInto } from "../values/copy.js";
import { counted } from "../wording.js";

export interface TrialOptions<Entity extends object, State extends object, Summary> {
  /** Called once for each run. */
  readonly createIntervention: () => Intervention<Entity, State>;
  /** Merged into each run's state, under that run's own values. */
  readonly baseState?: object;
  readonly summarise?: (result: SimulationResult<Entity, State>) => Summary;
  /** Adds each run's whole result as `raw`. Default false. */
  readonly includeRaw?: boolean;
}

const MAX_RUNS = 1_000_000;

export function checkRunCount(runs: number): void {
  if (runs <= MAX_RUNS) return;
  throw new InputError(
    `That is ${counted(runs, "run")}, and the limit is ${counted(MAX_RUNS, "run")}. Ask for fewer.`,
  );
}

export const countEvents = (metrics: Metrics): number =>
  Object.values(metrics).reduce((count, events) => count + events.length, 0);

/** One run. Its values go in before the intervention's `init`, to be seen, and after, to win. */
export function runTrial<Entity extends object, State extends object, Summary>(
  options: TrialOptions<Entity, State, Summary>,
  trial: {
    readonly setValues: (state: object) => void;
    readonly summarise: (result: SimulationResult<Entity, State>) => unknown;
    readonly seed?: number;
  },
) {
  const intervention = settled(options.createIntervention());
  const { init, seed } = intervention;
  const impose = (state: object) => trial.setValues(mergeInto(state, options.baseState ?? {}));
  intervention.seed = trial.seed ?? seed;
  intervention.init = (context) => {
    impose(context.state);
    try {
      return init?.call(intervention, context);
    } finally {
      impose(context.state);
    }
  };
  try {
    const result = intervention.simulate();
    const summary = settled((options.summarise ?? trial.summarise)(result)) as Summary;
    return { result, report: { summary, ...(options.includeRaw && { raw: result }) } };
  } finally {
    // The same intervention may be handed out again.
    Object.assign(intervention, { init, seed });
  }
}
