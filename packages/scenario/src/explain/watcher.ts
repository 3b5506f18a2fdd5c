import { cellText, fits } from "@ism/core";
import type { Claims, Stage } from "@ism/core";
import type { Formula } from "../expression/formula.js";
import { Program } from "../expression/program.js";
import { BUILT_INS } from "../expression/scope.js";
import { namesIn, parseExpression } from "../expression/syntax.js";
import type { Plan } from "../plan/plan.js";
import { reasonNames } from "../results/reasons.js";
import type { Account } from "../run/account.js";
import { Screen, Verdict } from "../run/screen.js";
import type { InterventionStage } from "../run/stage.js";
import type { PotState, ShownValue, Turn } from "./explanation.js";

/** The names that an intervention reads, also through derived columns, with their formulas. */
function namesRead({ model, scope }: Plan, index: number): Map<string, Formula> {
  const { columns = {}, interventions } = model.file.definition;
  const { filter, priority, uses, outcomes, set } = interventions[index];
  const pending = [
    filter,
    priority,
    ...[uses, outcomes, set].flatMap((each) => Object.values(each ?? {})),
  ];
  const read = new Map<string, Formula>();
  for (const expression of pending) {
    if (expression === undefined) continue;
    for (const syntax of namesIn(parseExpression(expression))) {
      const shadowed = syntax.quoted && BUILT_INS.includes(syntax.name);
      const label = shadowed ? `\`${syntax.name}\`` : syntax.name;
      if (read.has(label)) continue;
      read.set(label, scope.lookUp(syntax));
      if (Object.hasOwn(columns, syntax.name)) pending.push(columns[syntax.name]);
    }
  }
  return read;
}

function potStates({ limit, plan }: Account, pot: number, use: number): PotState[] {
  const states: PotState[] = [];
  for (; pot >= 0; pot = limit.parentOf(pot)) {
    const [amount, used] = [limit.amounts[pot], limit.used[pot]];
    states.push({
      id: plan.ids[pot],
      amount: Number.isNaN(amount) ? null : amount,
      used,
      fits: fits(used, use, amount),
    });
  }
  return states;
}

/** Stands in for a stage, and writes down what happens to one row in it. */
export class Watcher implements Stage {
  readonly firstStep: number;
  readonly lastStep: number;
  readonly #stage: InterventionStage;
  readonly #plan: Plan;
  readonly #row: number;
  readonly #screen: Screen;
  readonly #names: Map<string, Formula>;
  readonly #turns: Turn[];
  #turn!: Turn;

  constructor(stage: InterventionStage, plan: Plan, row: number, turns: Turn[]) {
    stage.thorough = true;
    this.firstStep = stage.firstStep;
    this.lastStep = stage.lastStep;
    this.#stage = stage;
    this.#plan = plan;
    this.#row = row;
    this.#screen = new Screen(stage.context);
    this.#names = namesRead(plan, stage.context.plan.index);
    this.#turns = turns;
  }

  queue(step: number): Iterable<Int32Array> {
    const { plan, frame } = this.#stage.context;
    const { model } = this.#plan;
    const [verdict] = this.#screen.run(Int32Array.of(this.#row));
    const had = (other: number) => frame.lastHad[other][this.#row] >= 0;
    const obstacles =
      verdict === Verdict.requires
        ? plan.requires.filter((other) => !had(other))
        : plan.excludes.filter((other) => verdict === Verdict.excludes && had(other));
    this.#turn = {
      step: model.steps[step].label,
      intervention: plan.name,
      result: ["served", "had", ...reasonNames(plan)][verdict],
      refusedBy: obstacles.map((other) => model.interventions[other]),
      values: this.#showAll(this.#names),
      filter: this.#show(plan.filter) as boolean | null,
      priority: plan.priority ? this.#show(plan.priority) : null,
      rank: null,
      eligible: 0,
      served: 0,
      uses: plan.uses.map(({ limit, amount }, u) => ({
        limit: limit.name,
        use: this.#show(amount) as number | null,
        hasPot: !Number.isNaN(this.#screen.pots[u][0]),
        pots: [],
      })),
    };
    this.#turns.push(this.#turn);
    return this.#stage.queue(step);
  }

  claim(row: number, claims: Claims, position: number): void {
    this.#stage.claim(row, claims, position);
    const turn = this.#turn;
    turn.eligible++;
    if (row !== this.#row) return;
    turn.rank = turn.eligible;
    turn.uses.forEach((use, u) => {
      use.pots = potStates(this.#stage.context.accounts[u], this.#screen.pots[u][0], use.use!);
    });
    turn.refusedBy = turn.uses
      .filter(({ pots }) => pots.some((pot) => !pot.fits))
      .map((use) => use.limit);
  }

  transform(row: number): boolean {
    this.#turn.served++;
    if (row === this.#row) {
      const { outcomes, changes } = this.#stage.context.plan;
      this.#turn.outcomes = this.#showAll(outcomes);
      this.#turn.set = this.#showAll(changes);
    }
    return this.#stage.transform(row);
  }

  refuse(row: number, claim: number): void {
    this.#stage.refuse(row, claim);
    if (row === this.#row) this.#turn.result = `limit:${this.#turn.uses[claim].limit}`;
  }

  finishStep(step: number): void {
    this.#stage.finishStep(step);
  }

  #show(formula: Formula): ShownValue {
    const { frame, formulas } = this.#stage.context;
    const [[value]] = new Program([formula], frame).run(Int32Array.of(this.#row));
    const cell = formulas.decode(formula.type, Number.isFinite(value) ? value : NaN);
    return cell instanceof Date ? cellText(cell) : cell;
  }

  #showAll(formulas: ReadonlyMap<string, Formula>): Record<string, ShownValue> {
    return Object.fromEntries(
      Array.from(formulas, ([name, formula]) => [name, this.#show(formula)]),
    );
  }
}
