import { InputError } from "@ism/core";
import type { Centre } from "./layout/centres.js";

/** Refuses an option that is not a number above zero. `orElse` names its other forms. */
export function checkPositive(value: number, option: string, orElse = ""): void {
  if (Number.isFinite(value) && value > 0) return;
  throw new InputError(`The option "${option}" must be a number above zero${orElse}.`);
}

/** Refuses centres that cannot be longitudes and latitudes. */
export function checkDegrees(centres: readonly Centre[]): void {
  if (centres.every(({ x, y }) => Math.abs(x) <= 360 && Math.abs(y) <= 90)) return;
  throw new InputError(
    'The positions are not degrees of longitude and latitude. If they are projected, set "planar".',
  );
}
