const view = new DataView(new ArrayBuffer(16));

/** The position, from 1, of the highest bit in which two doubles differ; 0 if they are equal. */
function highestDifference(a: number, b: number): number {
  view.setFloat64(0, a);
  view.setFloat64(8, b);
  const upper = view.getInt32(0) ^ view.getInt32(8);
  return upper ? 64 - Math.clz32(upper) : 32 - Math.clz32(view.getInt32(4) ^ view.getInt32(12));
}

/** Bins in ascending order, as triples: lowest value, highest value, count. */
type Bins = Float64Array;

/** Where the last bin that starts at or below `value` lies; negative if there is none. */
function lastBinFrom(bins: Bins, value: number): number {
  let count = (bins.length / 3) | 0;
  if (count === 0 || !(value >= bins[0])) return -1;
  let at = 0;
  while (count > 1) {
    const half = count >> 1;
    // Without a branch, which would be mispredicted every other time.
    at += 3 * half * Number(bins[at + 3 * half] <= value);
    count -= half;
  }
  return at;
}

// Scratch space. A sweep tidies thousands of sketches, and allocating would be most of the cost.
let merged = new Float64Array(0);
let differences = new Uint8Array(0);
const gaps = new Int32Array(65);

/** Interleaves bins with others, or with single values if `stride` is 1. Gives how many there are. */
function interleave(bins: Bins, others: Float64Array, stride: 1 | 3): number {
  const count = bins.length / 3 + others.length / stride;
  if (differences.length < count) {
    [merged, differences] = [new Float64Array(6 * count), new Uint8Array(2 * count)];
  }
  for (let i = 0, j = 0, out = 0; out < 3 * count; out += 3) {
    const own = j === others.length || (i < bins.length && bins[i] <= others[j]);
    merged[out] = own ? bins[i] : others[j];
    merged[out + 1] = own ? bins[i + 1] : others[j + (stride >> 1)];
    merged[out + 2] = own ? bins[i + 2] : stride === 1 ? 1 : others[j + 2];
    if (own) i += 3;
    else j += stride;
  }
  return count;
}

/**
 * Quantiles in bounded memory. It is exact up to `capacity` different values. Past that, values
 * that differ only in their last bits share a bin, and as few bits are ignored as will do: the
 * uniform collapse of UDDSketch. The bins depend on the values alone, not on their order or on how
 * they were shared out, which is what makes a sweep repeatable.
 */
export class Sketch {
  readonly #capacity: number;
  #ignoredBits = 0;
  #bins: Bins = new Float64Array(0);
  #fresh: number[] = [];

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  add(value: number): void {
    // The bins soon settle, and from then on nearly every value lies within one of them.
    const bins = this.#bins;
    const at = lastBinFrom(bins, value);
    if (at >= 0 && value <= bins[at + 1]) bins[at + 2]++;
    else if (this.#fresh.push(value) >= this.#capacity) this.#tidy();
  }

  /** Its state, for `absorb`. The bins are valid until more is added. */
  save(): { ignoredBits: number; bins: Bins } {
    this.#tidy();
    return { ignoredBits: this.#ignoredBits, bins: this.#bins };
  }

  absorb(ignoredBits: number, bins: Bins): void {
    this.#ignoredBits = Math.max(this.#ignoredBits, ignoredBits);
    this.#collapse(interleave(this.#bins, bins, 3));
  }

  /** Quantiles of `count` values, of which those that were never added are zero. */
  quantiles(shares: readonly number[], count: number): number[] {
    const { bins } = this.save();
    let zeros = count;
    for (let i = 2; i < bins.length; i += 3) zeros -= bins[i];
    const size = interleave(bins, Float64Array.of(0, 0, zeros), 3);
    const valueAtRank = (rank: number) => {
      let i = 0;
      while (i < 3 * (size - 1) && rank >= merged[i + 2]) rank -= merged[(i += 3) - 1];
      const [low, high, held] = [merged[i], merged[i + 1], merged[i + 2]];
      return rank === held - 1 ? high : low + ((high - low) * rank) / (held - 1);
    };
    return shares.map((share) => quantile(valueAtRank, count, share));
  }

  #tidy(): void {
    if (this.#fresh.length === 0) return;
    const values = new Float64Array(this.#fresh).sort();
    this.#fresh = [];
    this.#collapse(interleave(this.#bins, values, 1));
  }

  #collapse(count: number): void {
    gaps.fill(0);
    for (let i = 1; i < count; i++) {
      gaps[(differences[i] = highestDifference(merged[3 * i - 3], merged[3 * i]))]++;
    }
    let size = 1;
    for (let bit = this.#ignoredBits + 1; bit <= 64; bit++) size += gaps[bit];
    while (size > this.#capacity) size -= gaps[++this.#ignoredBits];

    const bins = (this.#bins = new Float64Array(3 * size));
    for (let i = 0, out = -3; i < count; i++) {
      if (i === 0 || differences[i] > this.#ignoredBits) {
        bins[(out += 3)] = merged[3 * i];
        bins[out + 1] = -Infinity;
      }
      bins[out + 1] = Math.max(bins[out + 1], merged[3 * i + 1]);
      bins[out + 2] += merged[3 * i + 2];
    }
  }
}

/** A quantile of `count` ordered values, linear between neighbours, as in R, NumPy and Excel. */
export function quantile(valueAtRank: (rank: number) => number, count: number, share: number) {
  const position = share * (count - 1);
  const rank = Math.floor(position);
  const below = valueAtRank(rank);
  return position === rank ? below : below + (position - rank) * (valueAtRank(rank + 1) - below);
}
