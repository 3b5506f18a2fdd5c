import { field, toNumber, toText } from "@ism/core/plugin-kit";

/** A name in camelCase, snake_case and UPPER_SNAKE, and then its other aliases. */
function spellings(name: string, others: readonly string[]): string[] {
  const snake = name.replace(/[A-Z]/g, "_$&").toLowerCase();
  return [name, snake, snake.toUpperCase(), ...others];
}

const simplified = (header: string) => header.toLowerCase().replace(/[^a-z0-9]/g, "");

/** Reads a row's columns under whichever of their names it has. */
export function aliasReader(row: object) {
  let loosely: Map<string, unknown> | undefined;

  function first<T>(names: readonly string[], read: (value: unknown) => T | undefined) {
    for (const name of names) {
      const value = read(field(row, name));
      if (value !== undefined) return value;
    }
    // Publishers vary the case and the separators from one release to the next.
    loosely ??= new Map(Object.entries(row).map(([header, value]) => [simplified(header), value]));
    for (const name of names) {
      const value = read(loosely.get(simplified(name)));
      if (value !== undefined) return value;
    }
    return undefined;
  }

  return {
    text: (name: string, ...others: string[]) => first(spellings(name, others), usableText),
    number: (name: string, ...others: string[]) => first(spellings(name, others), usableNumber),
  };
}

function usableText(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10);
  return Number.isNaN(value) ? undefined : toText(value);
}

/** Commas are dropped only between thousands: "12,5" is not 125. */
export const withoutThousands = (value: unknown): unknown =>
  typeof value === "string" ? value.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "") : value;

/** Registers write "NO DATA!", "N/A" and the like for a number that they lack. */
function usableNumber(value: unknown): number | undefined {
  try {
    return toNumber(withoutThousands(value), "value");
  } catch {
    return undefined;
  }
}
