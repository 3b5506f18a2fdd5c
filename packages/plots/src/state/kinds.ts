import { counted, examples, InputError, oneOf } from "@ism/core";
import { categoryColours, toHex } from "../style/colours.js";
import { defaults } from "../style/defaults.js";
import { Coded, isList } from "./vectors.js";

/** One value, one for each point or item, one for each edge, or a list of any length. */
export type Dimension = "1" | "n" | "edges" | "any";

/** One state: what may be given (`In`), what `get` returns (`Out`) and how it is held. */
export interface Kind<In = never, Out = unknown, Held = unknown> {
  readonly type: string;
  readonly dimension: Dimension;
  readonly description: string;
  initial(): unknown;
  parse(value: In, name: string, count: number, warnings?: string[]): Held;
  read(held: Held): Out;
}

export type Schema = Readonly<Record<string, Kind>>;
export type Inputs<S extends Schema> = { [K in keyof S]?: Parameters<S[K]["parse"]>[0] };
export type Output<K extends Kind> = ReturnType<K["read"]>;
export type Values<S extends Schema> = { [K in keyof S]: ReturnType<S[K]["parse"]> };

/** One value for all points, or one each. */
export type Each<T> = T | ArrayLike<T>;
/** `null`, `undefined` and `NaN` are missing. */
export type Numbers = ArrayLike<number | null | undefined>;
export type Label = string | number | boolean | null | undefined;
type Initial<T> = T | (() => T);

