const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
/** Below this, a comparison sort beats clearing the radix sort's counters. */
const FEW = 200;

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

/** Half of a score's bits, flipped so that as unsigned numbers they fall as the score rises. */
function sortKey(score: number, word: number): number {
  if (Number.isNaN(score)) return -1;
  double[0] = score + 0; // -0 ties with 0
  const sign = words[HIGH_WORD] >> 31;
  return words[word] ^ (~sign & (word === HIGH_WORD ? 0x7fffffff : -1));
}

/** A stable radix sort of `order` by one word of each score. Returns the sorted words. */
function sortByWord(order: Int32Array, scores: Float64Array, word: number): Int32Array {
  const { length } = order;
  // A key lies beside its position, so that moving both touches one cache line.
  let from = new Int32Array(2 * length);
  let to = new Int32Array(2 * length);
  const starts = new Int32Array(3 * DIGITS);
  for (let i = 0; i < length; i++) {
    const key = sortKey(scores[order[i]], word);
    from[2 * i] = key;
    from[2 * i + 1] = order[i];
    starts[key & (DIGITS - 1)]++;
    starts[DIGITS + ((key >>> DIGIT_BITS) & (DIGITS - 1))]++;
    starts[2 * DIGITS + (key >>> (2 * DIGIT_BITS))]++;
  }
  for (let pass = 0; pass < 3; pass++) {
    const next = starts.subarray(pass * DIGITS, (pass + 1) * DIGITS);
    if (next.includes(length)) continue;
    for (let digit = 0, start = 0; digit < DIGITS; digit++) {
      const count = next[digit];
      next[digit] = start;
      start += count;
    }
    scatter(from, to, next, pass * DIGIT_BITS);
    [from, to] = [to, from];
  }
  for (let i = 0; i < length; i++) {
    order[i] = from[2 * i + 1];
    to[i] = from[2 * i];
  }
  return to.subarray(0, length);
}

function scatter(from: Int32Array, to: Int32Array, next: Int32Array, shift: number): void {
  for (let i = 0; i < from.length; i += 2) {
    const at = 2 * next[(from[i] >>> shift) & (DIGITS - 1)]++;
    to[at] = from[i];
    to[at + 1] = from[i + 1];
  }
}

function insertionSort(order: Int32Array, scores: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const position = order[i];
    const score = scores[position];
    if (Number.isNaN(score)) continue;
    let at = i;
    for (; at > start && !(scores[order[at - 1]] >= score); at--) order[at] = order[at - 1];
    order[at] = position;
  }
}

/** 0, 1, … `count - 1`. */
export function rowRange(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/**
 * The positions of `scores`, highest score first. Ties keep their order and `NaN` goes last.
 * @example rankByScore(Float64Array.of(1, NaN, 5, 1)) // [2, 0, 3, 1]
 */
export function rankByScore(scores: Float64Array): Int32Array {
  const order = rowRange(scores.length);
  if (order.length < FEW) {
    insertionSort(order, scores, 0, order.length);
    return order;
  }
  // The high word settles nearly every pair; the low word is read only where it does not.
  const keys = sortByWord(order, scores, HIGH_WORD);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && keys[end] === keys[start]) end++;
    if (end - start >= FEW) sortByWord(order.subarray(start, end), scores, 1 - HIGH_WORD);
    else if (end - start > 1) insertionSort(order, scores, start, end);
  }
  return order;
}
