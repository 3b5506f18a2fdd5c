import { viewOf } from "../bytes/source.js";
import { Decoder } from "../bytes/text.js";
import { parseDate } from "../cells/dates.js";
import { checkShape } from "../cells/values.js";
import { columnNames } from "../grid/header.js";
import type { Reading } from "../reading.js";

/** The attributes of a shapefile. Deleted records are still there, to keep in step with the shapes. */
interface Attributes {
  readonly columns: Map<string, unknown[]>;
  readonly deleted: boolean[];
}

const codePages: Record<string, string> = {
  65001: "utf-8",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  866: "ibm866",
};

/** A .cpg file holds a name such as "UTF-8", or a code page such as "1252" or "88591". */
function declaredEncoding(cpg: string | undefined): string | undefined {
  const text = cpg?.trim().replace(/^(ANSI|OEM|CP) ?(?=\d)/i, "") ?? "";
  const label = /^\d+$/.test(text)
    ? (codePages[text] ?? text.replace(/^8859/, "iso-8859-").replace(/^\d/, "windows-$&"))
    : text;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Without a declared encoding, the records as a whole settle it, as a text file's content does. */
function fieldDecoder(records: Uint8Array, declared: string | undefined, reading: Reading) {
  const trial = new Decoder(new Uint8Array(), reading);
  if (declared === undefined) trial.decode(records);
  const decoder = new TextDecoder(declared ?? trial.encoding);
  return (field: Uint8Array) => {
    const end = field.indexOf(0);
    // A field's width can cut its last character in two. Flushing drops the half.
    const text = decoder.decode(end < 0 ? field : field.subarray(0, end), { stream: true });
    decoder.decode();
    return text.trim();
  };
}

function parseField(text: string, type: string): unknown {
  if (text === "") return null;
  if (type === "N" || type === "F") {
    // Stars fill a field that has no value.
    if (text.startsWith("*")) return null;
    if (/^-?\d{16,}$/.test(text)) return BigInt(text);
    return Number.isNaN(Number(text)) ? text : Number(text);
  }
  if (type === "L") return /[yt]/i.test(text) ? true : /[nf]/i.test(text) ? false : null;
  if (type !== "D") return text;
  const date = parseDate(text.replace(/^(\d{4})(\d\d)/, "$1-$2-"));
  return date ? new Date(date["day-first"]) : /^0+$/.test(text) ? null : text;
}

/**
 * Reads dBASE. The reader in shpjs is not used: it takes dates in the local time zone, blank flags
 * as false and deleted records as present, and rounds long ids.
 */
export function readDbf(bytes: Uint8Array, cpg: string | undefined, reading: Reading): Attributes {
  const view = viewOf(bytes);
  const [count, start, length] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (start + count * length > bytes.length) throw new Error("the .dbf file ends early");
  const fields: { at: number; offset: number; size: number; type: string }[] = [];
  for (
    let at = 32, offset = 1;
    at + 32 < start && bytes[at] !== 13;
    offset += bytes[at + 16], at += 32
  ) {
    fields.push({ at, offset, size: bytes[at + 16], type: String.fromCharCode(bytes[at + 11]) });
  }
  checkShape(count, fields.length, reading);

  const nameBytes = fields.map(({ at }) => bytes.subarray(at, at + 11));
  const records = bytes.subarray(start, start + count * length);
  const decoder = fieldDecoder(records, reading.options.encoding ?? declaredEncoding(cpg), reading);
  const names = columnNames({ cells: nameBytes.map(decoder), line: 0 }, reading);
  const columns = fields.map(({ offset, size, type }) =>
    Array.from({ length: count }, (_, row) => {
      const at = start + row * length + offset;
      return parseField(decoder(bytes.subarray(at, at + size)), type);
    }),
  );
  return {
    columns: new Map(names.map((name, i) => [name, columns[i]])),
    deleted: Array.from({ length: count }, (_, row) => bytes[start + row * length] === 42),
  };
}
