import { basename } from "node:path";
import { InputError } from "@ism/core";
import { readDataset } from "@ism/io";
import type { Dataset, DraftSource } from "@ism/io";
import { InvalidArgumentError, Option } from "commander";
import type { Command } from "commander";
import { openInput } from "./input.js";

/** How to read a data file. Each flag is a source's key in a scenario. */
export type DataFlags = NonNullable<DraftSource["options"]>;

function parseLine(text: string): number {
  if (!/^\d+$/.test(text))
    throw new InvalidArgumentError("Give a line number, or 0 for no header.");
  return Number(text);
}

function parseType(text: string, earlier?: object): object {
  const match = /^(.+)=(number|text|boolean|date)$/s.exec(text);
  if (!match)
    throw new InvalidArgumentError("Write it as column=type, with number, text, boolean or date.");
  return { ...earlier, [match[1]]: match[2] };
}

/** Adds the flags that override what is detected in a data file. */
export const withDataOptions = (command: Command): Command =>
  command
    .option("--sheet <name>", "the sheet, table or layer (default: the one with most data)")
    .option("--query <sql>", "a SELECT statement, for SQLite and GeoPackage")
    .option("--header-row <line>", "the line of the column names; 0 for none", parseLine)
    .option("--types <column=type>", "number, text, boolean or date; may be repeated", parseType)
    .option("--encoding <name>", "such as windows-1250")
    .option("--separator <character>", "between cells; \\t for a tab", (text) =>
      text.replace("\\t", "\t"),
    )
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices([".", ","]))
    .addOption(
      new Option("--date-order <order>", "of 01/02/2024").choices(["day-first", "month-first"]),
    )
    .option("--x <column>", "the longitudes or eastings")
    .option("--y <column>", "the latitudes or northings")
    .option("--crs <system>", "the coordinate system, such as EPSG:27700");

/** Reads a data file as a scenario with these keys would. */
export async function openData(
  path: string,
  flags: DataFlags & { readonly verbatim?: string[] } = {},
): Promise<Dataset> {
  if (/\.ya?ml$/i.test(path)) {
    throw new InputError(
      `"${path}" is a scenario, not data. Use "ism run", or name one of its data files.`,
    );
  }
  const crs = flags.x === undefined ? flags.crs : undefined;
  return readDataset(await openInput(path), { ...flags, crs, name: basename(path) });
}
