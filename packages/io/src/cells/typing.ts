import { cellAt, cellText, counted, examples, unknownName } from "@ism/core";
import type { Column, ColumnType, TextColumn } from "@ism/core";
import { namesADate, namesAnId } from "../names.js";
import { columnsNamed, excerpt } from "../reading.js";
import type { Reading } from "../reading.js";
import { commonWay } from "./convention.js";
import type { Evidence, Sample } from "./convention.js";
import type { DateOrder } from "./dates.js";
import { isMissingMark } from "./numbers.js";
import type { DecimalMark } from "./numbers.js";
import type { RawColumn } from "./raw-column.js";
import { serialExample, withNumbersAsDates } from "./serials.js";
import { parseFlag, Survey } from "./survey.js";
import type { Trial } from "./survey.js";

interface TypingContext {
  readonly reading: Reading;
  readonly lines?: ArrayLike<number>;
  /** The decimal mark that the format suggests, for when no column settles it. */
  readonly likelyDecimal?: DecimalMark;
}

/** Decides each column's type from all its cells, and says what it guessed. */
class Typist {
  readonly #context: TypingContext;
  readonly #decimal: DecimalMark;
  readonly #order: DateOrder;
  /** Guesses of one kind make one note, however many columns they touch. */
  readonly #guesses = new Map<string, { names: string[]; say: (columns: string) => string }>();

  constructor(surveys: readonly Survey[], context: TypingContext) {
    this.#context = context;
    this.#decimal = commonWay(surveys.map((s) => s.decimal)) ?? context.likelyDecimal ?? ".";
    this.#order = commonWay(surveys.map((s) => s.order)) ?? "day-first";
  }

  #guess(kind: string, name: string, say: (columns: string) => string): void {
    if (!this.#guesses.has(kind)) this.#guesses.set(kind, { names: [], say });
    this.#guesses.get(kind)!.names.push(name);
  }

  reportGuesses(): void {
    // Two guesses about one cell, such as its currency and its decimal comma, are worded alike.
    const notes = new Map(
      Array.from(this.#guesses.values(), ({ names, say }) => [say(columnsNamed(names)), names]),
    );
    for (const [text, names] of notes) this.#context.reading.noteOn(names, text);
  }

  column(name: string, survey: Survey, asked?: ColumnType): Column {
    const { raw, numbers, dates } = survey;
    if (asked === "text") return raw.toText();
    const fitting = (type: ColumnType, trial: Trial<unknown>) =>
      (asked ?? type) === type && this.#fits(name, type, trial, asked !== undefined);
    let typed: Column | undefined;
    if (raw.plainCount === 0 && raw.texts.length === 0 && !asked) {
      return { type: "number", values: raw.toValues([]) };
    } else if (asked === "boolean") typed = this.#askedFlags(name, raw);
    else if (fitting("number", numbers)) typed = this.#numbers(name, survey, asked !== undefined);
    else if (fitting("date", dates)) typed = this.#dates(name, survey, asked !== undefined);
    else {
      const flags = survey.attempt((text) => parseFlag(text, false));
      if (fitting("boolean", flags)) {
        this.#noteMarks(name, raw, flags);
        const values = raw.toValues(flags.values.map((flag) => flag ?? -1));
        typed = { type: "boolean", values: Int8Array.from(values, (v) => (v >= 0 ? v : -1)) };
      }
    }
    return typed ?? raw.toText();
  }

  /** Says why a column cannot have a type: as an error if it was asked for, else as a note. */
  #refuse(name: string, why: string, sample: Sample | undefined, asked: boolean): undefined {
    const { reading, lines } = this.#context;
    const line = sample && lines?.[sample.row()];
    if (asked)
      throw reading.error(`In column "${name}", ${why}. Correct the file or the option.`, line);
    reading.noteOn([name], `Column "${name}" was read as text, because ${why}.`, line);
    return undefined;
  }

