// A template fills the state with built-in values, and the state overrides a plugin's options. So
// that a built-in value does not override what the user chose, it is marked as a placeholder.
import { entry, isObject } from "./read.js";

const placeholders = new WeakSet<object>();

/** Sets a built-in value. It is a placeholder until it is assigned to or, if a table, filled. */
export function setPlaceholder(table: object, key: string, value: unknown): void {
  const settle = (settled: unknown) =>
    Object.defineProperty(table, key, { value: settled, writable: true });
  const get = () => value;
  placeholders.add(isObject(value) ? value : get);
  Object.defineProperty(table, key, { get, set: settle, enumerable: true, configurable: true });
  if (isObject(value)) settle(value);
}

export function isPlaceholder(table: unknown, key: string): boolean {
  const value = entry(table, key);
  if (isObject(value)) return placeholders.has(value) && Object.keys(value).length === 0;
  const descriptor: { get?: object } | undefined = Object.getOwnPropertyDescriptor(table, key);
  return descriptor?.get !== undefined && placeholders.has(descriptor.get);
}

/** The state's value under `key`, unless there is none or it is a placeholder: then `option`. */
export function stateOrOption(table: unknown, key: string, option: unknown): unknown {
  const value = entry(table, key);
  if (value == null) return option;
  return option != null && value !== option && isPlaceholder(table, key) ? option : value;
}
