import { isMissingMark } from "../cells/numbers.js";
import type { RawColumn } from "../cells/raw-column.js";
import { countFilled, isLabel, isValue, isYear } from "./header.js";
import type { Row } from "./header.js";

const bracketed = /^(?:\(.+\)|\[.+\])$/;
const unit =
  /[%‰°²³\p{Sc}]|(?:^|[^\p{L}])(?:[kmgt]?(?:wh?p?|va|j|btu)|[kcm]?m[23]?|ft2?|sq ?(?:m|ft)|ha|kg|[km]?t|[km]?(?:t|g) ?co2e?|tonnes?|therms?|gbp|eur|usd|per ?cent(?:age)?|numbers?|count|thousands?|millions?|deg(?:rees)?|years?|days|hours|metres|meters)(?:$|[^\p{L}])/iu;

/**
 * Whether the row under a header gives units, such as "kWh" over a column of numbers. It must name a
 * unit that is known, or be only dashes, and hold nothing over the text columns that could be an
 * entity's own.
 */
export function isUnitsRow({ cells }: Row, below: readonly Row[]): boolean {
  const overValues = (k: number) => {
    const filled = below.map((row) => row.cells[k] ?? "").filter((c) => c && !isMissingMark(c));
    return filled.length > 0 && filled.every(isValue);
  };
  const fits = (cell: string, k: number) =>
    cell === "" ||
    isMissingMark(cell) ||
    (isLabel(cell) &&
      (bracketed.test(cell) || /^(?:units?:?|text|code)$/i.test(cell) || overValues(k)));
  // In a table of nothing but numbers, dashes are a row of missing values.
  const isDashes =
    cells.length > 1 &&
    /^[-–—]+$/.test(cells.join("")) &&
    below.some((row) => row.cells.some(isLabel));
  return (
    isDashes ||
    (cells.every(fits) &&
      cells.some((cell, k) => isLabel(cell) && unit.test(cell) && overValues(k)))
  );
}

/**
 * Whether a row after a blank line is the header of another table. Words over numbers are not enough,
 * as a row may say "tbc": it must also have a title, another width, or several such words.
 */
export function startsTable(
  { cells }: Row,
  table: { header: readonly string[]; columns: readonly RawColumn[]; titled: boolean },
): boolean {
  const { header, columns, titled } = table;
  if (countFilled(cells) < 2 || !cells.every((c) => !c || isLabel(c) || isYear(c))) return false;
  const sameStart = cells[0] !== "" && cells[0] === header[0];
  const overNumbers = columns.filter(({ plainCount, counts, length }, k) => {
    if (!isLabel(cells[k] ?? "")) return false;
    return (
      plainCount > length / 2 ||
      (counts.length > 0 && columns[k].texts.every((text) => !isLabel(text)))
    );
  }).length;
  const reshaped = countFilled(cells) !== countFilled(header);
  return sameStart || overNumbers > 1 || (overNumbers === 1 && (titled || reshaped));
}