function shown(value: unknown): string {
  if (typeof value === "string") return `"${value.slice(0, 40)}"`;
  if (isList(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function refuse(name: string, wanted: string, value: unknown, row?: number): never {
  const place = row === undefined ? "it is" : `at index ${row} it is`;
  throw new InputError(`"${name}" must be ${wanted}, but ${place} ${shown(value)}.`);
}

export function checkLength(name: string, length: number, count: number): void {
  if (length === count) return;
  throw new InputError(`"${name}" has ${counted(length, "value")}, but needs ${count}.`);
}

export function checkChoice<T extends string>(name: string, value: T, valid: readonly T[]): T {
  if (typeof value !== "string") refuse(name, `one of ${valid.join(", ")}`, value);
  return oneOf(name, value, valid);
}

/** Refuses an option that is not known, since a misspelt one would otherwise do nothing. */
export function checkOptions(options: object, valid: readonly string[]): void {
  for (const name of Object.keys(options)) checkChoice("option", name, valid);
}

export function kind<In, Out = In, Held = Out>(
  type: string,
  dimension: Dimension,
  initial: unknown,
  description: string,
  parse: Kind<In, Out, Held>["parse"],
  read: (held: Held) => Out = (held) => held as unknown as Out,
): Kind<In, Out, Held> {
  const first = typeof initial === "function" ? (initial as () => unknown) : () => initial;
  return { type, dimension, description, initial: first, parse, read };
}

const RANGES = {
  any: ["a finite number", Number.isFinite],
  positive: ["a number above zero", (v: number) => v > 0 && v < Infinity],
  size: ["a number from zero up", (v: number) => v >= 0 && v < Infinity],
  share: ["a number from 0 to 1", (v: number) => v >= 0 && v <= 1],
  count: ["a whole number from 2 to 10,000", (v: number) => v % 1 === 0 && v >= 2 && v <= 1e4],
} as const;
type Range = keyof typeof RANGES;

export function checkNumber(name: string, value: number, range: Range = "any", row?: number) {
  const [wanted, fits] = RANGES[range];
  return typeof value === "number" && fits(value) ? value : refuse(name, wanted, value, row);
}

function checkFlag(name: string, value: unknown, row?: number): boolean {
  if (value === true || value === 1) return true;
  return value === false || value === 0 ? false : refuse(name, "true or false", value, row);
}

export function checkText(name: string, value: unknown, row?: number): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return value === null || value === undefined ? "" : refuse(name, "text", value, row);
}

/** The empty text is no colour at all. */
export const checkColour = (name: string, value: string, row?: number): string =>
  value === "" ? "" : (toHex(value) ?? refuse(name, "a CSS colour", value, row));

export const flag = (initial: boolean, about: string) =>
  kind<boolean>("boolean", "1", initial, about, (value, name) => checkFlag(name, value));

export const number = (initial: Initial<number>, about: string, range?: Range) =>
  kind<number>("number", "1", initial, about, (value, name) => checkNumber(name, value, range));

export const text = (initial: string, about: string) =>
  kind<string>("text", "1", initial, about, (value, name) => checkText(name, value));

export const colour = (initial: Initial<string>, about: string) =>
  kind<string>("colour", "1", initial, about, (value, name) => checkColour(name, value));

export const choice = <const T extends string>(valid: readonly T[], about: string, initial?: T) =>
  kind<T>(valid.join(" | "), "1", initial ?? valid[0], about, (value, name) =>
    checkChoice(name, value, valid),
  );

export const callback = <F>(about: string) =>
  kind<F | null>("function", "1", null, about, (value, name) =>
    value === null || typeof value === "function" ? value : refuse(name, "a function", value),
  );

export const textList = (initial: readonly string[], about: string) =>
  kind<ArrayLike<string>, string[]>(
    "text",
    "any",
    initial,
    about,
    (value, name) =>
      isList(value)
        ? Array.from(value, (item, row) => checkText(name, item, row))
        : refuse(name, "a list of texts", value),
    (held) => [...held],
  );

/** A copy as doubles, in which what is missing is `NaN`. */
export function toNumbers(value: unknown, name: string): Float64Array {
  if (!isList(value)) refuse(name, "a list of numbers", value);
  if (ArrayBuffer.isView(value) && typeof value[0] !== "bigint") {
    return new Float64Array(value as ArrayLike<number>);
  }
  const numbers = new Float64Array(value.length);
  for (let row = 0; row < numbers.length; row++) {
    const item = value[row] ?? NaN;
    numbers[row] = typeof item === "number" ? item : refuse(name, "numbers", item, row);
  }
  return numbers;
}

export const numberList = (about: string, initial: readonly number[] = [], length?: number) =>
  kind<Numbers, Float64Array>(
    "number",
    "any",
    initial,
    about,
    (value, name) => {
      const numbers = toNumbers(value, name);
      if (length === undefined) return numbers;
      checkLength(name, numbers.length, length);
      numbers.forEach((item, row) => checkNumber(name, item, "any", row));
      return numbers;
    },
    (held) => held.slice(),
  );

export const numbers = (initial: Initial<number>, about: string, range: Range = "any") =>
  kind<number | Numbers, Float64Array>(
    "number",
    "n",
    initial,
    about,
    (value, name, count) => {
      if (!isList(value)) return new Float64Array(count).fill(checkNumber(name, value, range));
      const held = toNumbers(value, name);
      checkLength(name, held.length, count);
      for (let row = 0; row < count; row++) {
        const item = held[row];
        if (range !== "any" || item - item !== 0) checkNumber(name, item, range, row);
      }
      return held;
    },
    (held) => held.slice(),
  );

export const flags = (initial: boolean, about: string, dimension: Dimension = "n") =>
  kind<boolean | ArrayLike<boolean | number>, Uint8Array>(
    "boolean",
    dimension,
    initial,
    about,
    (value, name, count) => {
      const held = new Uint8Array(count);
      if (!isList(value)) return held.fill(+checkFlag(name, value));
      checkLength(name, value.length, count);
      for (let row = 0; row < count; row++) held[row] = +checkFlag(name, value[row], row);
      return held;
    },
    (held) => held.slice(),
  );

function toCoded(value: unknown, name: string, count: number): Coded {
  if (!isList(value)) {
    const level = checkText(name, value);
    return new Coded(count > 0 ? [level] : [], new Uint32Array(count));
  }
  checkLength(name, value.length, count);
  return Coded.from(count, (row) => checkText(name, value[row], row));
}

export const texts = (initial: Initial<string>, about: string) =>
  kind<Each<Label>, string[], Coded>("text", "n", initial, about, toCoded, (held) =>
    held.toArray(),
  );

/** Colours as they are; anything else is categories, which take the colour list in order. */
export const colours = (initial: Initial<string>, about: string, dimension: Dimension = "n") =>
  kind<Each<Label>, string[], Coded>(
    "colour",
    dimension,
    initial,
    about,
    (value, name, count, warnings) => {
      if (!isList(value)) return toCoded(checkColour(name, value as never), name, count);
      const given = toCoded(value, name, count);
      const others = given.levels.filter((level) => level !== "" && !toHex(level));
      if (others.length === 0) return given.tidied((level) => toHex(level) ?? "");
      if (given.levels.some(toHex)) {
        warnings?.push(
          `"${name}" was taken as categories, as not all of it is CSS colours: ${examples(others)}.`,
        );
      }
      const list = categoryColours(given.levels.length, defaults.colorList);
      return new Coded(list, given.codes).tidied();
    },
    (held) => held.toArray(),
  );
