import { InputError } from "@ism/core";
import type { TextColumn } from "@ism/core";
import { isGeometry } from "@ism/geo";
import { isMissingMark } from "../cells/numbers.js";
import type { Dataset, ReadOptions } from "../dataset.js";
import { excerpt, Reading } from "../reading.js";
import { withGeometries } from "./geometries.js";

const wkt =
  /^(?:SRID=(\d+);\s*)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s*(?:\(|EMPTY$)/i;

function holdsWkt({ dictionary }: TextColumn): boolean {
  const sample = dictionary.slice(0, 50).filter((text) => !isMissingMark(text));
  return 2 * sample.filter((text) => wkt.test(text)).length > sample.length;
}

async function parseShapes(dataset: Dataset, column: TextColumn, reading: Reading) {
  const { wktToGeoJSON } = await import("betterknown");
  const codes = new Set<string | undefined>();
  const shapes = column.dictionary.map((text, code) => {
    if (isMissingMark(text) || /\sEMPTY$/i.test(text)) return null;
    codes.add(wkt.exec(text)?.[1]);
    try {
      const shape = wktToGeoJSON(text.replace(/^SRID=\d+;\s*/i, ""));
      if (isGeometry(shape)) return shape;
    } catch {
      // The message below says more than the parser's.
    }
    const cut = text.length >= 32_000 ? " A spreadsheet cuts cells at 32,767 characters." : "";
    const line = dataset.lines?.[column.codes.indexOf(code)];
    throw reading.error(`"${excerpt(text)}" is not valid WKT.${cut}`, line);
  });
  if (codes.size > 1) throw reading.error("Its shapes are in different coordinate systems.");
  return { shapes: Array.from(column.codes, (code) => shapes[code]), crs: [...codes][0] };
}

/**
 * Takes shapes from a column of well-known text, if the file has none of its own. The table is of use
 * without them, so a fault in them is a note.
 */
export async function withWktGeometries(dataset: Dataset, options: ReadOptions): Promise<Dataset> {
  if (dataset.geometries) return dataset;
  const found = [...dataset.table.columns].filter(
    (entry): entry is [string, TextColumn] => entry[1].type === "text" && holdsWkt(entry[1]),
  );
  if (found.length === 0) return dataset;
  // Exports often hold an outline and its centre. The outline can give both.
  const [name, column] = found.find(([, text]) => /POLYGON/i.test(text.dictionary[0])) ?? found[0];
  let reading = new Reading(options);
  try {
    reading.note(`Took shapes from the column "${name}".`);
    const { shapes, crs } = await parseShapes(dataset, column, reading);
    dataset = withGeometries(dataset, shapes, crs, reading);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading = new Reading(options);
    reading.note(`Took no shapes from the column "${name}". ${error.problem}`, error.line);
  }
  return { ...dataset, notes: [...dataset.notes, ...reading.notes] };
}
