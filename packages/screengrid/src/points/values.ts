/** A finite number, or text that spells one; else `NaN`. */
export function toNumber(value: unknown): number {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : NaN;
}

/** One value for each point: a column, or a function of its record. */
export type PointValues<D> = ArrayLike<unknown> | ((record: D, index: number) => unknown);
