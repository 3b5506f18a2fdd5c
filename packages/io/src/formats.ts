import type { Source } from "./bytes/source.js";
import { markedEncoding } from "./bytes/text.js";
import { readCsv } from "./csv/read.js";
import type { Dataset } from "./dataset.js";
import { readJson } from "./json/read.js";
import type { Reading } from "./reading.js";

/** What a format is known by. Content counts for more than the name, which is often wrong. */
interface Clues {
  /** The first bytes, one character each. */
  readonly bytes: string;
  /** The start as text, without a byte-order mark or leading space. */
  readonly text: string;
  readonly extension: string;
  readonly binary: boolean;
}

interface Format {
  readonly title: string;
  readonly matches: (clues: Clues) => boolean;
  /** A format with a heavy library imports its module in here, so that it loads on demand. */
  readonly read?: (source: Source, reading: Reading) => Promise<Dataset>;
}

const magic = (start: string) => (clues: Clues) => clues.bytes.startsWith(start);
const zip = magic("PK\x03\x04");

/** The first that matches is taken, and CSV if none does. */
const formats: readonly Format[] = [
  { title: "an OpenDocument workbook", matches: (c) => zip(c) && c.bytes.includes("opendocument") },
  {
    title: "an Excel workbook",
    matches: (c) =>
      zip(c) && (c.extension.startsWith("xls") || c.bytes.includes("[Content_Types]")),
  },
  { title: "a zip archive", matches: zip },
  { title: "an old or encrypted Excel workbook", matches: magic("\xd0\xcf\x11\xe0") },
  { title: "a gzip archive", matches: magic("\x1f\x8b") },
  { title: "a Parquet file", matches: (c) => c.binary && c.bytes.startsWith("PAR1") },
  { title: "a SQLite database or GeoPackage", matches: magic("SQLite format 3\0") },
  { title: "part of a shapefile", matches: magic("\0\0\x27\x0a") },
  { title: "a PDF document", matches: magic("%PDF-") },
  { title: "data with zero bytes in it (binary, or UTF-32)", matches: (c) => c.binary },
  { title: "a web page or XML", matches: (c) => /^<(\?xml|!doctype|html|table|kml)/i.test(c.text) },
  {
    title: "JSON",
    matches: (c) =>
      /^(\{\s*("[^"]*"\s*:|\})|\[\s*[[{\]])/.test(c.text) ||
      /^(\/\/|\/\*|```).*\s+[[{]/.test(c.text) ||
      (/^(geo|topo|nd)?jsonl?$/.test(c.extension) && /^[[{]/.test(c.text)),
    read: readJson,
  },
];

export function readerFor({ head }: Source, reading: Reading): NonNullable<Format["read"]> {
  const { name, encoding } = reading.options;
  const start = head.subarray(0, 2048);
  const text = new TextDecoder(markedEncoding(head)).decode(start).trimStart();
  const clues = {
    bytes: String.fromCharCode(...start),
    text,
    extension: /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "",
    binary: text.includes("\0") && !/^utf-16/i.test(encoding ?? ""),
  };
  if (text === "" && head.length === start.length) throw reading.error("This file is empty.");
  if (text.startsWith("version https://git-lfs")) {
    throw reading.error('This is a Git LFS pointer, not the data. Fetch that with "git lfs pull".');
  }
  const format = formats.find(({ matches }) => matches(clues));
  if (format?.read) return format.read;
  if (format) {
    throw reading.error(
      `This is ${format.title}, which cannot be read. Save or unpack the data as CSV, JSON or GeoJSON.`,
    );
  }
  if (/^(xls[xmb]?|ods|zip|gz|parquet|sqlite|gpkg|shp|(geo)?json)$/.test(clues.extension)) {
    reading.note(`Despite its name this is plain text, so it was read as CSV.`);
  }
  return readCsv;
}
