import type { Formula, Formulas, Frame } from "../expression/formula.js";
import { CHUNK, keepFixedParts, Program } from "../expression/program.js";
import type { InterventionPlan } from "../plan/intervention.js";
import type { Account } from "./account.js";

/** Why an entity is not served, in the order that they apply. `limit` + n is its nth use. */
export const Verdict = {
  eligible: 0,
  had: 1,
  requires: 2,
  excludes: 3,
  filter: 4,
  missing: 5,
  limit: 6,
} as const;

export interface ScreenContext {
  readonly plan: InterventionPlan;
  readonly formulas: Formulas;
  readonly frame: Frame;
  /** The account of each of the plan's uses. */
  readonly accounts: readonly Account[];
}

/** Decides, a chunk of rows at a time, who is eligible for an intervention and what they claim. */
export class Screen {
  // By position in the rows last screened.
  readonly verdicts = new Uint8Array(CHUNK);
  readonly uses: readonly Float64Array[];
  readonly pots: readonly Float64Array[];
  /** The values of the `extra` formulas. */
  readonly extra: readonly Float64Array[];
  readonly #filter: Float64Array;
  readonly #program: Program;
  readonly #context: ScreenContext;

  constructor(context: ScreenContext, extra: readonly Formula[] = []) {
    const { plan, formulas, frame } = (this.#context = context);
    const count = plan.uses.length;
    const roots = [
      plan.filter,
      ...plan.uses.map((use) => use.amount),
      ...plan.uses.map((use) => use.limit.pot),
      ...extra,
    ];
    keepFixedParts(roots, formulas);
    this.#program = new Program(roots, frame);
    const [filter, ...rest] = this.#program.outputs;
    this.#filter = filter;
    this.uses = rest.slice(0, count);
    this.pots = rest.slice(count, 2 * count);
    this.extra = rest.slice(2 * count);
  }

  /** Gives each of at most `CHUNK` rows its verdict. */
  run(rows: Int32Array): Uint8Array {
    const { plan, frame, accounts } = this.#context;
    const { verdicts } = this;
    this.#program.run(rows);
    for (const account of accounts) account.grow();

    // From the last reason to the first, so that the first that applies is the one left.
    markFiltered(verdicts, this.#filter, rows.length);
    this.uses.forEach((uses, u) => markMissing(verdicts, uses, this.pots[u], rows.length));
    for (const other of plan.excludes)
      this.#mark(rows, frame.lastHad[other], 0, true, Verdict.excludes);
    for (const other of plan.requires)
      this.#mark(rows, frame.lastHad[other], 0, false, Verdict.requires);
    const since = Math.max(0, frame.step - plan.lifetime + 1);
    this.#mark(rows, frame.lastHad[plan.index], since, true, Verdict.had);
    return verdicts;
  }

  /** Whether a verdict holds for the rest of the run. */
  isFinal(verdict: number): boolean {
    return (
      verdict === Verdict.excludes ||
      (verdict === Verdict.had && this.#context.plan.lifetime === Infinity)
    );
  }

  #mark(rows: Int32Array, lastHad: Int16Array, since: number, had: boolean, verdict: number): void {
    const { verdicts } = this;
    for (let i = 0; i < rows.length; i++)
      if (lastHad[rows[i]] >= since === had) verdicts[i] = verdict;
  }
}

function markFiltered(verdicts: Uint8Array, filter: Float64Array, length: number): void {
  const { eligible, filter: failed, missing } = Verdict;
  for (let i = 0; i < length; i++)
    verdicts[i] = filter[i] === 1 ? eligible : filter[i] === 0 ? failed : missing;
}

function markMissing(
  verdicts: Uint8Array,
  uses: Float64Array,
  pots: Float64Array,
  length: number,
): void {
  for (let i = 0; i < length; i++)
    if (!Number.isFinite(uses[i] + pots[i])) verdicts[i] ||= Verdict.missing;
}
