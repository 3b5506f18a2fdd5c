import { unknownName } from "@ism/core";
import { openSource } from "./bytes/source.js";
import { chooseTable, isCollection, stemOf } from "./collection.js";
import type { Collection } from "./collection.js";
import type { Bytes, Dataset, ReadOptions } from "./dataset.js";
import { readerFor } from "./formats.js";
import { NoHeaderError } from "./grid/header.js";
import { withWktGeometries } from "./location/wkt.js";
import { Reading } from "./reading.js";

function checkOptions(reading: Reading): void {
  const { sheet, query, headerRow, separator, decimal, dateOrder, types = {} } = reading.options;
  const oneOf = (kind: string, value: string | undefined, valid: string[]) => {
    if (value !== undefined && !valid.includes(value)) {
      throw reading.error(unknownName(kind, value, valid));
    }
  };
  oneOf("decimal mark", decimal, [".", ","]);
  oneOf("date order", dateOrder, ["day-first", "month-first"]);
  for (const type of Object.values(types))
    oneOf("type", type, ["number", "text", "boolean", "date"]);
  if (headerRow !== undefined && !(Number.isInteger(headerRow) && headerRow >= 0)) {
    throw reading.error(`"headerRow" is ${headerRow}. Give a line number, or 0 for no header.`);
  }
  if (sheet !== undefined && query !== undefined) {
    throw reading.error('Give either "sheet" or "query", not both.');
  }
  if (separator !== undefined && !/^[^"\r\n]$/.test(separator)) {
    throw reading.error(`"separator" is "${separator}". Give one character, such as ";".`);
  }
}

/** As in a workbook in a zip archive that was gzipped for download. */
const deepestNesting = 3;

async function open(
  bytes: Bytes,
  name: string,
  reading: Reading,
  depth = 0,
): Promise<Dataset | Collection> {
  if (depth > deepestNesting)
    throw reading.error("This holds archives within archives. Unpack it first.");
  const source = await openSource(bytes, reading);
  try {
    checkOptions(reading);
    const read = readerFor(source, name, reading);
    return await read(source, reading, (...inner) => open(...inner, depth + 1));
  } finally {
    await source.close();
  }
}

async function opened<T>(
  bytes: Bytes,
  options: ReadOptions,
  use: (content: Dataset | Collection, reading: Reading) => Promise<T>,
): Promise<T> {
  const reading = new Reading(options);
  const content = await open(bytes, options.name, reading);
  try {
    return await use(content, reading);
  } finally {
    if (isCollection(content)) content.close?.();
  }
}

/**
 * Reads one table of a file, in any format that the README lists. The format is known by the
 * content. Throws an `InputError` that names the file, the line and the remedy.
 * @example await readDataset(createReadStream("homes.csv"), { name: "homes.csv" })
 */
export function readDataset(bytes: Bytes, options: ReadOptions): Promise<Dataset> {
  return opened(bytes, options, async (content, reading) =>
    withWktGeometries(await chooseTable(content, reading), options),
  );
}

/**
 * Reads every sheet, table or layer of a file, which is opened once. Any other file gives one table,
 * under its name without the extension. `types` applies wherever a table has the column. A sheet of
 * prose, in which no header can be found, is read without one.
 */
export function readTables(
  bytes: Bytes,
  options: Omit<ReadOptions, "sheet" | "query">,
): Promise<Map<string, Dataset>> {
  return opened(bytes, options, async (content, reading) => {
    if (!isCollection(content)) {
      return new Map([[stemOf(options.name), await withWktGeometries(content, options)]]);
    }
    const { kind, names: sheets } = content;
    const tables = new Map<string, Dataset>();
    for (const sheet of sheets) {
      const read = (inner: Reading) => {
        inner.sharesTypes = true;
        return content.read(sheet, inner);
      };
      const part = `${kind} "${sheet}"`;
      const dataset = await read(reading.within(part)).catch((error: unknown) => {
        if (kind !== "sheet" || !(error instanceof NoHeaderError)) throw error;
        const bare = reading.within(part, { headerRow: 0 });
        bare.note(`Read without a header. ${error.problem}`, error.line);
        return read(bare);
      });
      tables.set(sheet, await withWktGeometries({ ...dataset, sheet, sheets }, options));
    }
    return tables;
  });
}
