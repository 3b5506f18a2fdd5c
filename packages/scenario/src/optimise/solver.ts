import { InputError } from "@ism/core";
import type { Highs, Model as HighsModel } from "highs";
import type { Programme } from "./programme.js";

/**
 * After presolving a mixed-integer programme, HiGHS has a step that never looks at the clock. With
 * 77,000 columns it overran a limit of 30 s by minutes, so large programmes go without.
 */
const MOST_PRESOLVED = 20_000;

const loaded = new Map<string | undefined, Highs>();

/** Loads the solver, once, when it is first needed. */
export async function loadHighs(wasmUrl: string | undefined): Promise<Highs> {
  if (loaded.has(wasmUrl)) return loaded.get(wasmUrl)!;
  const module = await import("highs").catch((cause: unknown) => {
    const problem = 'Optimising needs the "highs" package. Add it: npm install highs';
    throw new InputError(problem, {}, { cause });
  });
  // Its types describe the CommonJS build, whose default export lies one level deeper.
  const start = module.default as unknown as (options: object) => Promise<Highs>;
  const highs = await start(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl });
  loaded.set(wasmUrl, highs);
  return highs;
}

export type Status = "solved" | "infeasible" | "timeLimit";

/** A programme inside HiGHS, which maximises `gains`. It must be disposed of. */
export class Solver {
  readonly model: HighsModel;
  readonly #highs: Highs;
  /** Whether the last run had any time at all. If not, what HiGHS holds is stale. */
  #ran = false;

  /** Without `whole`, choices may be taken in part: the linear relaxation. */
  constructor(highs: Highs, programme: Programme, gains: readonly number[], whole: boolean) {
    const [numCols, numRows] = [programme.lower.length, programme.bounds.length];
    const { starts, columns: indices, coefficients: values } = programme;
    this.#highs = highs;
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, mip_abs_gap: 0 });
    if (whole && numCols > MOST_PRESOLVED) this.model.options.set("presolve", "off");
    this.model.passModel({
      numCols,
      numRows,
      sense: highs.constants.objectiveSense.maximize,
      colCost: programme.lower.map((_, column) => gains[column] ?? 0),
      colLower: programme.lower,
      colUpper: programme.upper,
      rowLower: programme.bounds.map(() => -Infinity),
      rowUpper: programme.bounds,
      matrix: { format: "csr", numRows, numCols, starts, indices, values },
      ...(whole && { integrality: programme.whole }),
    });
  }

  /** Solves until `deadline`, a time on the clock of `performance.now()`. */
  run(deadline: number, onTick?: () => void): Status {
    const { modelStatus: codes, callbackType } = this.#highs.constants;
    const seconds = (deadline - performance.now()) / 1000;
    this.#ran = seconds > 0;
    if (!this.#ran) return "timeLimit";
    this.model.zeroAllClocks();
    this.model.options.set("time_limit", Math.min(seconds, 1e9));
    const tick = (): undefined => {
      onTick?.();
    };
    const { modelStatus } = this.model.run(onTick && { [callbackType.mipInterrupt]: tick });
    if (modelStatus === codes.optimal) return "solved";
    if (modelStatus === codes.timeLimit) return "timeLimit";
    // Every choice lies between 0 and 1, so nothing is unbounded.
    if (modelStatus === codes.infeasible || modelStatus === codes.unboundedOrInfeasible) {
      return "infeasible";
    }
    const name = Object.entries(codes).find(([, code]) => code === modelStatus)?.[0];
    throw new Error(`The solver stopped with the status "${name}".`);
  }

  /** What the last run proved that no plan can pass. */
  bound(): number {
    const bound = this.#ran ? Number(this.model.info.get("mip_dual_bound")) : NaN;
    return Number.isFinite(bound) ? bound : Infinity;
  }

  /** The variables' values, if the last run found any that keep the rules. */
  solution(): Float64Array | undefined {
    const { feasible } = this.#highs.constants.solutionStatus;
    const found = this.#ran && this.model.info.get("primal_solution_status") === feasible;
    return found ? this.model.getSolution().colValue : undefined;
  }
}
