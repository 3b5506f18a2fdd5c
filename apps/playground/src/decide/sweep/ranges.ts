// Keeps every range that the form writes valid, as a bad one would stop the whole scenario.
import type { Distribution } from "@ism/scenario";
import { withoutNoise } from "../../controls/range.js";
import type { Parameter, ParameterValue } from "../../engine/protocol.js";

export const numbersIn = (value: ParameterValue): number[] =>
  typeof value === "string" ? [] : typeof value === "number" ? [value] : Object.values(value);

/** A fifth either way, within the slider's ends if the value is. */
export function firstRange({ value, min, max }: Omit<Parameter, "name" | "label">): Distribution {
  if (typeof value === "string") return { choice: [value] };
  const [least, most] = [Math.min(...numbersIn(value)), Math.max(...numbersIn(value))];
  const low = Math.max(
    least - Math.abs(least) / 5,
    min !== undefined && min <= least ? min : -Infinity,
  );
  const high = Math.min(
    most + Math.abs(most) / 5,
    max !== undefined && max >= most ? max : Infinity,
  );
  return { uniform: [withoutNoise(low), withoutNoise(high > low ? high : low + 1)] };
}

/** Moves one of a range's ascending values. It pushes the others along, and the ends stay apart. */
export function moved(values: readonly number[], at: number, to: number, gap: number): number[] {
  const next = values.map((value, i) =>
    i < at ? Math.min(value, to) : i > at ? Math.max(value, to) : to,
  );
  const last = next.length - 1;
  if (next[0] < next[last]) return next;
  const apart = Math.max(gap, Math.abs(to) * 1e-9);
  return at === last
    ? next.with(0, withoutNoise(to - apart))
    : next.with(last, withoutNoise(to + apart));
}
