import type { Source } from "../bytes/source.js";
import type { Open } from "../collection.js";
import type { Reading } from "../reading.js";

async function* unpack(source: Source, reading: Reading): AsyncGenerator<Uint8Array> {
  const pieces = source.pieces("csvBytes")[Symbol.asyncIterator]();
  const packed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await pieces.next();
      if (done) controller.close();
      else controller.enqueue(value as BufferSource);
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream("gzip")).getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } catch (cause) {
    throw reading.damaged("a gzip archive", cause);
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** Unpacks as it reads, so the limits of the format inside hold for the unpacked bytes. */
export function openGzip(source: Source, reading: Reading, open: Open): ReturnType<Open> {
  // Progress counts the bytes of the file itself.
  const inner = reading.within(undefined, { onProgress: undefined });
  return open(unpack(source, reading), reading.options.name.replace(/\.gz(ip)?$/i, ""), inner);
}
