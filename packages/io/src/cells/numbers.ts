export type DecimalMark = "." | ",";

const marks =
  /^(?:\[[a-z]{1,4}\]|\.{1,3}|…|[-–—]+|\*+|[:?x]|n\/?[ad]|n\.[ad]\.?|nan|null|none|missing|unknown|suppressed|not (?:available|applicable|known|recorded)|no ?data!?|invalid!?|\\n|<na>|#(?:n\/a|div\/0!|value!|ref!|spill!|calc!|name\?|num!|null!|#+))$/i;

/** Whether a cell is one of the signs that publishers and spreadsheets put for no value. */
export const isMissingMark = (text: string): boolean => marks.test(text);

/** A number as people write it, under each decimal mark: `NaN` where it cannot be read so. */
export interface WrittenNumber {
  readonly ".": number;
  readonly ",": number;
  /** A currency sign, "%" or "". */
  readonly unit: string;
  readonly bracketed: boolean;
}

const currency = String.raw`(?:US|[ACR])?\p{Sc}|GBP|EUR|USD|CHF`;
const written = new RegExp(
  String.raw`^([-+]?)\s?(?:(${currency})\s?)?([-+]?)([.,]?\d(?:[\d.,'’\s]*\d)?\.?)(?:[eE]([-+]?\d{1,3}))?(?:\s?(${currency}|%))?(-?)$`,
  "u",
);

// Groups are of three digits, or of two above the thousands as in India.
const digits = {
  ".": /^(\d*|[1-9]\d{0,2}([,'’\s])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.'’\s])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

export function parseNumber(typed: string): WrittenNumber | undefined {
  if (typed.length > 400) return undefined;
  const text = typed.replaceAll(/[％-９]/g, (fullWidth) => fullWidth.normalize("NFKC"));
  const brackets = /^(\p{Sc}?)\s?\((.+)\)$/u.exec(text);
  const bare = (brackets ? brackets[1] + brackets[2].trim() : text).replace(/^[−–]/, "-");
  const match = written.exec(bare);
  if (!match) return undefined;
  const [, early, before, late, body, power = "0", after, trailing] = match;
  const sign = early + late + trailing + (brackets ? "-" : "");
  if (sign.length > 1 || (before && after)) return undefined;
  const under = (mark: DecimalMark) => {
    const parts = digits[mark].exec(body);
    if (!parts) return NaN;
    // Moving the exponent, where dividing by 100 would round twice, makes 8.3% exactly 0.083.
    const exponent = Number(power) - (after === "%" ? 2 : 0);
    const value = Number(`${sign}0${parts[1].replaceAll(/\D/g, "")}.${parts[3] ?? ""}e${exponent}`);
    return Number.isFinite(value) ? value : NaN;
  };
  const number = {
    ".": under("."),
    ",": under(","),
    unit: before ?? after ?? "",
    bracketed: !!brackets,
  };
  return Number.isNaN(number["."]) && Number.isNaN(number[","]) ? undefined : number;
}

/** Digits that a number would not keep: a leading zero, or more than a double holds. */
export const isCode = (text: string): boolean =>
  /^(?:0\d+|\d{16,}|\d{1,3}(?:[,. ]\d{3}){5,})$/.test(text);

/** What a spreadsheet leaves of a long id, such as 1.00E+11: fewer digits than it had. */
export function hasLostDigits(text: string): boolean {
  const match = /^\d(?:[.,](\d+))?E\+(\d+)$/i.exec(text);
  return match !== null && Number(match[2]) >= Math.max(11, (match[1]?.length ?? 0) + 1);
}
