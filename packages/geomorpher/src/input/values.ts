/** A row of a table, or a feature's properties. */
export type Row = Readonly<Record<string, unknown>>;

/** A field, unless it is one that every object inherits, such as `constructor`. */
export function fieldOf(row: unknown, name: string): unknown {
  if (typeof row !== "object" || row === null) return undefined;
  return name in Object.prototype && !Object.hasOwn(row, name) ? undefined : (row as Row)[name];
}

export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === "string" && value.trim() === "");

/** Ids are compared as strings, and 0 is one. */
export const keyOf = (value: unknown): string | undefined =>
  isBlank(value) ? undefined : String(value as string | number);
