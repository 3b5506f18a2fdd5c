/** Scrambles 32 bits so that each input bit affects each output bit (MurmurHash3's finaliser). */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** A 53-bit key for a seed or an id. A number and its text have the same key. */
export function randomKey(seed: number | string): number {
  const text = String(seed);
  let high = 0x243f6a88;
  let low = 0x13198a2e;
  for (let i = 0; i < text.length; i++) {
    low = scramble(low ^ text.charCodeAt(i));
    high = scramble(high + low);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/**
 * The number in [0, 1) at `position` of a `stream`; both are whole numbers below 2^53, such as
 * keys. It has no state, so draws do not depend on their order or on how work is shared out.
 */
export function randomAt(stream: number, position: number): number {
  const a = scramble((position >>> 0) + 0x9e3779b9) ^ stream;
  const b = scramble(scramble(a) + ((position / 2 ** 32) | 0)) ^ (stream / 2 ** 32);
  const high = scramble(scramble(b) + a);
  const low = scramble(high ^ scramble(b + 0x7f4a7c15));
  return ((high >>> 0) * 2 ** 21 + (low >>> 11)) / 2 ** 53;
}

/**
 * A generator of numbers in [0, 1) that gives the same sequence for the same seed everywhere.
 * @example const random = seededRandom(7); random();
 */
export function seededRandom(seed: number | string): () => number {
  const stream = randomKey(seed);
  let position = 0;
  return () => randomAt(stream, position++);
}
