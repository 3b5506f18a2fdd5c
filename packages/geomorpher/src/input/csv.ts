import { counted, InputError } from "@ism/core";
import Papa from "papaparse";

export interface CsvOptions {
  /** Default ",". An empty string has it detected. */
  readonly delimiter?: string;
  /** Whether to drop the spaces around each field. Default true. */
  readonly trim?: boolean;
  /** Whether the first line names the columns. Default true. */
  readonly headers?: boolean;
}

/**
 * CSV text as records of strings, or as arrays with `headers: false`. Blank lines are dropped.
 * @example parseCSV("id,row\na,1") // [{ id: "a", row: "1" }]
 */
export function parseCSV(text: string, options: CsvOptions & { headers: false }): string[][];
export function parseCSV(text: string, options?: CsvOptions): Record<string, string>[];
export function parseCSV(
  text: string,
  { delimiter = ",", trim = true, headers = true }: CsvOptions = {},
): string[][] | Record<string, string>[] {
  if (typeof text !== "string") throw new InputError("parseCSV needs the text of a CSV file.");
  let body = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  // Excel may name its delimiter on a line of its own. A blank line keeps the numbering.
  const named = /^sep=(.)\n/i.exec(body)?.[1];
  if (named) body = body.slice("sep=,".length);
  const separator =
    named ?? (delimiter || Papa.parse(body, { preview: 10, skipEmptyLines: true }).meta.delimiter);

  const { data, errors } = Papa.parse<string[]>(body, { delimiter: separator, newline: "\n" });
  const lineOf = (row: number) => row + data.slice(0, row).join("").split("\n").length;
  const broken = errors.find(({ type }) => type === "Quotes");
  if (broken) {
    const problem = 'A quoted field is not closed properly. Write a quote inside one as "".';
    throw new InputError(problem, { line: lineOf(broken.row ?? 0) });
  }
  const rows = data
    .map((fields, row) => ({ row, fields: trim ? fields.map((field) => field.trim()) : fields }))
    .filter(({ fields }) => fields.some((field) => field.trim() !== ""));
  if (!headers || rows.length === 0) return rows.map(({ fields }) => fields);

  const names = rows[0].fields;
  const repeated = names.find((name, column) => name !== "" && names.indexOf(name) < column);
  if (repeated !== undefined) {
    const line = lineOf(rows[0].row);
    throw new InputError(`Two columns are called "${repeated}". Rename one.`, { line });
  }
  return rows.slice(1).map(({ row, fields }) => {
    if (fields.slice(names.length).some((field) => field !== "")) {
      throw new InputError(
        `There are ${fields.length} fields for ${counted(names.length, "column")}. Put quotes around a field that holds "${separator}".`,
        { line: lineOf(row) },
      );
    }
    const entries = names.map((name, column) => [name, fields[column] ?? ""]);
    return Object.fromEntries(entries.filter(([name]) => name !== "")) as Record<string, string>;
  });
}
