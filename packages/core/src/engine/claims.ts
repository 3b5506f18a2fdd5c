import type { Ledger } from "./limits.js";

/** What one entity asks of the limits at its turn. All of it is booked, or none. */
export class Claims {
  // Parallel arrays that are reused, so that a turn allocates nothing.
  readonly #ledgers: Ledger<unknown>[] = [];
  readonly #pots: unknown[] = [];
  readonly #uses: number[] = [];
  #count = 0;

  clear(): void {
    this.#count = 0;
  }

  /** Each claim is checked alone, so uses of one pot must be added as one. */
  add<Pot>(ledger: Ledger<Pot>, pot: Pot, use: number): void {
    const at = this.#count++;
    this.#ledgers[at] = ledger;
    this.#pots[at] = pot;
    this.#uses[at] = use;
  }

  /** The position of the first claim that does not fit, or -1 if all do. */
  firstRefused(): number {
    for (let i = 0; i < this.#count; i++) {
      if (!this.#ledgers[i].fits(this.#pots[i], this.#uses[i])) return i;
    }
    return -1;
  }

  book(): void {
    for (let i = 0; i < this.#count; i++) this.#ledgers[i].book(this.#pots[i], this.#uses[i]);
  }
}
