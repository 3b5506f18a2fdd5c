import { InputError } from "@ism/core";

export const shown = (value: unknown): string =>
  typeof value === "string" ? `"${value}"` : String(value);

/** `value`, if it is a finite number in the range. */
export function numberIn(name: string, value: number, least: number, most = Infinity): number {
  if (Number.isFinite(value) && value >= least && value <= most) return value;
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  throw new InputError(`"${name}" must be a number ${range}, not ${shown(value)}.`);
}

export function wholeNumber(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new InputError(
    `"${name}" must be a whole number of ${least} or more, not ${shown(value)}.`,
  );
}

/** The options over their defaults. One given as `undefined` or `null` keeps its default. */
export function withDefaults<D extends object, O extends object>(defaults: D, options: O): D & O {
  const given = Object.entries(options).filter(([, value]) => value != null);
  return { ...defaults, ...Object.fromEntries(given) } as D & O;
}

/** What an item calls itself, if anything. */
export function nameOf(item: unknown): string | number | undefined {
  const { name, id, properties } = Object(item) as Record<string, unknown>;
  const found = name ?? id ?? (Object(properties) as { name?: unknown }).name;
  return typeof found === "string" || typeof found === "number" ? found : undefined;
}

/** @example itemLabel({ code: "E01" }, 4) // 'Item 4 ("E01")' */
export function itemLabel(item: unknown, index: number, noun = "Item"): string {
  const name = nameOf(item) ?? (Object(item) as { code?: string }).code;
  return name == null ? `${noun} ${index}` : `${noun} ${index} ("${name}")`;
}

export function checkNotEmpty(items: readonly unknown[], noun: string): void {
  if (!Array.isArray(items)) throw new InputError(`The ${noun} must be given as an array.`);
  if (items.length === 0) throw new InputError(`There are no ${noun}. Give at least one.`);
}

/** Ids are compared as text. `noun` is in the plural. */
export function checkUniqueIds(ids: readonly (string | number | null | undefined)[], noun: string) {
  const seen = new Map<string, number>();
  ids.forEach((id, index) => {
    if (id == null) return;
    const first = seen.get(String(id));
    if (first !== undefined) {
      throw new InputError(
        `${noun} ${first} and ${index} (counting from 0) both have the id "${id}". Merge them, or use ids that are unique.`,
      );
    }
    seen.set(String(id), index);
  });
}
