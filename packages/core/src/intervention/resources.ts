import { isWithin } from "../engine/limits.js";
import { InputError } from "../errors.js";
import { shown, toLimit } from "../values/read.js";

/** Named stocks that every step and every stage of a run draws on. */
export interface Resources {
  /** `undefined` if it was never set. */
  get(name: string): number | undefined;
  set(name: string, value: number): void;
  /** Whether at least `amount` is left. */
  has(name: string, amount: number): boolean;
  /** Takes `amount` if that much is left, and says whether it did. */
  consume(name: string, amount: number): boolean;
}

/** A Map is used live. A plain object is copied, and left as it was. */
export type SharedResources = Map<string, number> | Readonly<Record<string, number>>;

export const stocksOf = (given: SharedResources | null | undefined): Map<string, number> =>
  given instanceof Map ? given : new Map(Object.entries(given ?? {}));

function amountOf(name: string, given: number): number {
  const amount = toLimit(given, name);
  if (amount !== undefined && amount >= 0) return amount;
  throw new InputError(
    `The amount of "${name}" asked for is ${shown(given)}. It must be zero or more; use set to add to a resource.`,
  );
}

export function createResources(stocks: Map<string, number>): Resources {
  const left = (name: string) => toLimit(stocks.get(name), name) ?? 0;
  return {
    get: (name) => stocks.get(name),
    set: (name, value) => void stocks.set(name, value),
    has: (name, amount) => isWithin(amountOf(name, amount), left(name)),
    consume(name, given) {
      const amount = amountOf(name, given);
      const stock = left(name);
      if (!isWithin(amount, stock)) return false;
      if (stock < Infinity) stocks.set(name, Math.max(0, stock - amount));
      return true;
    },
  };
}
