export interface Term {
  name: string;
  coef: number;
}

export type Comparison = "==" | "<=" | ">=";

/** `Math.min` or `Math.max`. */
export type Direction = (...values: number[]) => number;

export interface MipResult {
  /** Each variable's value. */
  vars: Record<string, number>;
  /** The objective's value. */
  result: number;
  status: "optimal" | "other";
}

/** A mixed-integer programme under construction. */
export interface MipSolver {
  /** Declares a variable: 0 or 1 for `Boolean`, and anything from 0 up for `Number`. */
  var(name: string, type: BooleanConstructor | NumberConstructor): unknown;
  setObjective(direction: Direction, terms: Term[]): unknown;
  addConstraint(terms: Term[], comparison: Comparison, rhs: number): unknown;
  solve(): Promise<MipResult>;
}
