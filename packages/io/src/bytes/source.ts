import type { Bytes } from "../dataset.js";
import type { Reading } from "../reading.js";

const pieceSize = 1 << 16;

/** A file's first bytes, by which its format is known, and all of them in pieces. */
export interface Source {
  readonly head: Uint8Array;
  /** Can be read once. Throws past the limit. */
  pieces(limit: "csvBytes" | "wholeBytes"): AsyncIterable<Uint8Array>;
  /** All the bytes at once, in place of `pieces`. */
  whole(): Promise<Uint8Array>;
  /** Releases the stream, if it was not read to its end. */
  close(): Promise<unknown>;
}

/** Copies bytes into pieces of one size, so that no result depends on how a stream was cut. */
async function* evenPieces(bytes: Bytes): AsyncGenerator<Uint8Array, void> {
  let piece = new Uint8Array(pieceSize);
  let filled = 0;
  for await (const chunk of ArrayBuffer.isView(bytes) ? [bytes] : bytes) {
    if (!ArrayBuffer.isView(chunk)) {
      throw new TypeError("Expected bytes. Open the stream without an encoding.");
    }
    for (let at = 0; at < chunk.length;) {
      const part = chunk.subarray(at, at + pieceSize - filled);
      piece.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < pieceSize) continue;
      yield piece;
      piece = new Uint8Array(pieceSize);
      filled = 0;
    }
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export async function openSource(bytes: Bytes, reading: Reading): Promise<Source> {
  const rest = evenPieces(bytes);
  const head = (await rest.next()).value ?? new Uint8Array();
  return {
    head,
    async *pieces(limit) {
      if (ArrayBuffer.isView(bytes)) reading.limit(limit, bytes.length);
      let read = 0;
      for (let piece: Uint8Array | void = head; piece; piece = (await rest.next()).value) {
        reading.limit(limit, (read += piece.length));
        yield piece;
        reading.options.onProgress?.(read);
      }
    },
    async whole(this: Source) {
      if (ArrayBuffer.isView(bytes)) {
        reading.limit("wholeBytes", bytes.length);
        return bytes;
      }
      const pieces: Uint8Array[] = [];
      for await (const piece of this.pieces("wholeBytes")) pieces.push(piece);
      return joinBytes(pieces);
    },
    close: () => rest.return(),
  };
}
