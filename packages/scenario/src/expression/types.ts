import { InputError } from "@ism/core";
import type { Formula, ValueType } from "./formula.js";

/** A compiled part of an expression, with what to call it in a message. */
export interface Operand {
  readonly formula: Formula;
  readonly label: string;
}

const NOUNS: Record<ValueType, string> = {
  number: "a number",
  text: "text",
  boolean: "true or false",
  date: "a date",
  blank: "empty",
};

function remedy(found: ValueType, wanted: ValueType): string {
  if (wanted === "boolean") return "Compare it with something, as in x > 0.";
  if (found === "boolean") return "Turn it into a value with if(test, a, b).";
  if (found === "date" || wanted === "date")
    return 'Use yearOf(date), or a date like "2026-01-31".';
  return "Text goes in quotes and numbers do not; if a column should hold numbers, look for text in it.";
}

/** Throws unless the operand has the type that `user`, such as `"+"` or `A filter`, needs. */
export function expectType({ formula, label }: Operand, wanted: ValueType, user: string): Formula {
  if (formula.type === wanted || formula.type === "blank" || wanted === "blank") return formula;
  throw new InputError(
    `${user} needs ${NOUNS[wanted]}, but ${label} is ${NOUNS[formula.type]}. ` +
      remedy(formula.type, wanted),
  );
}

/** The one type that all the operands have. */
export function sharedType(operands: readonly Operand[], user: string): ValueType {
  const [first, ...rest] = operands.filter(({ formula }) => formula.type !== "blank");
  const other = rest.find(({ formula }) => formula.type !== first.formula.type);
  if (!other) return first?.formula.type ?? "blank";
  const [a, b] = [first.formula.type, other.formula.type];
  throw new InputError(
    `${user} needs values of one type, but ${first.label} is ${NOUNS[a]} and ${other.label} is ` +
      `${NOUNS[b]}. ${a === "boolean" || b === "boolean" ? "Write true and false without quotes." : remedy(a, b)}`,
  );
}
