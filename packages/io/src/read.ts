import { unknownName } from "@ism/core";
import { openSource } from "./bytes/source.js";
import type { Bytes, Dataset, ReadOptions } from "./dataset.js";
import { readerFor } from "./formats.js";
import { Reading } from "./reading.js";

function checkOptions(reading: Reading): void {
  const { headerRow, separator, decimal, dateOrder, types = {} } = reading.options;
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
  if (separator !== undefined && !/^[^"\r\n]$/.test(separator)) {
    throw reading.error(`"separator" is "${separator}". Give one character, such as ";".`);
  }
}

/**
 * Reads CSV, TSV, JSON, JSON Lines or GeoJSON into a typed table. The format is known by the
 * content. Throws an `InputError` that names the file, the line and the remedy.
 * @example await readDataset(createReadStream("homes.csv"), { name: "homes.csv" })
 */
export async function readDataset(bytes: Bytes, options: ReadOptions): Promise<Dataset> {
  const reading = new Reading(options);
  const source = await openSource(bytes, reading);
  try {
    checkOptions(reading);
    const read = readerFor(source, reading);
    if (options.sheet !== undefined) {
      throw reading.error(
        `This is not a workbook, so it has no sheet "${options.sheet}". Remove "sheet".`,
      );
    }
    return await read(source, reading);
  } finally {
    await source.close();
  }
}
