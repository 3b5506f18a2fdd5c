import { Dictionary } from "@ism/core";
import type { TextColumn } from "@ism/core";
import type { DecimalMark } from "./numbers.js";
import { TextTally } from "./text-tally.js";

// A cell's form says how to get its text back from its value. Forms 0 to 15 are plain numbers with
// that many decimals after a point; with `comma` added, after a comma.
const comma = 16;
/** A number that prints as it was typed, or that the file holds as a number. */
const shortest = 32;
/** The value is a position in `texts`. */
const coded = 33;
const empty = 34;

/** Cells are kept in blocks, so that growing copies nothing. */
const blockSize = 2048;

const powersOfTen = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** What the plain numbers of a column say about one mark: the first row of each kind, or -1. */
interface Sightings {
  /** The mark can only be a decimal mark, as in 1.5. */
  decimal: number;
  /** It could also part thousands, as in 1.500. */
  either: number;
}

/**
 * A column's cells before its type is known. Plain numbers are parsed at once and other texts are
 * kept once each, in nine bytes a cell, and yet every cell's text can be had back exactly.
 */
export class RawColumn {
  length = 0;
  plainCount = 0;
  readonly sightings: Record<DecimalMark, Sightings> = {
    ".": { decimal: -1, either: -1 },
    ",": { decimal: -1, either: -1 },
  };
  readonly #tally = new TextTally();
  /** The distinct texts that are not plain numbers, with how often each occurs. */
  readonly texts: readonly string[] = this.#tally.texts;
  readonly counts: readonly number[] = this.#tally.counts;
  readonly #values: Float64Array[] = [];
  readonly #forms: Uint8Array[] = [];

  /** Whether every cell is empty, or a number that prints as it was typed for having no marks. */
  get isBareNumbers(): boolean {
    const unseen = ({ decimal, either }: Sightings) => decimal < 0 && either < 0;
    return this.texts.length === 0 && Object.values(this.sightings).every(unseen);
  }

  add(text: string): void {
    if (text === "") this.#push(empty, 0);
    else if (this.#addPlain(text)) this.plainCount++;
    else this.#push(coded, this.#tally.add(text));
  }

  /** A number that the file holds as one, so that no decimal mark applies to it. */
  addNumber(value: number): void {
    if (Math.abs(value) >= 1e15 && Math.abs(value) < 1e21) return this.add(value.toFixed(0));
    this.#push(shortest, value);
    this.plainCount++;
  }

  #push(form: number, value: number): void {
    const block = (this.length / blockSize) | 0;
    const at = this.length++ % blockSize;
    if (at === 0) {
      this.#values.push(new Float64Array(blockSize));
      this.#forms.push(new Uint8Array(blockSize));
    }
    this.#values[block][at] = value;
    this.#forms[block][at] = form;
  }

  #form(row: number): number {
    return this.#forms[(row / blockSize) | 0][row % blockSize];
  }

  #value(row: number): number {
    return this.#values[(row / blockSize) | 0][row % blockSize];
  }

  #firstRow(matches: (row: number) => boolean): number {
    for (let row = 0; row < this.length; row++) if (matches(row)) return row;
    return -1;
  }

  #addPlain(text: string): boolean {
    const start = text.charCodeAt(0) === 45 ? 1 : 0;
    let whole = 0;
    let markAt = -1;
    for (let i = start; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 48 && code <= 57) whole = 10 * whole + (code - 48);
      else if ((code === 46 || code === 44) && markAt < 0) markAt = i;
      else return false;
    }
    const before = (markAt < 0 ? text.length : markAt) - start;
    const decimals = markAt < 0 ? 0 : text.length - markAt - 1;
    const zeroFirst = text.charCodeAt(start) === 48;
    if (before === 0 || markAt === text.length - 1 || (zeroFirst && before > 1)) return false;
    if (start === 1 && whole === 0) return false;
    const isComma = markAt > 0 && text.charCodeAt(markAt) === 44;
    if (before + decimals <= 15) {
      // Both are exact, so the quotient is rounded as Number(text) would be.
      this.#push(
        decimals + (isComma ? comma : 0),
        (start ? -whole : whole) / powersOfTen[decimals],
      );
    } else {
      const value = Number(text);
      if (markAt < 0 || String(value) !== text) return false;
      this.#push(shortest, value);
    }
    if (markAt > 0) {
      const seen = isComma ? this.sightings[","] : this.sightings["."];
      if (decimals === 3 && before <= 3 && !zeroFirst) {
        if (seen.either < 0) seen.either = this.length - 1;
      } else if (seen.decimal < 0) seen.decimal = this.length - 1;
    }
    return true;
  }

  textAt(row: number): string {
    const form = this.#form(row);
    const value = this.#value(row);
    if (form === empty) return "";
    if (form === coded) return this.texts[value];
    if (form === shortest || form === 0) return String(value);
    return form < comma ? value.toFixed(form) : value.toFixed(form - comma).replace(".", ",");
  }

  /** The first row that holds `texts[code]`. */
  rowOf(code: number): number {
    return this.#firstRow((row) => this.#form(row) === coded && this.#value(row) === code);
  }

  /** The first row that holds a plain number. */
  firstPlainRow(): number {
    return this.#firstRow((row) => this.#form(row) < coded);
  }

  /** The cells as numbers, given the value of each of `texts` and the decimal mark. */
  toValues(ofText: ArrayLike<number>, decimal: DecimalMark = "."): Float64Array {
    const values = new Float64Array(this.length);
    const thousands = decimal === "." ? comma + 3 : 3;
    for (let row = 0; row < values.length; row++) {
      const form = this.#form(row);
      const value = this.#value(row);
      if (form === thousands) values[row] = Math.round(1000 * value);
      else if (form === coded) values[row] = ofText[value];
      else values[row] = form === empty ? NaN : value;
    }
    return values;
  }

  toText(): TextColumn {
    const codes = new Int32Array(this.length);
    const plain = new Dictionary();
    for (let row = 0; row < codes.length; row++) {
      const form = this.#form(row);
      if (form === coded) codes[row] = this.#value(row);
      else codes[row] = form === empty ? -1 : this.texts.length + plain.code(this.textAt(row));
    }
    return { type: "text", codes, dictionary: this.texts.concat(plain.texts) };
  }
}
