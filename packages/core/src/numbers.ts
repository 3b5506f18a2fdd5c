const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/**
 * A finite number, a bigint or decimal text, as a number. Anything else is `NaN`, where `Number`
 * would make 0 of a blank and 16 of the code "0x10".
 */
export function finiteNumber(value: unknown): number {
  if (typeof value === "number") return Number.isFinite(value) ? value : NaN;
  const readable = typeof value === "bigint" || (typeof value === "string" && DECIMAL.test(value));
  return readable ? finiteNumber(Number(value)) : NaN;
}

/** The nearest value from `least` to `most`; `least` if they are the wrong way round. */
export function clamp(value: number, least: number, most: number): number {
  const capped = value > most ? most : value;
  return capped <= least ? least : capped;
}
