import FlatQueue from "flatqueue";

const SPARE = -1;

/**
 * The price of each cell in an auction. Prices never fall.
 *
 * The cells left over are held by stand-in bidders, to whom all cells are alike. Left to bid one by
 * one they would only outbid each other, so they act as one: their cells share a price, and when
 * they lose a cell they take the cheapest that is not yet theirs.
 */
export class Prices {
  readonly #own: Float64Array;
  readonly #spareCount: number;
  /** Cells that are not spare, under prices that may be out of date. */
  readonly #others = new FlatQueue<number>();
  #sparePrice = 0;

  constructor(cellCount: number, itemCount: number) {
    this.#own = new Float64Array(cellCount);
    this.#spareCount = cellCount - itemCount;
  }

  of(cell: number): number {
    const price = this.#own[cell];
    return price === SPARE ? this.#sparePrice : price;
  }

  #cheapest(): number {
    const others = this.#others;
    for (;;) {
      const cell = others.peek()!;
      if (others.peekValue() === this.#own[cell]) return cell;
      others.pop();
      others.push(cell, this.#own[cell]);
    }
  }

  #takeSpare(epsilon: number): number {
    const cell = this.#cheapest();
    this.#others.pop();
    this.#own[cell] = SPARE;
    this.#sparePrice = Math.max(this.#sparePrice, this.#own[this.#cheapest()] + epsilon);
    return cell;
  }

  /** Starts a round, with the cheapest cells as the spare ones. */
  open(epsilon: number): void {
    if (this.#spareCount === 0) return;
    this.#others.clear();
    for (let cell = 0; cell < this.#own.length; cell++) {
      this.#others.push(cell, (this.#own[cell] = this.of(cell)));
    }
    for (let k = 0; k < this.#spareCount; k++) this.#takeSpare(epsilon);
  }

  /** Raises a price. If the cell was spare, returns the one that is spare in its place, else -1. */
  raise(cell: number, rise: number, epsilon: number): number {
    const wasSpare = this.#own[cell] === SPARE;
    this.#own[cell] = this.of(cell) + rise;
    if (!wasSpare) return -1;
    this.#others.push(cell, this.#own[cell]);
    return this.#takeSpare(epsilon);
  }

  /** What the stand-ins pay in all, above the lowest price. */
  overpayment(): number {
    if (this.#spareCount === 0) return 0;
    return this.#spareCount * Math.max(0, this.#sparePrice - this.#own[this.#cheapest()]);
  }
}
