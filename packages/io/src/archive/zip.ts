import { unzipSync } from "fflate";
import { viewOf } from "../bytes/source.js";
import type { Reading } from "../reading.js";

const crcTable = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** What fflate leaves unread in the central directory: each file's checksum, and whether it is locked. */
function directory(bytes: Uint8Array): { crc: number; locked: boolean }[] {
  const view = viewOf(bytes);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  let at = view.getUint32(end + 16, true);
  // Zip64 keeps the directory's place in a record of its own.
  if (at === 0xffffffff) at = view.getUint32(view.getUint32(end - 12, true) + 48, true);
  const entries = [];
  while (view.getUint32(at, true) === 0x02014b50) {
    entries.push({ crc: view.getInt32(at + 16, true), locked: (bytes[at + 8] & 1) === 1 });
    at += [28, 30, 32].reduce((length, field) => length + view.getUint16(at + field, true), 46);
  }
  return entries;
}

/** A zip archive whose files are unpacked only when asked for, within the limits, and checked. */
export class Zip {
  /** The unpacked size of each file, by path. */
  readonly sizes = new Map<string, number>();
  readonly #checksums = new Map<string, number>();
  readonly #bytes: Uint8Array;
  readonly #reading: Reading;

  constructor(bytes: Uint8Array, reading: Reading) {
    this.#bytes = bytes;
    this.#reading = reading;
    const files: { name: string; originalSize: number; compression: number }[] = [];
    this.#unzip((file) => files.push(file) < 0);
    let entries;
    try {
      entries = directory(bytes);
    } catch (cause) {
      throw reading.damaged("a zip archive or workbook", cause);
    }
    if (
      entries.some(({ locked }) => locked) ||
      files.some((file) => (file.compression & ~8) !== 0)
    ) {
      throw reading.error(
        "This zip archive has a password, or an unusual compression. Unpack it first.",
      );
    }
    files.forEach(({ name, originalSize }, i) => {
      this.sizes.set(name, originalSize);
      this.#checksums.set(name, entries[i]?.crc);
    });
  }

  /** The path of a file, whatever its case. */
  find(path: string): string | undefined {
    return [...this.sizes.keys()].find((each) => each.toLowerCase() === path.toLowerCase());
  }

  /** The files at `paths`, which together must keep within `limit`. */
  unpack(
    paths: readonly string[],
    limit: "wholeBytes" | "unpackedBytes",
  ): Record<string, Uint8Array> {
    const total = paths.reduce((sum, path) => sum + this.sizes.get(path)!, 0);
    this.#reading.limit(limit, total);
    const files = this.#unzip(({ name }) => paths.includes(name));
    for (const path of paths) {
      if (crc32(files[path]) === this.#checksums.get(path)) continue;
      throw this.#reading.damaged(
        "a zip archive or workbook",
        new Error(`wrong checksum for ${path}`),
      );
    }
    return files;
  }

  #unzip(filter: (file: { name: string; originalSize: number; compression: number }) => boolean) {
    try {
      return unzipSync(this.#bytes, { filter });
    } catch (cause) {
      throw this.#reading.damaged("a zip archive or workbook", cause);
    }
  }
}
