import { format } from "d3-format";

export interface NumberLabelOptions {
  /** A currency sign goes before the number, any other unit after it. */
  readonly unit?: string;
  /** Three significant figures with k, M, bn or tn. Default true; false gives every whole digit. */
  readonly compact?: boolean;
}

const SUFFIXES = ["", "k", "M", "bn", "tn"];
const [threeFigures, whole, exponent] = [",.3~r", ",.0f", ".2~e"].map((form) => format(form));

function digits(size: number, compact: boolean): string {
  const near = Number(size.toPrecision(3));
  if (near >= 1e15 || (near > 0 && near < 1e-4)) return exponent(size);
  if (!compact) return size >= 100 ? whole(size) : threeFigures(size);
  const thousands = [1e3, 1e6, 1e9, 1e12].filter((step) => near >= step);
  return threeFigures(near / (thousands.at(-1) ?? 1)) + SUFFIXES[thousands.length];
}

/**
 * A number for people to read, the same in every locale. A missing one is a dash.
 * @example numberLabel(-1250000, { unit: "£" }) // "−£1.25M"
 */
export function numberLabel(
  value: number,
  { unit, compact = true }: NumberLabelOptions = {},
): string {
  if (!Number.isFinite(value)) return "–";
  const sign = value < 0 ? "−" : "";
  const text = digits(Math.abs(value), compact);
  if (!unit) return sign + text;
  if (/^[A-Z]{0,2}\p{Sc}$/u.test(unit)) return sign + unit + text;
  return `${sign}${text}${unit === "%" ? "" : " "}${unit}`;
}
