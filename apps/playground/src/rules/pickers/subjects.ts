// What can be asked of each kind of column, in a planner's words.
import { examples } from "@ism/core";
import type { ColumnType } from "@ism/core";
import { inSentence } from "../../words.js";
import { quotedText, spelt } from "../edits/formula.js";
import { plainName, readFilter, textIn } from "../edits/phrases.js";
import type { Condition, Test } from "../edits/phrases.js";
import type { ColumnHint, Columns } from "../service.js";

export type Subject = Pick<ColumnHint, "type" | "typical" | "range" | "choices">;

/** A list of more values than this is too long to tick through. */
export const MOST_TICKS = 40;

type Wording = Partial<Record<Test, string>>;

const SAME: Wording = { "==": "is", "!=": "is not" };
const LISTS: Wording = { in: "is one of", "not in": "is none of" };
const BLANKS: Wording = { "not missing": "has a value", missing: "is blank" };
const TESTS: Record<ColumnType, Wording> = {
  number: {
    ">=": "is at least",
    ">": "is more than",
    "<=": "is at most",
    "<": "is less than",
    ...SAME,
  },
  date: {
    ">=": "is on or after",
    ">": "is after",
    "<=": "is on or before",
    "<": "is before",
    ...SAME,
  },
  text: { ...SAME, contains: "contains" },
  boolean: SAME,
};

export function testsFor({ type, choices }: Subject): [Test, string][] {
  const lists = choices && choices.length <= MOST_TICKS ? LISTS : {};
  return Object.entries({ ...TESTS[type], ...lists, ...BLANKS }) as [Test, string][];
}

/** The data's column; for a calculated one, as much as the values that it is compared with show. */
export function subjectOf(
  { entities, area }: Columns,
  column: string,
  values: readonly string[] = [],
): Subject {
  const known = column === "area" ? area : entities.find(({ name }) => spelt(name) === column);
  const [value = "0"] = values;
  const isTruth = value === "true" || value === "false";
  return known ?? { type: isTruth ? "boolean" : textIn(value) === null ? "number" : "text" };
}

function typicalValue({ type, typical }: Subject): string {
  if (type === "boolean") return "true";
  if (type === "text") return quotedText(typical ?? "");
  if (type === "date") return quotedText(typical?.slice(0, 10) ?? "2000-01-01");
  const number = Number(typical ?? 0);
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(3)));
}

/** A condition that runs, and that some rows meet, to be changed from there. */
export const firstCondition = (column: string, subject: Subject): Condition => ({
  column,
  test: testsFor(subject)[0][0],
  values: [typicalValue(subject)],
});

/** The condition with another test, keeping what it can of its values. */
export function withTest({ column, values }: Condition, test: Test, subject: Subject): Condition {
  const usable = test === "contains" ? values.filter((each) => textIn(each) !== null) : values;
  const kept = usable.length > 0 ? usable : [typicalValue(subject)];
  return { column, test, values: test in BLANKS ? [] : test in LISTS ? kept : kept.slice(0, 1) };
}

function conditionInWords({ column, test, values }: Condition): string {
  const order = values.some((value) => textIn(value) !== null) ? TESTS.date : TESTS.number;
  const wording = { ...order, ...TESTS.text, ...LISTS, ...BLANKS };
  const said = (value: string) => (/^["'\d.-]/.test(value) ? value : inSentence(plainName(value)));
  const object =
    test in LISTS
      ? examples(values.map((value) => textIn(value) ?? value))
      : values.map(said).join();
  return `${inSentence(plainName(column))} ${wording[test]} ${object}`.trim();
}

/** A filter as the lists would say it; null if they cannot. */
export function filterInWords(formula: string): string | null {
  const filter = readFilter(formula);
  return filter && `${filter.conditions.map(conditionInWords).join(`, ${filter.joiner} `)}.`;
}
