/** The rows that came into a region and those that left it. Valid until the next move. */
export interface Crossing {
  readonly entered: Uint32Array;
  readonly left: Uint32Array;
}

/** Follows a moving region. It begins with nothing inside, and sees only active points. */
export type Finder<Region> = (region: Region) => Crossing;

/** A list of rows whose memory is used again. */
export class RowList {
  rows = new Uint32Array(256);
  length = 0;

  /** Makes room for more, and returns the array to write to. */
  reserve(more: number): Uint32Array {
    if (this.length + more > this.rows.length) {
      const larger = new Uint32Array(2 * (this.length + more));
      larger.set(this.view());
      this.rows = larger;
    }
    return this.rows;
  }

  append(source: Uint32Array, from: number, to: number): void {
    const rows = this.reserve(to - from);
    let end = this.length;
    if (to - from > 64) rows.set(source.subarray(from, to), end);
    else for (let i = from; i < to; i++) rows[end++] = source[i];
    this.length += to - from;
  }

  view(): Uint32Array {
    return this.rows.subarray(0, this.length);
  }
}

/** A finder from a function that lists everything inside a region. */
export function finderOf<Region>(count: number, inside: (region: Region) => Uint32Array) {
  const marks = new Uint8Array(count);
  let before: Uint32Array = new Uint32Array();
  return (region: Region): Crossing => {
    const now = inside(region);
    const entered = now.filter((row) => marks[row] === 0);
    for (const row of now) marks[row] = 2;
    const left = before.filter((row) => marks[row] === 1);
    for (const row of left) marks[row] = 0;
    for (const row of now) marks[row] = 1;
    before = now;
    return { entered, left };
  };
}
