const PIECE_BYTES = 1 << 21;

/** A file in pieces, so that a large CSV is never in memory beside its table. */
export async function* piecesOf(
  blob: Blob,
  onRead?: (bytes: number) => void,
): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < blob.size; at += PIECE_BYTES) {
    onRead?.(at);
    yield new Uint8Array(await blob.slice(at, at + PIECE_BYTES).arrayBuffer());
  }
  onRead?.(blob.size);
}
