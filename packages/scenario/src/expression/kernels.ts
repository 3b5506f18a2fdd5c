// Each common operation has a loop of its own: one loop that called a different function each
// time could not be inlined, and runs several times slower.
import type { Kernel } from "./formula.js";

const either = (a: number, b: number) => Number.isNaN(a) || Number.isNaN(b);

export const add: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = a[i] + b[i];
};

export const subtract: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = a[i] - b[i];
};

export const multiply: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = a[i] * b[i];
};

export const divide: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = b[i] === 0 ? NaN : a[i] / b[i];
};

export const less: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = either(a[i], b[i]) ? NaN : Number(a[i] < b[i]);
};

export const equal: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = either(a[i], b[i]) ? NaN : Number(a[i] === b[i]);
};

export const not: Kernel = (out, [a], { length }) => {
  for (let i = 0; i < length; i++) out[i] = 1 - a[i];
};

export const and: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = a[i] === 0 || b[i] === 0 ? 0 : a[i] * b[i];
};

export const or: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = a[i] === 1 || b[i] === 1 ? 1 : a[i] + b[i];
};

export const choose: Kernel = (out, [test, a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = test[i] === 1 ? a[i] : b[i];
};

export const least: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = Math.min(a[i], b[i]);
};

export const greatest: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = Math.max(a[i], b[i]);
};

export const coalesce: Kernel = (out, [a, b], { length }) => {
  for (let i = 0; i < length; i++) out[i] = Number.isNaN(a[i]) ? b[i] : a[i];
};

export const isMissing: Kernel = (out, [a], { length }) => {
  for (let i = 0; i < length; i++) out[i] = Number(Number.isNaN(a[i]));
};

/** Whether the first input is in a set of constants. */
export const among =
  (members: ReadonlySet<number>): Kernel =>
  (out, [a], { length }) => {
    for (let i = 0; i < length; i++) out[i] = Number.isNaN(a[i]) ? NaN : Number(members.has(a[i]));
  };

/** Any other function. Its result is missing if an argument is, or if it is not finite. */
export const pointwise =
  (compute: (...args: number[]) => number): Kernel =>
  (out, inputs, { length }) => {
    const args = inputs.map(() => NaN);
    for (let i = 0; i < length; i++) {
      let known = true;
      for (let k = 0; k < args.length; k++) known &&= !Number.isNaN((args[k] = inputs[k][i]));
      const value = known ? compute(...args) : NaN;
      out[i] = Number.isFinite(value) ? value : NaN;
    }
  };
