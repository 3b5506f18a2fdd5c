import { openGzip } from "./archive/gzip.js";
import type { Source } from "./bytes/source.js";
import { markedEncoding } from "./bytes/text.js";
import type { Collection, Open } from "./collection.js";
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
  readonly read?: (source: Source, reading: Reading, open: Open) => Promise<Dataset | Collection>;
  /** What to do with a format that is not read. */
  readonly remedy?: string;
}

const magic = (start: string) => (clues: Clues) => clues.bytes.startsWith(start);

/** The first that matches is taken, and CSV if none does. */
const formats: readonly Format[] = [
  {
    title: "a zip archive",
    matches: (c) => c.bytes.startsWith("PK\x03\x04") || c.bytes.startsWith("PK\x05\x06"),
    read: async (source, reading, open) =>
      (await import("./archive/read.js")).openZip(await source.whole(), reading, open),
  },
  { title: "a gzip archive", matches: magic("\x1f\x8b"), read: openGzip },
  {
    title: "a Parquet file",
    matches: (c) => c.bytes.startsWith("PAR1") && (c.binary || c.bytes[4] === "\x15"),
    read: async (source, reading) =>
      (await import("./parquet/read.js")).readParquet(await source.whole(), reading),
  },
  {
    title: "a SQLite database or GeoPackage",
    matches: magic("SQLite format 3\0"),
    read: async (source, reading) =>
      (await import("./sqlite/read.js")).openDatabase(await source.whole(), reading),
  },
  {
    title: "an old (.xls) or password-protected Excel workbook",
    matches: magic("\xd0\xcf\x11\xe0"),
    remedy: "Save it as .xlsx, without a password.",
  },
  {
    title: "one part of a shapefile",
    matches: (c) => c.bytes.startsWith("\0\0\x27\x0a") || (c.binary && c.extension === "dbf"),
    remedy: "Put the .shp, .dbf, .prj and .cpg files in one zip archive, and name that.",
  },
  {
    title: "a 7z, RAR, bzip2, xz or Zstandard archive",
    matches: (c) =>
      ["7z\xbc\xaf", "Rar!\x1a", "\xfd7zXZ", "\x28\xb5\x2f\xfd"].some((start) => magic(start)(c)) ||
      /^BZh\d1AY&SY/.test(c.bytes),
    remedy: "Unpack it first.",
  },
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

export function readerFor(
  { head }: Source,
  name: string,
  reading: Reading,
): NonNullable<Format["read"]> {
  const { encoding } = reading.options;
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
    const { title, remedy = "Save the data as CSV, xlsx or GeoJSON." } = format;
    throw reading.error(`This is ${title}, which cannot be read. ${remedy}`);
  }
  if (/^(xls[xmb]?|ods|zip|gz|parquet|sqlite|gpkg|shp|(geo)?json)$/.test(clues.extension)) {
    reading.note(`Despite its name this is plain text, so it was read as CSV.`);
  }
  return readCsv;
}
