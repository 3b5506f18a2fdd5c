import { Dictionary, InputError } from "@ism/core";
import type { Cell, Column, ColumnType } from "@ism/core";

/** How many operations deep a formula may be, counting through the columns that it reads. */
export const MAX_DEPTH = 500;
export const TOO_DEEP = `Formulas may chain at most ${MAX_DEPTH} operations, counting the columns that they read. Simplify this one.`;

/** `blank` is the type of a column that has no values, and stands in for any other. */
export type ValueType = ColumnType | "blank";

// What a formula's value can vary with.
export const ROW = 1;
export const STEP = 2;
export const STATE = 4;

/** The moment at which formulas are evaluated. */
export interface Frame {
  step: number;
  year: number;
  /** The columns that `set` changes. */
  readonly columns: ReadonlyMap<string, Float64Array>;
  /** For each intervention, the step at which each entity last had it, or -1. */
  readonly lastHad: readonly Int16Array[];
}

/**
 * Computes `out[i]` for each of `rows` from the same position of each input. Every value is a
 * double: truth is 0 or 1, text is a code in the dictionary, and `NaN` is missing.
 */
export type Kernel = (
  out: Float64Array,
  inputs: readonly Float64Array[],
  rows: Int32Array,
  frame: Frame,
) => void;

export interface Formula {
  readonly id: number;
  readonly type: ValueType;
  readonly inputs: readonly Formula[];
  readonly kernel: Kernel;
  /** Any of `ROW`, `STEP` and `STATE`. */
  readonly varies: number;
  readonly depth: number;
  /** What it was written as, if it is a literal or a plain parameter. */
  readonly constant?: number | string | boolean;
  /** The part of an entity's history that it reads directly: a column that is `set`, or a `has`. */
  readonly state?: { readonly column: string } | { readonly had: number };
  /** Its value in every row, once that is known and cannot change. */
  values?: Float64Array;
}

export type FormulaParts = Pick<Formula, "type" | "kernel" | "constant" | "state" | "values"> &
  Partial<Pick<Formula, "inputs" | "varies">>;

/** Whether a formula keeps its values for the whole of a run. */
export const isFixed = (formula: Formula): boolean => (formula.varies & (STEP | STATE)) === 0;

/** A kernel that reads each row's own value. */
export const gather =
  (valuesAt: (frame: Frame) => Float64Array): Kernel =>
  (out, _, rows, frame) => {
    const values = valuesAt(frame);
    for (let i = 0; i < rows.length; i++) out[i] = values[rows[i]];
  };

/**
 * The formulas over one table. Equal formulas are one object, also from one run to the next, so
 * what a parameter does not touch is not computed again.
 */
export class Formulas {
  readonly rowCount: number;
  readonly dictionary = new Dictionary();
  #current = new Map<string, unknown>();
  #previous = new Map<string, unknown>();
  #nextId = 0;

  constructor(rowCount: number) {
    this.rowCount = rowCount;
  }

  /** Forgets what the last run did not use, so that many runs take no more memory than two. */
  nextRun(): void {
    this.#previous = this.#current;
    this.#current = new Map();
  }

  /** The value kept under `key`, made on first use. */
  remember<Value>(key: string, make: () => Value): Value {
    const value = (this.#current.get(key) ?? this.#previous.get(key) ?? make()) as Value;
    this.#current.set(key, value);
    return value;
  }

  /** The formula that `key` names, which must determine its parts. */
  define(key: string, makeParts: () => FormulaParts): Formula {
    return this.remember(key, () => this.create(makeParts()));
  }

  /** A formula that is shared with no other. */
  create({ inputs = [], varies = 0, ...parts }: FormulaParts): Formula {
    const depth = 1 + inputs.reduce((deepest, input) => Math.max(deepest, input.depth), 0);
    if (depth > MAX_DEPTH) throw new InputError(TOO_DEEP);
    for (const input of inputs) varies |= input.varies;
    return { id: this.#nextId++, inputs, varies, depth, ...parts };
  }

  apply(name: string, type: ValueType, inputs: readonly Formula[], kernel: Kernel): Formula {
    const key = `apply ${name} ${inputs.map((input) => input.id).join()}`;
    return this.define(key, () => ({ type, inputs, kernel }));
  }

  /** One value for every row and step. */
  uniform(type: ValueType, value: number, constant?: Formula["constant"]): Formula {
    const kernel: Kernel = (out) => void (out[0] = value);
    return this.define(`uniform ${type} ${value}`, () => ({ type, kernel, constant }));
  }

  constant(value: number | string | boolean): Formula {
    if (typeof value === "string") return this.uniform("text", this.dictionary.code(value), value);
    return this.uniform(typeof value === "number" ? "number" : "boolean", Number(value), value);
  }

  column(key: string, makeColumn: () => Column): Formula {
    return this.define(key, () => {
      const column = makeColumn();
      const values = this.#encode(column);
      const type = values.every(Number.isNaN) ? "blank" : column.type;
      return { type, varies: ROW, values, kernel: gather(() => values) };
    });
  }

  decode(type: ValueType, value: number): Cell {
    if (Number.isNaN(value)) return null;
    if (type === "text") return this.dictionary.texts[value];
    if (type === "date") return new Date(value);
    return type === "boolean" ? value === 1 : value;
  }

  #encode(column: Column): Float64Array {
    if (column.type === "number" || column.type === "date") return column.values;
    const isText = column.type === "text";
    const meanings = isText ? column.dictionary.map((text) => this.dictionary.code(text)) : [0, 1];
    const codes = isText ? column.codes : column.values;
    const values = new Float64Array(codes.length);
    for (let row = 0; row < codes.length; row++) {
      values[row] = codes[row] < 0 ? NaN : meanings[codes[row]];
    }
    return values;
  }
}
