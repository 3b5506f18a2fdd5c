import { zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import type { Zip } from "../archive/zip.js";
import type { Collection } from "../collection.js";
import type { Reading } from "../reading.js";
import { workbook } from "./sheets.js";
import type { Oddities, Sheet } from "./sheets.js";
import { walkXml } from "./xml.js";

const format = "an Excel workbook";
const [book, links] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"];
const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** The worksheets, without the sheets that hold only a chart, and the parts that they share. */
function contents(files: Record<string, Uint8Array>) {
  const paths = new Map<string | undefined, string>();
  const shared = new Set(["xl/sharedStrings.xml", "xl/styles.xml"]);
  walkXml(textOf(files[links]), {
    open(_, attributes) {
      const { Id, Type = "", Target = "" } = attributes();
      const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      if (Type.endsWith("/worksheet")) paths.set(Id, path);
      else if (/\/(sharedStrings|styles)$/.test(Type)) shared.add(path);
    },
  });
  const sheets: { name: string; path: string; hidden: boolean }[] = [];
  walkXml(textOf(files[book]), {
    open(tag, attributes, decode) {
      if (localName(tag) !== "sheet") return;
      const { name = "", state = "visible", ...rest } = attributes();
      const path = paths.get(Object.entries(rest).find(([key]) => localName(key) === "id")?.[1]);
      if (path) sheets.push({ name: decode(name), path, hidden: state !== "visible" });
    },
  });
  return { sheets, shared: [...shared] };
}

/** The cells of the rectangle from A1 to the last value, all of which the library fills in. */
function extent(xml: string): number {
  let [widest, last] = ["", "0"];
  for (const [, column, row] of xml.matchAll(/c [^>]*?\br="([A-Z]+)(\d+)"[^>/]*>/g)) {
    if (column.length > widest.length || (column.length === widest.length && column > widest))
      widest = column;
    last = row;
  }
  return (
    Number(last) * widest.split("").reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0)
  );
}

/** Keeps or counts what the library would pass over in silence. */
function prepare(bytes: Uint8Array): { bytes: Uint8Array; cells: number; oddities: Oddities } {
  const xml = textOf(bytes);
  const count = (pattern: RegExp) => xml.match(pattern)?.length ?? 0;
  const oddities = {
    unsavedFormulas: count(
      /<f\b(?<! t="str"><f)[^>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
    ),
    hiddenRows: count(/<row [^>]*hidden="(?:1|true)"/g),
    tallCells: count(/<mergeCell ref="[A-Z]+(\d+):[A-Z]+(?!\1")\d/g),
  };
  // As text, #DIV/0! and its kind are counted among the marks for a missing value.
  if (xml.includes(' t="e"'))
    bytes = new TextEncoder().encode(xml.replaceAll(/(<(?:\w+:)?c\b[^>]* t=)"e"/g, '$1"str"'));
  return { bytes, cells: extent(xml), oddities };
}

/** A date is a count of days, which leaves it a hair off the second. Before 1900 it is a time of day. */
function tidyDate(date: Date): Date | string {
  const second = 1000 * Math.round(date.getTime() / 1000);
  if (Number.isNaN(second)) return "#VALUE!";
  const tidy = Math.abs(second - date.getTime()) <= 1 ? new Date(second) : date;
  const sinceDayZero = tidy.getTime() - Date.UTC(1899, 11, 30);
  return sinceDayZero >= 0 && sinceDayZero < 86_400_000 ? tidy.toISOString().slice(11, 19) : tidy;
}

export function openXlsx(zip: Zip, reading: Reading): Promise<Collection> {
  return reading.parsing(format, async () => {
    const index = zip.unpack([book, links], "wholeBytes");
    const { sheets: all, shared } = contents(index);

    async function parse(wanted: typeof all): Promise<Map<string, Sheet>> {
      const paths = [
        ...shared.filter((path) => zip.sizes.has(path)),
        ...wanted.map(({ path }) => path),
      ];
      const files = { ...index, ...zip.unpack(paths, "wholeBytes") };
      let cells = 0;
      const oddities = wanted.map(({ path }) => {
        const prepared = prepare(files[path]);
        reading.limit("sheetCells", (cells += prepared.cells));
        files[path] = prepared.bytes;
        return prepared.oddities;
      });
      // Handed over without compression, since to inflate the library would start a worker from a
      // string, which a strict content policy forbids.
      const stored = zipSync(files, { level: 0 }).buffer as ArrayBuffer;
      const parsed = await readXlsxFile(stored, {
        sheets: wanted.map(({ name }) => name),
      } as object);
      return new Map(
        wanted.map(({ name, hidden }, i) => {
          const rows = parsed[i].data as unknown[][];
          for (const row of rows) {
            for (let k = 0; k < row.length; k++)
              if (row[k] instanceof Date) row[k] = tidyDate(row[k] as Date);
          }
          return [name, { rows, hidden, oddities: oddities[i] }];
        }),
      );
    }

    // A sheet that is asked for by its exact name is the only one parsed.
    const asked = all.filter(({ name }) => name === reading.options.sheet);
    const one = asked.length === 1 ? workbook(await parse(asked)) : undefined;
    if (one?.names.length === 1) return { ...one, names: all.map(({ name }) => name) };
    return workbook(await parse(all));
  });
}
