import {
  annuity,
  exp,
  InputError,
  leasePayment,
  log,
  netPresentValue,
  pow,
  ppaPayment,
} from "@ism/core";
import { distanceKm } from "@ism/geo";
import type { Kernel } from "./formula.js";
import * as kernels from "./kernels.js";
import { over, pairUp } from "./operators.js";
import type { Builder } from "./operators.js";
import { expectType, sharedType } from "./types.js";

interface FunctionDefinition {
  /** How it is called, for messages. */
  readonly usage: string;
  /** The least and the most arguments that it takes. */
  readonly arity: readonly [number, number];
  readonly build: Builder;
}

const numeric = (compute: (...args: number[]) => number) =>
  over("number", "number", kernels.pointwise(compute));

/** Halves round away from zero. */
function round(x: number, digits = 0): number {
  const scale = pow(10, Math.abs(Math.trunc(digits)));
  // 1.005 is stored a little short, so it is first restored to the decimal that was meant.
  const restore = (scaled: number) => Number(scaled.toPrecision(15));
  const whole = (value: number) => Math.sign(value) * Math.round(Math.abs(value)) + 0;
  if (scale === 1) return whole(x);
  return digits > 0 ? whole(restore(x * scale)) / scale : whole(x / scale) * scale;
}

const extreme =
  (kernel: Kernel): Builder =>
  (operands, { formulas }, name) => {
    const inputs = operands.map((operand) => expectType(operand, "number", `"${name}"`));
    return pairUp(inputs, (a, b) => formulas.apply(name, "number", [a, b], kernel));
  };

const choose: Builder = ([test, a, b], { formulas }) => {
  const inputs = [expectType(test, "boolean", '"if"'), a.formula, b.formula];
  return formulas.apply("if", sharedType([a, b], '"if"'), inputs, kernels.choose);
};

const coalesce: Builder = (operands, { formulas }) => {
  sharedType(operands, '"coalesce"');
  return pairUp(
    operands.map(({ formula }) => formula),
    (a, b) =>
      formulas.apply("coalesce", a.type === "blank" ? b.type : a.type, [a, b], kernels.coalesce),
  );
};

const missing: Builder = ([{ formula }], { formulas }) =>
  formulas.apply("missing", "boolean", [formula], kernels.isMissing);

const lower: Builder = (operands, scope, name) => {
  const { dictionary } = scope.formulas;
  const lowered = new Map<number, number>();
  const kernel = kernels.pointwise((code) => {
    if (!lowered.has(code))
      lowered.set(code, dictionary.code(dictionary.texts[code].toLowerCase()));
    return lowered.get(code)!;
  });
  return over("text", "text", kernel)(operands, scope, name);
};

const contains: Builder = (operands, scope, name) => {
  const { texts } = scope.formulas.dictionary;
  const kernel = kernels.pointwise((text, part) => Number(texts[text].includes(texts[part])));
  return over("text", "boolean", kernel)(operands, scope, name);
};

const has: Builder = ([{ formula }], scope) => {
  if (typeof formula.constant === "string") return scope.has(formula.constant);
  throw new InputError('"has" needs the name of an intervention in quotes: has("solar").');
};

const distance: Builder = (operands, scope, name) => {
  const target = operands.map((operand) => expectType(operand, "number", `"${name}"`));
  if (Math.abs(Number(target[1].constant)) > 90) {
    throw new InputError(`A latitude lies from -90 to 90. The order is ${name}(lon, lat).`);
  }
  const inputs = [...scope.location(), ...target];
  return scope.formulas.apply(name, "number", inputs, kernels.pointwise(distanceKm));
};

const yearOf = kernels.pointwise((time) => new Date(time).getUTCFullYear());

/** Arguments are counted from the usage: `…` allows more, and `?` marks one as optional. */
function define(usage: string, build: Builder): [string, FunctionDefinition] {
  const [name, ...args] = usage.split(/[(), ]+/).filter(Boolean);
  const least = args.filter((arg) => !/[?…]/.test(arg)).length;
  return [name, { usage, arity: [least, usage.includes("…") ? Infinity : args.length], build }];
}

export const FUNCTIONS: ReadonlyMap<string, FunctionDefinition> = new Map([
  define("if(test, a, b)", choose),
  define("min(a, …)", extreme(kernels.least)),
  define("max(a, …)", extreme(kernels.greatest)),
  define("abs(x)", numeric(Math.abs)),
  define("round(x, digits?)", numeric(round)),
  define("floor(x)", numeric(Math.floor)),
  define("ceil(x)", numeric(Math.ceil)),
  define("sqrt(x)", numeric(Math.sqrt)),
  define("log(x)", numeric(log)),
  define("exp(x)", numeric(exp)),
  define("coalesce(a, …)", coalesce),
  define("missing(x)", missing),
  define("lower(text)", lower),
  define("contains(text, part)", contains),
  define("yearOf(date)", over("date", "number", yearOf)),
  define("has(intervention)", has),
  define("distanceKm(lon, lat)", distance),
  define("random()", (_, scope) => scope.random()),
  define("annuity(rate, years)", numeric(annuity)),
  define("leasePayment(capex, rate, years)", numeric(leasePayment)),
  define("ppaPayment(kwh, price)", numeric(ppaPayment)),
  define("npv(payment, discountRate, years, escalation?)", numeric(netPresentValue)),
]);
