import { labelFor } from "@ism/core";
import { numberLabel } from "@ism/glyphmap";
import type { Model } from "@ism/scenario";

const LONGEST_NAME = 80;

/** The label and unit of a parameter or an outcome. */
export function displayOf({ file }: Model, name: string): { label: string; unit?: string } {
  const { label = labelFor(name), unit } = file.definition.display?.[name] ?? {};
  return { label, unit };
}

export function labelWithUnit(model: Model, name: string): string {
  const { label, unit } = displayOf(model, name);
  return unit ? `${label} (${unit})` : label;
}

/** A name from the data, which may be of any length. */
export function clipped(name: string): string {
  const letters = Array.from(name.slice(0, 2 * LONGEST_NAME + 1));
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join("")}…` : name;
}

export const inFull = (value: number): string => numberLabel(value, { compact: false });

/** Only none is 0%, and only all is 100%. */
export function percent(share: number): string {
  const whole = Math.round(100 * share);
  if (whole === 0 && share > 0) return "<1%";
  return whole === 100 && share < 1 - 1e-9 ? ">99%" : `${inFull(whole)}%`;
}

export const span = (first: string | number, last: string | number): string =>
  first === last ? String(first) : `${first} to ${last}`;
