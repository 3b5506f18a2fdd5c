/**
 * Distinct texts with how often each occurs. On texts freshly cut from a file, this table with open
 * addressing is quicker and smaller than the `Map` in a `Dictionary`.
 */
export class TextTally {
  readonly texts: string[] = [];
  readonly counts: number[] = [];
  /** Pairs of a hash and its code plus one; 0 marks a free slot. At most half are in use. */
  #slots = new Int32Array(32);

  /** Counts a text and returns its position in `texts`. */
  add(text: string): number {
    let hash = 0x811c9dc5 | 0; // FNV-1a
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    hash ^= hash >>> 15;
    const slots = this.#slots;
    const mask = slots.length - 1;
    let at = (hash << 1) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      const code = slots[at + 1] - 1;
      if (slots[at] !== hash || this.texts[code] !== text) continue;
      this.counts[code]++;
      return code;
    }
    slots[at] = hash;
    // A long slice keeps alive the whole piece of the file that it was cut from; a copy does not.
    slots[at + 1] = this.texts.push(text.length < 13 ? text : [text[0], text.slice(1)].join(""));
    this.counts.push(1);
    if (4 * this.texts.length > slots.length) this.#grow();
    return this.texts.length - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (old[from] << 1) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
