import { InputError } from "@ism/core";

/** Refuses an option that is not a number above zero. `orElse` names its other forms. */
export function checkPositive(value: number, option: string, orElse = ""): void {
  if (Number.isFinite(value) && value > 0) return;
  throw new InputError(`The option "${option}" must be a number above zero${orElse}.`);
}
