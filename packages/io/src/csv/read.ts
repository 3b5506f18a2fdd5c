import type { Source } from "../bytes/source.js";
import { textPieces } from "../bytes/text.js";
import type { Dataset } from "../dataset.js";
import { isLabel } from "../grid/header.js";
import { TableBuilder } from "../grid/table-builder.js";
import type { Reading } from "../reading.js";
import { Splitter } from "./splitter.js";

/** A tie goes to the earlier, since commas also occur inside numbers and names. */
const separators = ["\t", ";", "|", ","];

/** How many rows share the commonest number of cells, above one, under a separator. */
function agreement(start: string, separator: string): number {
  const rowsByWidth = new Map<number, number>();
  const splitter = new Splitter(separator, (cells) => {
    // A quote left in a cell is the sign of a cut through the middle of a quoted one.
    const weight = cells.some((cell) => cell.startsWith('"') || cell.endsWith('"')) ? 0.6 : 1;
    if (cells.length < 2 || !cells.some(Boolean)) return;
    // Tabs left at the ends of lines part nothing.
    if (separator === "\t" && cells.length === 2 && cells[1] === "") return;
    rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + weight);
  });
  splitter.write(start, true);
  return Math.max(0, ...rowsByWidth.values());
}

/** Whether the commas are inside numbers: there is none in the header, and each line is one number. */
function isOneColumn(start: string): boolean {
  const lines = start.split(/\r\n?|\n/, 1000).map((line) => line.trim());
  const [header, ...cells] = lines.filter(Boolean);
  return !header.includes(",") && cells.every((cell) => !isLabel(cell));
}

function findSeparator(start: string, reading: Reading): string {
  const scores = separators.map((separator) => agreement(start, separator));
  const best = Math.max(...scores);
  if (best === 0) return ",";
  const separator = separators[scores.indexOf(best)];
  if (separator !== "," || !isOneColumn(start)) return separator;
  reading.note(
    'Took this as one column, with commas inside its numbers. If that is wrong, set "separator".',
  );
  return "\t";
}

export async function readCsv(source: Source, reading: Reading): Promise<Dataset> {
  const pieces = textPieces(source, "csvBytes", reading);
  let start: string = (await pieces.next()).value;
  // Excel's own way to name the separator. Its line is blanked, so that line numbers hold.
  const declared = /^"?sep=([^\r\n])"?(?=[\r\n])/i.exec(start);
  if (declared) start = start.slice(declared[0].length);
  const separator = reading.options.separator ?? declared?.[1] ?? findSeparator(start, reading);

  const builder = new TableBuilder(reading);
  const splitter = new Splitter(separator, (cells, line) => builder.add({ cells, line }), reading);
  splitter.write(start);
  for await (const piece of pieces) splitter.write(piece);
  splitter.write("", true);
  const likelyDecimal = separator === ";" ? "," : ".";
  return builder.finish({ likelyDecimal, endsAbruptly: splitter.endsAbruptly });
}
