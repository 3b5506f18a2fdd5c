import type { ColumnType } from "@ism/core";
import { Evidence } from "./convention.js";
import type { Sample } from "./convention.js";
import { parseDate } from "./dates.js";
import type { DateOrder, WrittenDate } from "./dates.js";
import { hasLostDigits, isCode, isMissingMark, parseNumber } from "./numbers.js";
import type { DecimalMark, WrittenNumber } from "./numbers.js";
import type { RawColumn } from "./raw-column.js";

/** How the distinct texts of a column fare as one type. */
export interface Trial<Value> {
  /** By position in `texts`; `undefined` for a missing mark or a misfit. */
  readonly values: (Value | undefined)[];
  /** Numbers of cells. Counting stops once the type is out of the question. */
  readonly fits: number;
  readonly misfits: number;
  readonly firstMisfit: Sample | undefined;
}

const flags = new Map(Object.entries({ true: 1, false: 0 }));
const askedFlags = new Map(Object.entries({ yes: 1, no: 0, y: 1, n: 0, t: 1, f: 0 }));

export const parseFlag = (text: string, asked: boolean): number | undefined =>
  flags.get(text.toLowerCase()) ?? (asked ? askedFlags.get(text.toLowerCase()) : undefined);

/** Everything that a whole column shows of what it could be. */
export class Survey {
  readonly raw: RawColumn;
  readonly numbers: Trial<WrittenNumber>;
  readonly dates: Trial<WrittenDate>;
  readonly decimal = new Evidence<DecimalMark>(".", ",");
  readonly order = new Evidence<DateOrder>("day-first", "month-first");
  /** Each unit of the numbers, with an example. */
  readonly units = new Map<string, string>();
  /** A cell of digits that a number would not keep. */
  code: string | undefined;
  readonly lostDigits = { count: 0, text: "" };

  constructor(raw: RawColumn, asked?: ColumnType) {
    this.raw = raw;
    const untried = { values: [], fits: 0, misfits: Infinity, firstMisfit: undefined };
    this.numbers = (asked ?? "number") === "number" ? this.attempt(parseNumber, true) : untried;
    this.dates = (asked ?? "date") === "date" ? this.attempt(parseDate) : untried;
    if (this.numbers.misfits === 0) this.#surveyNumbers();
    if (this.dates.misfits === 0) {
      this.dates.values.forEach((date, code) => date && this.order.see(date, this.#sample(code)));
    }
  }

  #sample(code: number): Sample {
    return { text: this.raw.texts[code], row: () => this.raw.rowOf(code) };
  }

  #plainSample(row: number): Sample {
    return { text: this.raw.textAt(row), row: () => row };
  }

  attempt<Value>(parse: (text: string) => Value | undefined, plainFits = false): Trial<Value> {
    const { texts, counts, plainCount, length } = this.raw;
    const values: (Value | undefined)[] = [];
    let [fits, misfits] = plainFits ? [plainCount, 0] : [0, plainCount];
    let firstMisfit = misfits > 0 ? this.#plainSample(this.raw.firstPlainRow()) : undefined;
    // Past half the rows, or a thousand with hardly a fit, it is not even a near miss.
    const hopeless = () => misfits > length / 2 || misfits > 1000 + 4 * fits;
    for (let code = 0; code < texts.length && !hopeless(); code++) {
      values.push(parse(texts[code]));
      if (values[code] !== undefined) fits += counts[code];
      else if (!isMissingMark(texts[code])) {
        misfits += counts[code];
        firstMisfit ??= this.#sample(code);
      }
    }
    return { values, fits, misfits, firstMisfit };
  }

  #surveyNumbers(): void {
    const { texts, counts, sightings, plainCount } = this.raw;
    const plainRows = Object.values(sightings).flatMap(({ decimal, either }) => [decimal, either]);
    if (plainCount > 0) this.units.set("", this.raw.textAt(this.raw.firstPlainRow()));
    const see = (number: WrittenNumber, sample: Sample) => {
      this.decimal.see(number, sample);
      if (!this.units.has(number.unit)) this.units.set(number.unit, sample.text);
    };
    for (const sample of plainRows.filter((row) => row >= 0).map((row) => this.#plainSample(row))) {
      see(parseNumber(sample.text)!, sample);
    }
    this.numbers.values.forEach((number, code) => {
      if (!number) return;
      see(number, this.#sample(code));
      if (isCode(texts[code])) this.code ??= texts[code];
      if (hasLostDigits(texts[code])) {
        this.lostDigits.count += counts[code];
        this.lostDigits.text ||= texts[code];
      }
    });
  }
}
