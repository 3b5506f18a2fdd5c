import { InputError } from "@ism/core";

/** An option that callers without types may have left out. */
export function required<T>(value: T | null | undefined, name: string, what: string): T {
  if (value == null) throw new InputError(`The option ${name} is missing. Pass ${what}.`);
  return value;
}
