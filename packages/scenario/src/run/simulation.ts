import { runSteps } from "@ism/core";
import type { Stage } from "@ism/core";
import type { Frame } from "../expression/formula.js";
import type { Progress } from "../model/model.js";
import type { Plan } from "../plan/plan.js";
import { Account } from "./account.js";
import { EventLog } from "./events.js";
import { InterventionStage } from "./stage.js";

/** The state of one run of a plan. */
export class Simulation {
  readonly plan: Plan;
  readonly frame: Frame;
  readonly accounts: readonly Account[];
  readonly stages: readonly InterventionStage[];
  readonly log = new EventLog();

  constructor(plan: Plan) {
    const { model, scope, limits, interventions } = (this.plan = plan);
    const { formulas } = scope;
    const changing = new Set(interventions.flatMap(({ changes }) => [...changes.keys()]));
    const frame = (this.frame = {
      step: 0,
      year: model.steps[0].year ?? NaN,
      columns: new Map(
        Array.from(changing, (name) => [name, scope.original(name).values!.slice()]),
      ),
      lastHad: interventions.map(() => new Int16Array(model.entities.count).fill(-1)),
    });
    this.accounts = limits.map((limit) => new Account(limit, formulas, frame));
    this.stages = interventions.map((each) => {
      const accounts = each.uses.map((use) => this.accounts[limits.indexOf(use.limit)]);
      return new InterventionStage({ plan: each, formulas, frame, accounts }, this.log);
    });
  }

  /** Runs every step. `stages` may stand in for the simulation's own, to watch or steer them. */
  run(options: { stages?: readonly Stage[]; onProgress?(progress: Progress): void } = {}): void {
    const { steps, file } = this.plan.model;
    file.at(["interventions"], () =>
      runSteps(options.stages ?? this.stages, {
        stepCount: steps.length,
        beforeStep: (step) => {
          this.frame.step = step;
          this.frame.year = steps[step].year ?? NaN;
          for (const account of this.accounts) account.open();
        },
        afterStep: (step) => {
          for (const account of this.accounts) account.close(steps[step].label);
          options.onProgress?.({ task: "Running", done: step + 1, total: steps.length });
        },
      }),
    );
  }
}
