import { isPlaceholder, setPlaceholder } from "./placeholders.js";
import { entry, isObject, setEntry } from "./read.js";
import type { Fields } from "./read.js";

export function isPlain(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The second test also finds plain objects from another frame.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Copies data, keeping its shape: what two rows shared, their copies share, and circles stay
 * circles. Functions, instances of other classes and any `geometry` are not copied.
 */
export class Copier {
  readonly #copies = new Map<object, object>();
  /** Copies that still hold the originals' parts. A list, because recursion would overflow. */
  readonly #shallow: object[] = [];

  /** A new plain object with copies of the row's fields. */
  row(row: object): Fields {
    const copy = { ...row };
    this.#deepenFields(copy);
    this.#finish();
    return copy;
  }

  value<T>(value: T): T {
    const copy = this.#start(value);
    this.#finish();
    return copy as T;
  }

  #start(value: unknown): unknown {
    if (!isObject(value)) return value;
    let copy = this.#copies.get(value);
    if (copy) return copy;
    if (value instanceof Date) return new Date(value);
    if (ArrayBuffer.isView(value)) return structuredClone(value);
    if (Array.isArray(value)) copy = value.slice();
    else if (value instanceof Map) copy = new Map(value);
    else if (value instanceof Set) copy = new Set(value);
    else if (isPlain(value)) copy = { ...value };
    else return value;
    this.#copies.set(value, copy);
    this.#shallow.push(copy);
    return copy;
  }

  #finish(): void {
    for (let copy; (copy = this.#shallow.pop());) {
      if (Array.isArray(copy)) {
        for (let i = 0; i < copy.length; i++) copy[i] = this.#start(copy[i]);
      } else if (copy instanceof Map) {
        for (const [key, value] of copy) copy.set(key, this.#start(value));
      } else if (copy instanceof Set) {
        const members = [...(copy as Set<unknown>)];
        copy.clear();
        for (const member of members) copy.add(this.#start(member));
      } else this.#deepenFields(copy as Fields);
    }
  }

  #deepenFields(copy: Fields): void {
    for (const key in copy) {
      const value = copy[key];
      if (isObject(value) && key !== "geometry") copy[key] = this.#start(value);
    }
  }
}

export const deepCopy = <T>(value: T): T => new Copier().value(value);

/** Unlike spreading, this keeps a template's placeholders as placeholders. */
export const shallowCopy = (table: object): object =>
  Object.keys(table).reduce((copy, key) => {
    const value = entry(table, key);
    (isPlaceholder(table, key) ? setPlaceholder : setEntry)(copy, key, value);
    return copy;
  }, {});

/** Lays a copy of `patch` over `target`. Plain objects merge; anything else replaces. */
export function mergeInto<T extends object>(target: T, patch: object): T {
  for (const [key, value] of Object.entries(patch)) {
    if (value === undefined) continue;
    const present = entry(target, key);
    // What is there may be the caller's own table, so it is replaced and never written to.
    const merges = isPlain(value) && isPlain(present);
    setEntry(target, key, merges ? mergeInto(shallowCopy(present), value) : deepCopy(value));
  }
  return target;
}
