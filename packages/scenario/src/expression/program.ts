import { gather, ROW, STATE } from "./formula.js";
import type { Formula, Formulas, Frame, Kernel } from "./formula.js";

/** Rows are evaluated this many at a time, so that intermediate values stay in the cache. */
export const CHUNK = 1024;

const ONE_ROW = new Int32Array(1);

/** The frame for formulas that do not depend on a run. */
export const TIMELESS: Frame = { step: 0, year: NaN, columns: new Map(), lastHad: [] };

interface Instruction {
  readonly kernel: Kernel;
  readonly inputs: Float64Array[];
  readonly out: Float64Array;
}

/** Several formulas laid out as a list of kernels, each shared part once. */
export class Program {
  /** The result of each formula, by position in the rows last given to `run`. */
  readonly outputs: readonly Float64Array[];
  readonly #perStep: Instruction[] = [];
  readonly #perRow: Instruction[] = [];
  readonly #frame: Frame;
  #step = -1;

  constructor(roots: readonly Formula[], frame: Frame) {
    this.#frame = frame;
    const buffers = new Map<Formula, Float64Array>();
    const add = (formula: Formula): Float64Array => {
      let out = buffers.get(formula);
      if (out) return out;
      const { values } = formula;
      const inputs = values ? [] : formula.inputs.map(add);
      buffers.set(formula, (out = new Float64Array(CHUNK)));
      const list = formula.varies & (ROW | STATE) ? this.#perRow : this.#perStep;
      list.push({ kernel: values ? gather(() => values) : formula.kernel, inputs, out });
      return out;
    };
    this.outputs = roots.map(add);
  }

  /** Evaluates at most `CHUNK` rows. */
  run(rows: Int32Array): readonly Float64Array[] {
    const frame = this.#frame;
    if (this.#step !== frame.step) {
      this.#step = frame.step;
      for (const { kernel, inputs, out } of this.#perStep) {
        kernel(out, inputs, ONE_ROW, frame);
        out.fill(out[0]);
      }
    }
    for (const { kernel, inputs, out } of this.#perRow) kernel(out, inputs, rows, frame);
    return this.outputs;
  }

  /** Evaluates any number of rows, or the first so many, into new arrays. */
  evaluate(rows: Int32Array | number): Float64Array[] {
    const length = typeof rows === "number" ? rows : rows.length;
    const results = this.outputs.map(() => new Float64Array(length));
    let start = 0;
    for (const chunk of chunks(rows)) {
      this.run(chunk).forEach((out, i) => results[i].set(out.subarray(0, chunk.length), start));
      start += chunk.length;
    }
    return results;
  }
}

/** `rows`, or the first so many, `CHUNK` at a time. A chunk is valid until the next is taken. */
export function* chunks(rows: Int32Array | number): Generator<Int32Array> {
  if (typeof rows !== "number") {
    for (let start = 0; start < rows.length; start += CHUNK)
      yield rows.subarray(start, start + CHUNK);
    return;
  }
  const chunk = new Int32Array(CHUNK);
  for (let start = 0; start < rows; start += CHUNK) {
    yield countFrom(start, chunk).subarray(0, Math.min(CHUNK, rows - start));
  }
}

function countFrom(start: number, rows: Int32Array): Int32Array {
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

/** A fixed formula's value in every row. It is computed once. */
export function valuesOf(formula: Formula, formulas: Formulas): Float64Array {
  const values = formula.values ?? new Program([formula], TIMELESS).evaluate(formulas.rowCount)[0];
  if (formula.varies === ROW) formula.values = values;
  return values;
}

/** Computes the largest parts of `roots` that no step or event can change. */
export function keepFixedParts(roots: readonly Formula[], formulas: Formulas): void {
  const pending = new Set(roots);
  for (const formula of pending) {
    if (formula.varies === ROW) valuesOf(formula, formulas);
    else for (const input of formula.inputs) pending.add(input);
  }
}
