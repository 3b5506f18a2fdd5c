import { Dictionary } from "@ism/core";
import type { TextColumn } from "@ism/core";
import type { DecimalMark } from "./numbers.js";

// A cell's form says how to get its text back from its value. Forms 0 to 15 are plain numbers with
// that many decimals after a point; with `comma` added, after a comma.
const comma = 16;
/** A long number that prints as it was typed. */
const shortest = 32;
/** The value is a position in `texts`. */
const coded = 33;
const empty = 34;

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
  /** The distinct texts that are not plain numbers, with how often each occurs. */
  readonly texts: string[] = [];
  readonly counts: number[] = [];
  readonly #codes = new Map<string, number>();
  #values = new Float64Array(16);
  #forms = new Uint8Array(16);

  add(text: string): void {
    if (this.length === this.#forms.length) this.#grow();
    if (text === "") this.#forms[this.length] = empty;
    else if (this.#addPlain(text)) this.plainCount++;
    else this.#addText(text);
    this.length++;
  }

  #grow(): void {
    const [values, forms] = [this.#values, this.#forms];
    (this.#values = new Float64Array(Math.ceil(1.5 * this.length))).set(values);
    (this.#forms = new Uint8Array(this.#values.length)).set(forms);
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
      this.#values[this.length] = (start ? -whole : whole) / powersOfTen[decimals];
      this.#forms[this.length] = decimals + (isComma ? comma : 0);
    } else {
      const value = Number(text);
      if (markAt < 0 || String(value) !== text) return false;
      this.#values[this.length] = value;
      this.#forms[this.length] = shortest;
    }
    if (markAt > 0) {
      const seen = isComma ? this.sightings[","] : this.sightings["."];
      if (decimals === 3 && before <= 3 && !zeroFirst) {
        if (seen.either < 0) seen.either = this.length;
      } else if (seen.decimal < 0) seen.decimal = this.length;
    }
    return true;
  }

  #addText(text: string): void {
    let code = this.#codes.get(text);
    if (code === undefined) {
      // A long slice keeps alive the whole piece of the file that it was cut from; a copy does not.
      const copy = text.length < 13 ? text : ` ${text}`.slice(1);
      this.#codes.set(copy, (code = this.texts.push(copy) - 1));
      this.counts.push(0);
    }
    this.counts[code]++;
    this.#values[this.length] = code;
    this.#forms[this.length] = coded;
  }

  textAt(row: number): string {
    const form = this.#forms[row];
    const value = this.#values[row];
    if (form === empty) return "";
    if (form === coded) return this.texts[value];
    if (form === shortest || form === 0) return String(value);
    return form < comma ? value.toFixed(form) : value.toFixed(form - comma).replace(".", ",");
  }

  /** The first row that holds `texts[code]`. */
  rowOf(code: number): number {
    return this.#forms.findIndex((form, row) => form === coded && this.#values[row] === code);
  }

  /** The first row that holds a plain number. */
  firstPlainRow(): number {
    return this.#forms.findIndex((form) => form < coded);
  }

  /** The cells as numbers, given the value of each of `texts` and the decimal mark. */
  toValues(ofText: ArrayLike<number>, decimal: DecimalMark = "."): Float64Array {
    const values = this.#values.slice(0, this.length);
    const thousands = decimal === "." ? comma + 3 : 3;
    for (let row = 0; row < values.length; row++) {
      const form = this.#forms[row];
      if (form === thousands) values[row] = Math.round(1000 * values[row]);
      else if (form === coded) values[row] = ofText[values[row]];
      else if (form === empty) values[row] = NaN;
    }
    return values;
  }

  toText(): TextColumn {
    const codes = new Int32Array(this.length);
    const plain = new Dictionary();
    for (let row = 0; row < codes.length; row++) {
      const form = this.#forms[row];
      if (form === coded) codes[row] = this.#values[row];
      else codes[row] = form === empty ? -1 : this.texts.length + plain.code(this.textAt(row));
    }
    return { type: "text", codes, dictionary: this.texts.concat(plain.texts) };
  }
}
