// The formulas that are simple enough to be picked from lists, read and written. Each reader gives
// null for any other, which is then shown as it is. Names and values are held as a formula spells them.
import { formulaValue, NUMBER, quotedText, spelt, TEXT, WORD } from "./formula.js";

const NAME = `(?:\`(?:\`\`|[^\`])+\`|(?!(?:not|and|or|in|true|false)(?![\\p{L}\\p{M}\\p{N}_]))${WORD})`;
const VALUE = `(?:${TEXT}|-?${NUMBER}|true\\b|false\\b|${NAME})`;

const whole = (pattern: string) => new RegExp(`^\\s*(?:${pattern})\\s*$`, "u");

/** A name without its backticks. */
export const plainName = (name: string): string =>
  name.startsWith("`") ? name.slice(1, -1).replaceAll("``", "`") : name;

/** One spelling for each name, without backticks that it does not need. */
const tidy = (name: string) => (name.startsWith("`") ? spelt(plainName(name)) : name);

/** The text that a value spells, or null if it is not text. */
export function textIn(value: string): string | null {
  const quote = /^["']/.exec(value)?.[0];
  return quote ? value.slice(1, -1).replace(new RegExp(`\\\\([${quote}\\\\])`, "g"), "$1") : null;
}

function tidyValue(value: string): string {
  const text = textIn(value);
  return text === null ? tidy(value) : quotedText(text);
}

export type Test =
  "==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not in" | "contains" | "missing" | "not missing";

export interface Condition {
  readonly column: string;
  readonly test: Test;
  /** One for a comparison, any number for a list, and none for a test of blanks. */
  readonly values: readonly string[];
}

export interface Filter {
  readonly joiner: "and" | "or";
  readonly conditions: readonly Condition[];
}

const CONDITION = [
  `(?<not>not\\s+)?missing\\(\\s*(?<blank>${NAME})\\s*\\)`,
  `contains\\(\\s*(?<holder>${NAME})\\s*,\\s*(?<part>${TEXT})\\s*\\)`,
  `(?<member>${NAME})\\s+(?<outside>not\\s+)?in\\s*\\[\\s*(?<list>(?:${VALUE}(?:\\s*,\\s*${VALUE})*)?)\\s*\\]`,
  `(?<left>${NAME})\\s*(?<test>[=!<>]=|[<>])\\s*(?<right>${VALUE})`,
].join("|");

function conditionOf(found: Partial<Record<string, string>>): Condition {
  const { not, blank, holder, part, member, outside, list, left, test, right } = found;
  const column = tidy((blank ?? holder ?? member ?? left)!);
  if (blank) return { column, test: not ? "not missing" : "missing", values: [] };
  if (holder) return { column, test: "contains", values: [tidyValue(part!)] };
  if (left) return { column, test: test as Test, values: [tidyValue(right!)] };
  const values = list!.match(new RegExp(VALUE, "gu")) ?? [];
  return { column, test: outside ? "not in" : "in", values: values.map(tidyValue) };
}

/** Conditions that are all joined by `and`, or all by `or`. */
export function readFilter(formula: string): Filter | null {
  const text = formula.trim();
  if (text === "" || text === "true") return { joiner: "and", conditions: [] };
  const next = new RegExp(`(?:${CONDITION})(?:\\s+(?<joiner>and|or)\\s+|$)`, "uy");
  const conditions: Condition[] = [];
  const joiners = new Set<string>();
  for (let found = next.exec(text); found; found = next.exec(text)) {
    conditions.push(conditionOf(found.groups!));
    const { joiner } = found.groups!;
    if (joiner) joiners.add(joiner);
    else return joiners.size > 1 ? null : { joiner: joiners.has("or") ? "or" : "and", conditions };
  }
  return null;
}

function conditionText({ column, test, values }: Condition): string {
  if (test.endsWith("missing")) return `${test}(${column})`;
  if (test === "contains") return `contains(${column}, ${values[0]})`;
  return `${column} ${test} ${test.endsWith("in") ? `[${values.join(", ")}]` : values[0]}`;
}

export const writeFilter = ({ joiner, conditions }: Filter): string | undefined =>
  conditions.map(conditionText).join(` ${joiner} `) || undefined;

/** A priority: a column, or its ratio to another. With no column, it is the order of the rows. */
export interface Rank {
  readonly column?: string;
  readonly per?: string;
  readonly isLowestFirst: boolean;
}

const RANK = whole(`(?:(-)?\\s*(${NAME})(?:\\s*/\\s*(${NAME}))?)?`);

export function readRank(formula: string): Rank | null {
  const found = RANK.exec(formula);
  if (!found) return null;
  const [, minus, column, per] = found;
  return { column: column && tidy(column), per: per && tidy(per), isLowestFirst: minus === "-" };
}

export const writeRank = ({ column, per, isLowestFirst }: Rank): string | undefined =>
  column ? `${isLowestFirst ? "-" : ""}${column}${per ? ` / ${per}` : ""}` : undefined;

/** An amount: a figure for each place, or for each unit of a column. */
export interface Rate {
  /** The figure, unless a parameter holds it; `parameter` is that one's plain name. */
  readonly figure?: number;
  readonly parameter?: string;
  readonly column?: string;
}

const FACTOR = `-?${NUMBER}|${NAME}`;
const RATE = whole(`(${FACTOR})(?:\\s*\\*\\s*(${FACTOR}))?`);

export function readRate(formula: string, parameters: readonly string[]): Rate | null {
  const factors = RATE.exec(formula)?.slice(1).filter(Boolean).map(tidy);
  if (!factors) return null;
  const parameterOf = (factor: string) => parameters.find((name) => spelt(name) === factor);
  const figures = factors.filter((each) => /^[-.\d]/.test(each) || parameterOf(each) !== undefined);
  const [column, another] = factors.filter((each) => !figures.includes(each));
  if (figures.length > 1 || another !== undefined) return null;
  const [figure = "1"] = figures;
  const parameter = parameterOf(figure);
  return parameter === undefined ? { figure: Number(figure), column } : { parameter, column };
}

export function writeRate({ figure, parameter, column }: Rate): string | number | boolean {
  const factor = parameter === undefined ? String(figure) : spelt(parameter);
  if (!column) return formulaValue(factor);
  return factor === "1" ? column : `${factor} * ${column}`;
}
