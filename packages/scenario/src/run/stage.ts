import type { Claims, Stage } from "@ism/core";
import { isFixed, ROW } from "../expression/formula.js";
import { CHUNK, chunks, Program } from "../expression/program.js";
import type { EventLog } from "./events.js";
import { FixedQueue } from "./fixed-queue.js";
import { MovingQueue } from "./moving-queue.js";
import type { Queue } from "./queue.js";
import { Screen, Verdict } from "./screen.js";
import type { ScreenContext } from "./screen.js";

/** One of a scenario's interventions on the step loop. */
export class InterventionStage implements Stage {
  readonly firstStep: number;
  readonly lastStep: number;
  readonly context: ScreenContext;
  /** Each entity's verdict in the last step. */
  readonly verdicts: Uint16Array;
  /** For each use, the entities that in the last step asked for more than a whole pot. */
  readonly oversized: { count: number; rows: number[] }[];
  /** Whether to give a turn even to rows that are sure to be refused. */
  thorough = false;
  /** Whether to work out `verdicts` and `oversized`, which cost a pass over every row. */
  givesReasons = true;
  readonly #queue: Queue;
  readonly #effects: Program;
  readonly #log: EventLog;
  readonly #batch = new Int32Array(CHUNK);
  /** Where each row of the batch lies in the chunk that was screened. */
  readonly #positions = new Int32Array(CHUNK);
  #served = new Int32Array(CHUNK);
  #servedCount = 0;

  constructor(context: ScreenContext, log: EventLog) {
    const { plan, formulas, frame } = (this.context = context);
    this.firstStep = plan.firstStep;
    this.lastStep = plan.lastStep;
    this.verdicts = new Uint16Array(formulas.rowCount);
    this.oversized = plan.uses.map(() => ({ count: 0, rows: [] }));
    // A priority that is the same for everyone leaves them in row order.
    const priority = plan.priority && plan.priority.varies & ROW ? plan.priority : undefined;
    this.#queue =
      !priority || isFixed(priority)
        ? new FixedQueue(context, priority)
        : new MovingQueue(context, priority);
    this.#effects = new Program([...plan.outcomes.values(), ...plan.changes.values()], frame);
    this.#log = log;
  }

  *queue(step: number): Generator<Int32Array> {
    let skippable = this.thorough ? 0 : this.context.accounts.length;
    if (step === this.lastStep && this.givesReasons) {
      this.judgeAll();
      // The reason is the first use that refused, so only that one may refuse a row unseen.
      skippable = Math.min(skippable, 1);
    }
    for (const rows of this.#queue.chunks(skippable)) yield this.#eligible(rows);
  }

  /** Gives every entity its verdict before the last step's turns; the eligible get `limit`. */
  judgeAll(): void {
    const screen = new Screen(this.context);
    for (const rows of chunks(this.verdicts.length)) this.#recordVerdicts(rows, screen);
  }

  claim(_row: number, claims: Claims, position: number): void {
    const { accounts } = this.context;
    const { uses, pots } = this.#queue.screen;
    const at = this.#positions[position];
    for (let u = 0; u < accounts.length; u++)
      claims.add(accounts[u].limit, pots[u][at] | 0, uses[u][at]);
  }

  transform(row: number): boolean {
    if (this.#servedCount === this.#served.length) {
      const served = new Int32Array(2 * this.#servedCount);
      served.set(this.#served);
      this.#served = served;
    }
    this.#served[this.#servedCount++] = row;
    return true;
  }

  refuse(row: number, claim: number): void {
    if (this.context.frame.step === this.lastStep) this.verdicts[row] = Verdict.limit + claim;
  }

  /** An event reads and changes only its own row, so a step's events can take effect together. */
  finishStep(step: number): void {
    if (this.#servedCount === 0) return;
    const { plan, frame } = this.context;
    const rows = this.#served.slice(0, this.#servedCount);
    this.#servedCount = 0;
    const values = this.#effects.evaluate(rows);
    const outcomes = new Map(
      Array.from(plan.outcomes.keys(), (name) => [name, finite(values.shift()!)]),
    );
    this.#log.add({ intervention: plan.index, step, rows, outcomes });
    for (const name of plan.changes.keys()) {
      const [column, changed] = [frame.columns.get(name)!, values.shift()!];
      for (let i = 0; i < rows.length; i++) column[rows[i]] = changed[i];
    }
    const lastHad = frame.lastHad[plan.index];
    for (let i = 0; i < rows.length; i++) lastHad[rows[i]] = step;
  }

  #eligible(rows: Int32Array): Int32Array {
    const { verdicts } = this.#queue.screen;
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      if (verdicts[i] !== Verdict.eligible) continue;
      this.#batch[count] = rows[i];
      this.#positions[count++] = i;
    }
    return this.#batch.subarray(0, count);
  }

  #recordVerdicts(rows: Int32Array, screen: Screen): void {
    const verdicts = screen.run(rows);
    for (let i = 0; i < rows.length; i++) this.verdicts[rows[i]] = verdicts[i] || Verdict.limit;
    this.context.accounts.forEach(({ limit }, u) => {
      const [uses, pots, oversized] = [screen.uses[u], screen.pots[u], this.oversized[u]];
      for (let i = 0; i < rows.length; i++) {
        if (verdicts[i] !== Verdict.eligible || !limit.dwarfs(pots[i] | 0, uses[i])) continue;
        if (oversized.count++ < 3) oversized.rows.push(rows[i]);
      }
    });
  }
}

/** An overflow would poison every total, so it counts as missing. */
function finite(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) values[i] = NaN;
  return values;
}
