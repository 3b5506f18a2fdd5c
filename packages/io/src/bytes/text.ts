import type { ReadOptions } from "../dataset.js";
import { excerpt, Reading } from "../reading.js";
import type { Source } from "./source.js";

/** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const sample = head.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i & 1] += Number(byte === 0)));
  if (zeros[1] > sample.length / 4 && zeros[0] * 8 < zeros[1]) return "utf-16le";
  if (zeros[0] > sample.length / 4 && zeros[1] * 8 < zeros[0]) return "utf-16be";
  return undefined;
}

const beyondAscii = /[\x80-\uffff]/;

/** Whether bytes that are not valid UTF-8 have more of its characters than faults. */
function mostlyUtf8(bytes: Uint8Array | undefined): boolean {
  const characters = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  return 2 * characters.filter((character) => character === "\uFFFD").length < characters.length;
}

/** Western languages have no run of four different accented letters and signs. Other scripts do. */
const inOtherScript = (text: string) =>
  text.match(/\P{ASCII}{4,}/gu)?.find((run) => new Set(run).size >= 4);

/** Decodes a file in pieces: as it is marked, else as UTF-8, else as Windows-1252. */
export class Decoder {
  readonly #reading: Reading;
  #decoder: TextDecoder;
  /** True while the text so far reads the same in UTF-8 and Windows-1252. */
  #undecided: boolean;
  /** The last bytes, which the UTF-8 decoder may be holding as the start of a character. */
  #held: number[] = [];

  constructor(head: Uint8Array, reading: Reading) {
    const encoding = reading.options.encoding ?? markedEncoding(head);
    this.#reading = reading;
    this.#undecided = encoding === undefined;
    try {
      this.#decoder = new TextDecoder(encoding ?? "utf-8", { fatal: true });
    } catch (cause) {
      const remedy = 'Use a name such as "utf-8", "utf-16le" or "windows-1252".';
      throw reading.error(`Unknown encoding "${encoding}". ${remedy}`, undefined, cause);
    }
  }

  /** The encoding so far. */
  get encoding(): string {
    return this.#decoder.encoding;
  }

  /** Call without bytes at the end of the file. */
  decode(bytes?: Uint8Array): string {
    let text: string;
    try {
      // Without `stream`, Node 20 reads Windows-1252 as Latin-1, and loses the euro sign.
      text = this.#decoder.decode(bytes, { stream: bytes !== undefined });
    } catch (cause) {
      if (this.#undecided && !mostlyUtf8(bytes)) return this.#fallBack(bytes);
      throw this.#reading.error(
        `Part of this file is not valid ${this.#decoder.encoding.toUpperCase()}: it is cut short, or mixes encodings. Save it again as UTF-8, or set "encoding".`,
        undefined,
        cause,
      );
    }
    if (this.#undecided && bytes) {
      this.#undecided = !beyondAscii.test(text);
      this.#held = [...bytes.subarray(text.length).subarray(-3)];
    }
    return text;
  }

  #fallBack(bytes: Uint8Array = new Uint8Array()): string {
    this.#undecided = false;
    this.#decoder = new TextDecoder("windows-1252");
    const text = this.decode(Uint8Array.from(this.#held)) + this.decode(bytes);
    const garbled = inOtherScript(text);
    if (garbled) {
      throw this.#reading.error(
        `This is not UTF-8, and as Windows-1252 it gives "${excerpt(garbled)}". Save it as UTF-8, or set "encoding", such as "windows-1251", "gbk" or "shift_jis".`,
      );
    }
    const at = Math.max(0, text.search(beyondAscii));
    const sample = excerpt(text.slice(Math.max(0, at - 12), at + 12));
    this.#reading.note(
      `This is not UTF-8, so it was read as Windows-1252, as in "${sample}". If that looks wrong, set "encoding".`,
    );
    return text;
  }
}

export async function* textPieces(
  source: Source,
  limit: "csvBytes" | "wholeBytes",
  reading: Reading,
): AsyncGenerator<string> {
  const decoder = new Decoder(source.head, reading);
  for await (const piece of source.pieces(limit)) yield decoder.decode(piece);
  yield decoder.decode();
}

/** A text file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decodeText(
  bytes: Uint8Array,
  options: Pick<ReadOptions, "name" | "encoding">,
): { text: string; notes: string[] } {
  const reading = new Reading(options);
  reading.limit("wholeBytes", bytes.length);
  const decoder = new Decoder(bytes, reading);
  return { text: decoder.decode(bytes) + decoder.decode(), notes: reading.notes };
}
