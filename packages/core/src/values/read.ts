import { InputError } from "../errors.js";
import { clamp, finiteNumber } from "../numbers.js";

/** An object whose keys are not known in advance: a row, an entity, a state or a result. */
export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null;

/** Whether it is an object of named values, which an array is not. */
export const isRecord = (value: unknown): value is Fields =>
  isObject(value) && !Array.isArray(value);

export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === "string" && value.trim() === "");

/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "function") return "a function";
  if (isObject(value)) return Array.isArray(value) ? "a list" : "an object";
  return String(value);
}

export const field = (entity: object, name: string): unknown => (entity as Fields)[name];

/** An entry of an object or a Map. An id such as "constructor" finds nothing inherited. */
export function entry(table: unknown, key: string | number): unknown {
  if (!isObject(table)) return undefined;
  if (Object.hasOwn(table, key)) return table[key];
  if (!(table instanceof Map)) return undefined;
  return table.get(key) ?? table.get(typeof key === "number" ? String(key) : Number(key));
}

/** Sets an entry of an object or a Map, whatever its key. */
export function setEntry(table: object, key: string | number, value: unknown): void {
  if (table instanceof Map) table.set(table.has(String(key)) ? String(key) : key, value);
  else if (key !== "__proto__") (table as Fields)[key] = value;
  else {
    const ordinary = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(table, key, { value, ...ordinary });
  }
}

/** The table under `key`, which is added if there is none. */
export function subTable(table: object, key: string | number): Fields {
  const found = entry(table, key);
  if (isObject(found)) return found;
  if (found != null) {
    throw new InputError(`"${key}" in the state is ${shown(found)}. It must be an object.`);
  }
  const added = {};
  setEntry(table, key, added);
  return added;
}

/** A finite number, or its text; `undefined` if missing or blank. Anything else is an error. */
export function toNumber(value: unknown, name: string): number | undefined {
  const number = finiteNumber(value);
  if (!Number.isNaN(number)) return number;
  if (isBlank(value)) return undefined;
  throw new InputError(
    `"${name}" is ${shown(value)}, which is not a number. Write one such as 1200.5, without separators or units, or leave it blank.`,
  );
}

/** As {@link toNumber}, but `Infinity` is a valid limit. */
export const toLimit = (value: unknown, name: string): number | undefined =>
  value === Infinity || value === "Infinity" ? Infinity : toNumber(value, name);

/** As {@link toNumber}, but what is missing is `NaN`, which ranks last. */
export const toScore = (value: unknown, name: string): number =>
  typeof value === "number" ? value : (toNumber(value, name) ?? NaN);

/** Trimmed text; `undefined` if missing or blank. */
export const toText = (value: unknown): string | undefined =>
  value == null ? undefined : String(value as string).trim() || undefined;

/** An entity's number; `undefined` if missing or blank. */
export const optionalNumber = (entity: object, name: string): number | undefined =>
  toNumber(field(entity, name), name);

/** An entity's number; 0 if missing or blank. */
export const numberField = (entity: object, name: string): number =>
  optionalNumber(entity, name) ?? 0;

/** An entity's number; 0 if missing, blank or negative. */
export const positiveField = (entity: object, name: string): number =>
  Math.max(0, numberField(entity, name));

export const textField = (entity: object, name: string): string | undefined =>
  toText(field(entity, name));

/** A number in a table; `undefined` if there is none. */
export const numberEntry = (table: unknown, key: string): number | undefined =>
  toNumber(entry(table, key), key);

export const clampFraction = (value: number): number => clamp(value, 0, 1);

const NOT_MARKED = /^(none|n\/a|false|no|n|0)$/i;

/** Whether a status or a flag says anything but no. */
export const isMarked = (value: unknown): boolean => !NOT_MARKED.test(toText(value) ?? "no");