  #fits(name: string, type: ColumnType, trial: Trial<unknown>, asked: boolean): boolean {
    const { fits, misfits, firstMisfit } = trial;
    if (!firstMisfit) return misfits === 0 && (fits > 0 || asked);
    if (asked || fits >= 2 * misfits) {
      const others = !asked && misfits > 1 ? ` (nor ${counted(misfits - 1, "other cell")})` : "";
      this.#refuse(
        name,
        `"${excerpt(firstMisfit.text)}" is not a ${type}${others}`,
        firstMisfit,
        asked,
      );
    }
    return false;
  }

  /** The way in which to read a column, or `undefined` if its cells disagree. */
  #way<Way extends string>(
    name: string,
    evidence: Evidence<Way>,
    given: Way | undefined,
    likely: Way,
    asked: boolean,
  ) {
    const contrary = given && evidence.against(given);
    if (contrary) {
      this.#refuse(name, `"${contrary.text}" does not fit the option "${given}"`, contrary, true);
    }
    if (evidence.only.size < 2) return given ?? evidence.settled ?? likely;
    const [a, b] = evidence.only.values();
    return this.#refuse(name, `"${a.text}" and "${b.text}" follow different conventions`, b, asked);
  }

  #keepsDigits(name: string, { code, lostDigits, raw }: Survey): boolean {
    const { reading } = this.#context;
    const isKey = code !== undefined || namesAnId(name) || reading.options.verbatim?.includes(name);
    if (lostDigits.count > 0 && (isKey || raw.sightings["."].decimal < 0)) {
      const lost = `${counted(lostDigits.count, isKey ? "id" : "value")} in column "${name}" lost ${lostDigits.count > 1 ? "their" : "its"} digits to a spreadsheet, as in "${lostDigits.text}".`;
      reading.noteOn(
        [name],
        `${lost} ${isKey ? "Export" : "If it holds ids, export"} the column again as text.`,
      );
      if (isKey) return true;
    }
    if (code === undefined) return false;
    this.#guess(
      "codes",
      name,
      (columns) =>
        `Kept ${columns} as text, since a number would not keep all the digits of "${excerpt(code)}". To change that, set "types".`,
    );
    return true;
  }

  #numbers(name: string, survey: Survey, asked: boolean): Column | undefined {
    const { raw, numbers, units, decimal: evidence } = survey;
    if (!asked && this.#keepsDigits(name, survey)) return undefined;
    // A bare number may stand among pounds. Among percentages, 5 could be 5% or 500%.
    const rivals = [...units].filter(([unit, text]) => unit || (units.has("%") && text !== "0"));
    if (rivals.length > 1) {
      const why = `"${rivals[0][1]}" and "${rivals[1][1]}" are in different units`;
      return this.#refuse(name, why, undefined, asked);
    }
    const given = this.#context.reading.options.decimal;
    const mark = this.#way(name, evidence, given, this.#decimal, asked);
    if (!mark) return undefined;
    const values = raw.toValues(
      numbers.values.map((number) => number?.[mark] ?? NaN),
      mark,
    );
    const tell = (kind: string, sample: Sample, remedy = "") =>
      this.#guess(
        kind,
        name,
        (columns) =>
          `In ${columns}, numbers such as "${sample.text}" were read as ${values[sample.row()]}.${remedy}`,
      );

    const { either, settled } = evidence;
    const everyday =
      mark === "." &&
      this.#context.likelyDecimal !== "," &&
      raw.sightings[","].either < 0 &&
      !either?.text.includes(",");
    if (!given && !settled && either && !everyday) {
      tell(
        `either ${mark}`,
        either,
        ` If that is wrong, set "decimal" to "${mark === "." ? "," : "."}".`,
      );
    } else if (!given && settled === ",") tell("comma", evidence.only.get(",")!);
    const kinds = {
      percent: numbers.values.findIndex((number) => number?.unit === "%"),
      currency: numbers.values.findIndex((number) => number?.unit && number.unit !== "%"),
      brackets: numbers.values.findIndex((number) => number?.bracketed),
    };
    for (const [kind, code] of Object.entries(kinds)) {
      if (code >= 0) tell(kind, { text: raw.texts[code], row: () => raw.rowOf(code) });
    }
    const serial = !asked && namesADate(name) && serialExample(values);
    if (serial) {
      this.#guess(
        "serials",
        name,
        (columns) =>
          `Kept ${columns} as numbers, though they may be a spreadsheet's dates (${serial}). If so, set "types" to "date".`,
      );
    }
    this.#noteMarks(name, raw, numbers);
    return { type: "number", values };
  }

  #dates(
    name: string,
    { raw, dates, order: evidence }: Survey,
    asked: boolean,
  ): Column | undefined {
    const given = this.#context.reading.options.dateOrder;
    const order = this.#way(name, evidence, given, this.#order, asked);
    if (!order) return undefined;
    const { either, settled } = evidence;
    if (!given && !settled && either) {
      this.#guess(
        "order",
        name,
        (columns) =>
          `In ${columns}, dates such as "${either.text}" were read ${order}. If that is wrong, set "dateOrder".`,
      );
    }
    if (dates.values.some((date) => date?.shortYear)) {
      this.#guess(
        "years",
        name,
        (columns) => `In ${columns}, years of two digits were read as 1950 to 2049.`,
      );
    }
    this.#noteMarks(name, raw, dates);
    return { type: "date", values: raw.toValues(dates.values.map((date) => date?.[order] ?? NaN)) };
  }

  #askedFlags(name: string, raw: RawColumn): Column {
    const { codes, dictionary } = raw.toText();
    const flags = dictionary.map((text, code) => {
      const flag = text === "0" || text === "1" ? Number(text) : parseFlag(text, true);
      if (flag !== undefined || isMissingMark(text)) return flag ?? -1;
      const sample = { text, row: () => codes.indexOf(code) };
      return this.#refuse(name, `"${excerpt(text)}" is not a boolean`, sample, true);
    });
    return { type: "boolean", values: Int8Array.from(codes, (code) => flags[code] ?? -1) };
  }

  #noteMarks(name: string, { texts, counts }: RawColumn, { values }: Trial<unknown>): void {
    const marks = texts.filter((_, code) => values[code] === undefined);
    if (marks.length === 0) return;
    const cells = counts.reduce((sum, n, code) => sum + (values[code] === undefined ? n : 0), 0);
    this.#context.reading.noteOn(
      [name],
      `In column "${name}", took ${counted(cells, "cell")} marked ${examples(marks)} as missing.`,
    );
  }
}

