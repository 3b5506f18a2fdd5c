import { Zip, ZipDeflate } from "fflate";
import { joinBytes } from "../bytes/source.js";

/** Packs files piece by piece, so that none is held whole. The same content gives the same bytes. */
export class ZipWriter {
  /** Bytes of the archive so far. */
  size = 0;
  readonly #pieces: Uint8Array[] = [];
  readonly #zip = new Zip((error, piece) => {
    if (error) throw error;
    this.#pieces.push(piece);
    this.size += piece.length;
  });
  #file: ZipDeflate | undefined;

  /** Ends the file before, and starts the one that `write` adds to. */
  start(path: string): void {
    this.#endFile();
    this.#file = new ZipDeflate(path, { level: 3 });
    // Zip holds local time, so this is the same in every zone and on every day.
    this.#file.mtime = new Date(2000, 0, 1);
    this.#zip.add(this.#file);
  }

  write(piece: Uint8Array): void {
    this.#file!.push(piece);
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.#endFile();
    this.#zip.end();
    return joinBytes(this.#pieces);
  }

  #endFile(): void {
    this.#file?.push(new Uint8Array(), true);
  }
}
