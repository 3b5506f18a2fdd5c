import { InputError, pow } from "@ism/core";
import type { Formula, Kernel, ValueType } from "./formula.js";
import * as kernels from "./kernels.js";
import type { Scope } from "./scope.js";
import { expectType, sharedType } from "./types.js";
import type { Operand } from "./types.js";

/** Checks the operands of the operator or function `name`, and builds its formula. */
export type Builder = (operands: readonly Operand[], scope: Scope, name: string) => Formula;

/** An operation whose operands all have one given type. */
export const over =
  (takes: ValueType, gives: ValueType, kernel: Kernel): Builder =>
  (operands, { formulas }, name) => {
    const inputs = operands.map((operand) => expectType(operand, takes, `"${name}"`));
    return formulas.apply(name, gives, inputs, kernel);
  };

/** Combines any number of formulas in pairs, which keeps the result shallow. */
export function pairUp(
  formulas: readonly Formula[],
  combine: (a: Formula, b: Formula) => Formula,
): Formula {
  if (formulas.length === 1) return formulas[0];
  const half = formulas.length >> 1;
  return combine(pairUp(formulas.slice(0, half), combine), pairUp(formulas.slice(half), combine));
}

function readDate(text: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // Date.parse rolls 30 February over into March.
  if (!Number.isNaN(time) && new Date(time).toISOString().startsWith(text)) return time;
  throw new InputError(`"${text}" is not a date. Write it as year, month and day: "2026-01-31".`);
}

/** Reads constants as what they are compared with: `sold > "2020-01-01"`, `area == 3`. */
function comparable(operands: readonly Operand[], scope: Scope, name: string) {
  const hasDate = operands.some(({ formula }) => formula.type === "date");
  const hasArea = operands.some(({ formula }) => scope.isArea(formula));
  const aligned = operands.map(({ formula, label }) => {
    const { constant } = formula;
    if (hasDate && typeof constant === "string") {
      return { label, formula: scope.formulas.uniform("date", readDate(constant)) };
    }
    const isCode = hasArea && typeof constant === "number" && !/[<>]/.test(name);
    return { label, formula: isCode ? scope.formulas.constant(String(constant)) : formula };
  });
  return { type: sharedType(aligned, `"${name}"`), inputs: aligned.map((o) => o.formula) };
}

const equal: Builder = (operands, scope, name) =>
  scope.formulas.apply("==", "boolean", comparable(operands, scope, name).inputs, kernels.equal);

const less: Builder = (operands, scope, name) => {
  const { type, inputs } = comparable(operands, scope, name);
  if (type === "boolean") {
    throw new InputError(`"${name}" cannot order true and false. Join tests with and, or use ==.`);
  }
  const { texts } = scope.formulas.dictionary;
  const kernel =
    type === "text" ? kernels.pointwise((a, b) => Number(texts[a] < texts[b])) : kernels.less;
  return scope.formulas.apply("<", "boolean", inputs, kernel);
};

const greater: Builder = ([a, b], scope, name) => less([b, a], scope, name);

const negated =
  (build: Builder): Builder =>
  (operands, scope, name) =>
    scope.formulas.apply("not", "boolean", [build(operands, scope, name)], kernels.not);

const isIn: Builder = (operands, scope, name) => {
  const { formulas } = scope;
  const [value, ...items] = comparable(operands, scope, name).inputs;
  // Long lists of ids are looked up in a set, and not compared one by one.
  const members = items.flatMap(({ constant }) => {
    if (constant === undefined) return [];
    return typeof constant === "string" ? formulas.dictionary.code(constant) : Number(constant);
  });
  const tests = items
    .filter((item) => item.constant === undefined)
    .map((item) => formulas.apply("==", "boolean", [value, item], kernels.equal));
  tests.push(
    formulas.apply(`in [${members.join()}]`, "boolean", [value], kernels.among(new Set(members))),
  );
  return pairUp(tests, (a, b) => formulas.apply("or", "boolean", [a, b], kernels.or));
};

/** The remainder has the sign of the divisor, as in mathematics and spreadsheets. */
function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder + 0;
}

export const OPERATORS: ReadonlyMap<string, Builder> = new Map([
  ["+", over("number", "number", kernels.add)],
  ["-", over("number", "number", kernels.subtract)],
  ["*", over("number", "number", kernels.multiply)],
  ["/", over("number", "number", kernels.divide)],
  ["%", over("number", "number", kernels.pointwise(modulo))],
  ["^", over("number", "number", kernels.pointwise(pow))],
  ["and", over("boolean", "boolean", kernels.and)],
  ["or", over("boolean", "boolean", kernels.or)],
  ["not", over("boolean", "boolean", kernels.not)],
  ["==", equal],
  ["!=", negated(equal)],
  ["<", less],
  [">", greater],
  ["<=", negated(greater)],
  [">=", negated(less)],
  ["in", isIn],
]);
