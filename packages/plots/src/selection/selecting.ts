import type { Member, SelectionLogic } from "../linking/member.js";
import { transact } from "../state/dispatch.js";
import type { Finder } from "./finder.js";

/** Changes that leave the rows inside a region as they were, or that the finder allows for itself. */
const HARMLESS = /^((pan|zoom|delta)[XY]|extent|tools|layers|selectBy|title|theme|selected)$/;

/**
 * A sweep, lasso or brush under way. What is shown is a base selection with the logic applied inside
 * the region, and each move touches only the rows that crossed its edge.
 */
export class Selecting<Region> {
  #base: Uint8Array | undefined;
  #baseIsEmpty = false;
  #find: Finder<Region> | undefined;
  #keeping = false;
  #writing = false;

  constructor(
    private readonly member: Member,
    private readonly finder: () => Finder<Region>,
  ) {
    member.watchers.add(this.#watch);
  }

  /** Whether someone else has changed the selection since the last move. */
  get overruled(): boolean {
    return !this.#base;
  }

  /** With `keep`, what the region does also goes into the base, and so outlasts it. */
  move(region: Region, logic: SelectionLogic, keep = false): void {
    this.#write(() => {
      const { member } = this;
      if (!this.#find) this.#reset();
      const [base, { selected }] = [this.#base!, member.values];
      if (keep && !this.#keeping) base.set(selected);
      this.#keeping = keep;
      if (keep) this.#baseIsEmpty = false;
      const { entered, left } = this.#find!(region);
      if (this.#baseIsEmpty && logic !== "deselect") return member.flip(entered, left);
      const lists = [0, 1].map(() => new Uint32Array(entered.length + left.length));
      const counts = [0, 0];
      const show = (row: number, value: number) => {
        if (selected[row] !== value) lists[value][counts[value]++] = row;
      };
      for (let i = 0; i < entered.length; i++) {
        const row = entered[i];
        const value = logic === "invert" ? 1 - base[row] : +(logic === "select");
        if (keep) base[row] = value;
        show(row, value);
      }
      for (let i = 0; i < left.length; i++) show(left[i], base[left[i]]);
      member.flip(lists[1].subarray(0, counts[1]), lists[0].subarray(0, counts[0]));
    });
  }

  /** Stops, leaving the selection as it is shown. */
  end(): void {
    this.member.watchers.delete(this.#watch);
  }

  /** Stops, and puts the base back. */
  cancel(): void {
    this.end();
    if (this.#base) this.member.apply({ selected: this.#base });
  }

  #reset(): void {
    if (this.#base) this.member.apply({ selected: this.#base });
    this.#base = this.member.values.selected.slice();
    this.#baseIsEmpty = !this.#base.includes(1);
    this.#find = this.finder();
  }

  #write(change: () => void): void {
    transact(() => {
      if (this.member.destroyed) return;
      this.#writing = true;
      try {
        change();
      } finally {
        this.#writing = false;
      }
    });
  }

  readonly #watch = (changed: readonly string[]): void => {
    if (this.#writing) return;
    if (changed.includes("selected")) this.#base = this.#find = undefined;
    else if (!changed.every((name) => HARMLESS.test(name))) this.#find = undefined;
  };
}
