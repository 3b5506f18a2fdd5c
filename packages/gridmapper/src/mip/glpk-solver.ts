import { InputError, oneOf } from "@ism/core";
import { numberIn } from "../checks.js";
import type { Comparison, Direction, MipResult, MipSolver, Term } from "./solver.js";

interface Constraint {
  name: string;
  vars: Term[];
  bnds: { type: number; lb: number; ub: number };
}

interface Programme {
  name: string;
  objective: { direction: number; name: string; vars: Term[] };
  subjectTo: Constraint[];
  binaries?: string[];
}

interface Answer {
  result: { status: number; z: number; vars: Record<string, number> };
}

type Constant = "MIN" | "MAX" | "FX" | "UP" | "LO" | "OPT" | "MSG_OFF";

/** What `await GLPK()` gives, from `glpk.js` in a browser or `glpk.js/node` in Node. */
export interface Glpk extends Readonly<Record<`GLP_${Constant}`, number>> {
  solve(
    programme: Programme,
    options: { msglev: number; tmlim?: number },
  ): Answer | Promise<Answer>;
}

export interface GLPKSolverOptions {
  /** Stop after this long, with the best answer so far and the status `"other"`. Default: no limit. */
  timeLimitSeconds?: number;
}

/** One programme for glpk.js. That library is GPL-3.0, so the caller loads it and passes it in. */
export class GLPKSolver implements MipSolver {
  readonly #glpk: Glpk;
  readonly #limits: { tmlim?: number } = {};
  readonly #binaries: string[] = [];
  readonly #constraints: Constraint[] = [];
  #objective: Programme["objective"];

  constructor(glpk: Glpk, { timeLimitSeconds }: GLPKSolverOptions = {}) {
    if (typeof glpk?.solve !== "function") {
      throw new InputError(
        'GLPKSolver needs a loaded glpk.js: pass "await GLPK()", with GLPK from "glpk.js/node" in Node or "glpk.js" in a browser.',
      );
    }
    this.#glpk = glpk;
    this.#objective = { direction: glpk.GLP_MIN, name: "objective", vars: [] };
    if (timeLimitSeconds !== undefined) {
      this.#limits.tmlim = numberIn("timeLimitSeconds", timeLimitSeconds, 0);
    }
  }

  var(name: string, type: BooleanConstructor | NumberConstructor = Boolean): string {
    if (type === Boolean) this.#binaries.push(name);
    return name;
  }

  setObjective(direction: Direction, terms: Term[]): void {
    const { GLP_MIN, GLP_MAX } = this.#glpk;
    const sense = direction(0, 1) === 0 ? GLP_MIN : GLP_MAX;
    this.#objective = { direction: sense, name: "objective", vars: terms };
  }

  addConstraint(terms: Term[], comparison: Comparison, rhs: number): void {
    const { GLP_FX, GLP_UP, GLP_LO } = this.#glpk;
    const types = { "==": GLP_FX, "<=": GLP_UP, ">=": GLP_LO };
    const type = types[oneOf("comparison", comparison, ["==", "<=", ">="])];
    const name = `c${this.#constraints.length}`;
    this.#constraints.push({ name, vars: terms, bnds: { type, lb: rhs, ub: rhs } });
  }

  async solve(): Promise<MipResult> {
    const glpk = this.#glpk;
    const { result } = await glpk.solve(
      {
        name: "allocation",
        objective: this.#objective,
        subjectTo: this.#constraints,
        binaries: this.#binaries,
      },
      { msglev: glpk.GLP_MSG_OFF, ...this.#limits },
    );
    const status = result.status === glpk.GLP_OPT ? "optimal" : "other";
    return { vars: result.vars, result: result.z, status };
  }
}