function printsAsTyped(column: Column, raw: RawColumn): boolean {
  for (let row = 0; row < raw.length; row++) {
    if (cellText(cellAt(column, row) ?? "") !== raw.textAt(row)) return false;
  }
  return true;
}

/** Throws if `types` names a column that the file lacks. */
export function checkAskedTypes(names: readonly string[], reading: Reading): void {
  if (reading.sharesTypes) return;
  for (const name of Object.keys(reading.options.types ?? {})) {
    if (!names.includes(name))
      throw reading.error(`In "types": ${unknownName("column", name, names)}`);
  }
}

/** Types the columns of one file together, since one column can settle another's conventions. */
export function typeColumns(raws: ReadonlyMap<string, RawColumn>, context: TypingContext) {
  const { types = {}, verbatim: keys = [] } = context.reading.options;
  const asked = new Map(Object.entries(types));
  const surveys = new Map(
    Array.from(raws, ([name, raw]) => {
      const type = asked.get(name);
      return [name, new Survey(type === "date" ? withNumbersAsDates(raw) : raw, type)];
    }),
  );
  const typist = new Typist([...surveys.values()], context);
  const columns = new Map<string, Column>();
  const verbatim = new Map<string, TextColumn>();
  for (const [name, survey] of surveys) {
    const column = typist.column(name, survey, asked.get(name));
    columns.set(name, column);
    const isExact =
      column.type === "text" || (column.type === "number" && survey.raw.isBareNumbers);
    if (!isExact || survey.lostDigits.count > 0) context.reading.needsVerbatim.add(name);
    if (!isExact && keys.includes(name) && !printsAsTyped(column, survey.raw)) {
      verbatim.set(name, survey.raw.toText());
    }
  }
  typist.reportGuesses();
  return { columns, verbatim };
}
