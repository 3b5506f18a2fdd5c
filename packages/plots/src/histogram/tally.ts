import { counted, InputError } from "@ism/core";
import { extent, groupRows, type Coded } from "../state/vectors.js";

export const MAX_BINS = 100_000;
const MAX_PIECES = 4_000_000;

/** 0.3 ÷ 0.1 is just under 3, so a value this share of a bin short of an edge is taken to be on it. */
const ON_EDGE = 1e-9;

const binFrom = (distance: number, binwidth: number) => Math.floor(distance / binwidth + ON_EDGE);

/** Scott's rule: 3.49 × sample standard deviation ÷ ∛n, or 1 if the values do not vary. */
export function defaultBinwidth(x: Float64Array): number {
  let [sum, squares] = [0, 0];
  for (let row = 0; row < x.length; row++) sum += x[row] - x[0];
  const mean = x[0] + sum / x.length;
  for (let row = 0; row < x.length; row++) squares += (x[row] - mean) * (x[row] - mean);
  return (3.49 * Math.sqrt(squares / (x.length - 1))) / Math.cbrt(x.length) || 1;
}

/** Active points counted by piece: one for each bin and, when colours are stacked, each colour. */
export class Tally {
  /** The number, counted from the origin, of the first bin that holds any point. */
  readonly first: number;
  readonly bins: number;
  /** Pieces in each bin. */
  readonly depth: number;
  readonly pieceOf: Uint8Array | Uint16Array | Uint32Array;
  readonly totals: Int32Array;
  readonly activeCount: number;
  #chosen: { of: Uint8Array; counts: Int32Array } | undefined;
  #sorted: ReturnType<typeof groupRows> | undefined;

  constructor(
    x: Float64Array,
    readonly origin: number,
    readonly binwidth: number,
    private readonly active: Uint8Array,
    readonly colours: Coded | undefined,
  ) {
    const [min, max] = extent(x);
    const first = (this.first = x.length > 0 ? binFrom(min - origin, binwidth) : 0);
    this.bins = x.length > 0 ? binFrom(max - origin, binwidth) - first + 1 : 0;
    if (!(this.bins <= MAX_BINS)) {
      throw new InputError(
        `A "binwidth" of ${binwidth} gives more than ${counted(MAX_BINS, "bin")}. Make it wider.`,
      );
    }
    // With a colour for nearly every point there would be nothing to see in the stacks.
    if (colours && colours.levels.length * this.bins > MAX_PIECES) this.colours = undefined;
    const depth = (this.depth = this.colours?.levels.length || 1);
    const pieces = this.bins * depth;
    const Codes = pieces <= 256 ? Uint8Array : pieces <= 65_536 ? Uint16Array : Uint32Array;
    const pieceOf = (this.pieceOf = new Codes(x.length));
    const totals = (this.totals = new Int32Array(pieces));
    const codes = depth > 1 ? this.colours!.codes : undefined;
    for (let row = 0; row < x.length; row++) {
      const bin = (binFrom(x[row] - origin, binwidth) - first) | 0;
      const piece = codes ? bin * depth + codes[row] : bin;
      pieceOf[row] = piece;
      totals[piece] += active[row];
    }
    this.activeCount = totals.reduce((sum, count) => sum + count, 0);
  }

  /** Where a bin starts, which is where the one before it ends. */
  edge(bin: number): number {
    return this.origin + (this.first + bin) * this.binwidth;
  }

  /** The selected points in each piece. */
  chosen(selected: Uint8Array): Int32Array {
    if (this.#chosen?.of !== selected) {
      const [counts, pieceOf] = [new Int32Array(this.totals.length), this.pieceOf];
      if (selected.includes(1)) {
        for (let row = 0; row < selected.length; row++) counts[pieceOf[row]] += selected[row];
      }
      this.#chosen = { of: selected, counts };
    }
    return this.#chosen.counts;
  }

  /** Allows for a selection that was changed in place. */
  flipped(selected: Uint8Array, on: Uint32Array, off: Uint32Array): void {
    if (this.#chosen?.of !== selected) return this.forget();
    add(this.#chosen.counts, this.pieceOf, on, 1);
    add(this.#chosen.counts, this.pieceOf, off, -1);
  }

  forget(): void {
    this.#chosen = undefined;
  }

  /** The active rows of a run of pieces. */
  rowsOf(from: number, to = from + 1): Uint32Array {
    const { starts, rows } = (this.#sorted ??= groupRows(
      this.pieceOf,
      this.totals.length,
      this.active,
    ));
    return rows.subarray(starts[from], starts[to]);
  }

  /** Sums counts by piece into counts by bin. */
  byBin(counts: Int32Array): Int32Array {
    const sums = new Int32Array(this.bins);
    for (let piece = 0; piece < counts.length; piece++)
      sums[(piece / this.depth) | 0] += counts[piece];
    return sums;
  }
}

function add(counts: Int32Array, pieceOf: Tally["pieceOf"], rows: Uint32Array, step: number): void {
  const { length } = rows;
  let i = 0;
  // Four scattered reads at a time, so that the waits for memory overlap.
  for (; i + 4 <= length; i += 4) {
    const a = pieceOf[rows[i]];
    const b = pieceOf[rows[i + 1]];
    const c = pieceOf[rows[i + 2]];
    const d = pieceOf[rows[i + 3]];
    counts[a] += step;
    counts[b] += step;
    counts[c] += step;
    counts[d] += step;
  }
  for (; i < length; i++) counts[pieceOf[rows[i]]] += step;
}
